using System.Text.RegularExpressions;
using UglyToad.PdfPig;

namespace Tutor.Cli.Tests;

public sealed class PracticeTests : IDisposable
{
    internal const string Colony = """
        id: colony
        title: A colony
        topic: ants
        parameters:
          a: {from: 1000, to: 3000}
        let:
          size: 3*a
        statement: A colony of {{ a }} trebles.
        parts:
          - id: size
            prompt: How large is it?
            marks: 2
            type: number
            answer: size
            tolerance: exact
            hint: Multiply by three.
            solution: Trebling gives {{ size }}.
          - {id: legs, prompt: How many legs?, marks: 1, type: number, answer: 6*size, tolerance: exact, follows: [size]}
          - {id: sketch, prompt: Draw one., marks: 3, type: manual, rubric: Six legs.}
        """;

    private readonly ScratchFolder files = new();

    public PracticeTests() => files.Write("bank/colony.yaml", Colony);

    public void Dispose() => files.Dispose();

    [Fact]
    public void RightAnswers_EarnTheMarksAndTheSketchShowsItsRubric()
    {
        var run = Practise($"{3 * SizeOf(5)}\n18*{SizeOf(5)}\n\nquit\n", "colony");
        Assert.Equal((0, ""), (run.ExitCode, run.Error));
        InOrder(run, "Correct: 2 of 2 marks.", "Correct: 1 of 1 mark.", "Six legs.", "You scored 3 of 3 marks");
    }

    [Fact]
    public void WrongAnswer_GetsAHintAndAnotherTry() =>
        InOrder(
            Practise($"7\nhint\n{3 * SizeOf(5)}\n", "colony"),
            "Read as: 7",
            "Not right yet",
            "Multiply by three.",
            "Correct",
            "(b)"
        );

    [Fact]
    public void Solution_ShowsTheWorkingAndEarnsNothing() =>
        InOrder(Practise("7\nsolution\n", "colony"), $"Trebling gives {3 * SizeOf(5)}.", "(b)", "You scored 0 of 3 marks");

    [Fact]
    public void SkippedWrongAnswer_IsFollowedThrough() =>
        InOrder(Practise("10\nskip\n60\n", "colony"), "Right method: 1 of 1 mark.", "part (a)", "You scored 1 of 3 marks");

    [Fact]
    public void UnreadableAnswer_IsPointedAt() =>
        Assert.Contains("    12 + q\n         ^\n", Practise("12 + q\n", "colony").Output);

    [Fact]
    public void AmbiguousAnswer_PromisesNoReviewer()
    {
        var run = Practise($"{6 * SizeOf(5)}/1(2)\n", "colony");
        Assert.Contains("Tutor cannot decide", run.Output);
        Assert.DoesNotContain("person", run.Output);
    }

    [Theory]
    [InlineData("new\n")]
    [InlineData("skip\nskip\nskip\n\n")]
    public void AnotherVariant_IsTheNextSeed(string input) =>
        InOrder(Practise(input, "colony"), $"colony of {SizeOf(5)}", $"colony of {SizeOf(6)}", "variant 6");

    [Fact]
    public void NoArgument_OffersTopicsAndThenTheirQuestions()
    {
        files.Write("bank/nest.yaml", Colony.Replace("id: colony", "id: nest").Replace("title: A colony", "title: A nest"));
        InOrder(Practise("99\nants\n2\n"), "ants", "Type a number from 1 to", "2. A nest", "variant 5 of nest");
    }

    [Fact]
    public void MisspeltTopic_GetsASuggestion()
    {
        var run = Practise("", "epidemcs");
        Assert.Equal(2, run.ExitCode);
        Assert.Contains("Did you mean 'epidemics'?", run.Error);
    }

    [Fact]
    public void Sheet_IsCheckedWithoutTheBankAndNeverOverwritten()
    {
        Practise("", "ants", "--sheet", files.PathOf("out"));
        using var pdf = PdfDocument.Open(File.ReadAllBytes(files.PathOf("out/colony-5.pdf")));
        var size = Size(string.Join(' ', pdf.GetPage(1).GetWords()));
        var answers = files.PathOf("out/colony-5.json");
        var filled = File.ReadAllText(answers).Replace("\"1a\": \"\"", $"\"1a\": \"{3 * size}\"");
        File.WriteAllText(answers, filled);

        Assert.Contains("correct, 2 of 2", Run.Tutor("check", answers).Output);
        Assert.Equal(2, Practise("", "ants", "--sheet", files.PathOf("out")).ExitCode);
        Assert.Equal(filled, File.ReadAllText(answers));
    }

    internal static int Size(string text) =>
        int.Parse(Regex.Match(text, @"colony of (?:<svg[^>]* aria-label="")?(\d+)").Groups[1].Value);

    private static void InOrder(Run run, params string[] pieces) =>
        Assert.Matches("(?s)" + string.Join(".*", pieces.Select(Regex.Escape)), run.Output);

    private int SizeOf(int seed) => Size(Run.Tutor("show", files.PathOf("bank/colony.yaml"), "--seed", $"{seed}").Output);

    private Run Practise(string input, params string[] arguments) =>
        Run.WithInput(input, ["practice", .. arguments, "--seed", "5", "--bank", files.PathOf("bank")]);
}
