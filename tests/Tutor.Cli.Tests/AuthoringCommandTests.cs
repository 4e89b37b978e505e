using System.Text.Json;
using System.Text.RegularExpressions;
using UglyToad.PdfPig;

namespace Tutor.Cli.Tests;

public class AuthoringCommandTests
{
    private const string Square = """
        id: square
        parameters: {a: {from: 1, to: 4}}
        statement: A square has side {{ a }}.
        parts:
          - id: area
            type: number
            answer: a^2

        """;

    [Fact]
    public void Eval_AnswersEachLine_AndCarriesOnAfterAnError()
    {
        var run = Run.WithInput("0.5 + 1/4\n1 +\n\n-x^2\n", "eval", "--json", "-");

        var replies = run.Output.TrimEnd().Split('\n');
        Assert.Equal("""{"text":"3/4","latex":"\\frac{3}{4}"}""", replies[0]);
        Assert.StartsWith("""{"error":"At character 4""", replies[1]);
        Assert.Equal((4, 0), (replies.Length, run.ExitCode));
    }

    [Theory]
    [InlineData("-2^2", 0, "-4\n")]
    [InlineData("1/0", 2, "")]
    public void Eval_OfOneExpression_SetsTheExitCode(string expression, int code, string output)
    {
        var run = Run.Tutor("eval", expression);

        Assert.Equal((code, output), (run.ExitCode, run.Output));
    }

    [Fact]
    public void Eval_TakesLettersAsPositiveOnlyWhenTold()
    {
        Assert.Contains("depends on the sign", Run.Tutor("eval", "limit(K + exp(-r*t), t, inf)").Error);
        Assert.Equal("K\n", Run.Tutor("eval", "limit(K + exp(-r*t), t, inf)", "--positive", "r,K").Output);
    }

    [Fact]
    public void Mark_KeepsAnAuthorsErrorApartFromAStudents()
    {
        var run = Run.WithInput(
            """
            {"id": 1, "type": "number", "answer": "1/4", "given": 0.25}
            {"id": "b", "type": "number", "answer": "1/q", "given": "1"}
            not json
            """,
            "mark",
            "-"
        );

        var replies = run.Output.TrimEnd().Split('\n');
        Assert.Equal("""{"id":1,"verdict":"correct","credit":1,"readAs":"0.25","feedback":"Correct."}""", replies[0]);
        Assert.StartsWith("""{"id":"b","error":"unknown name 'q'""", replies[1]);
        Assert.StartsWith("""{"id":null,"error":""", replies[2]);
    }

    [Fact]
    public void Show_AsJson_HasTheSetValuesAndTypedAnswers()
    {
        var shown = JsonElement.Parse(
            Run.Tutor("show", "sir-threshold", "--seed", "4", "--set", "threshold=250", "--set", "S0=1000", "--json").Output
        );

        Assert.Equal(4, shown.GetProperty("seed").GetInt32());
        Assert.Equal(1000, shown.GetProperty("parameters").GetProperty("S0").GetInt32());
        Assert.Equal(
            ["250", "4"],
            shown.GetProperty("parts").EnumerateArray().Take(2).Select(part => part.GetProperty("answer").GetString())
        );
    }

    [Fact]
    public void Show_AsPdf_HasTheAnswerOnlyInTheSolution()
    {
        using var folder = new ScratchFolder();
        string Printed(params string[] options)
        {
            Run.Tutor([
                "show",
                folder.Write("square.yaml", Square),
                "--set",
                "a=37",
                "--pdf",
                folder.PathOf("out.pdf"),
                .. options,
            ]);
            using var pdf = PdfDocument.Open(File.ReadAllBytes(folder.PathOf("out.pdf")));
            return string.Concat(pdf.GetPages().Select(page => page.Text));
        }

        Assert.DoesNotContain("1369", Printed());
        Assert.Contains("1369", Printed("--solution"));
    }

    [Fact]
    public Task Show_WordsAWorkedSolution() =>
        Verify(
            Run.Tutor(
                "show",
                Repository.PathOf("templates/starter.yaml"),
                "--set",
                "N0=200",
                "--set",
                "r=0.5",
                "--solution"
            ).Output
        );

    [Theory]
    [InlineData("Did you mean 'sir-threshold'?", "show", "sir-treshold")]
    [InlineData("has no parameter 'q'", "show", "sir-threshold", "--set", "q=1")]
    [InlineData("cannot be an id", "new", "../up")]
    [InlineData("no such file", "validate", "missing.yaml")]
    [InlineData("tutor list --help", "list", "--nonsense")]
    public void BadUsage_ExitsWithTwoAndACure(string cure, params string[] arguments)
    {
        var run = Run.Tutor(arguments);

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(cure, run.Error);
    }

    [Fact]
    public void New_WritesATemplateThatValidates_AndNeverOverwrites()
    {
        using var folder = new ScratchFolder();

        Assert.Equal(0, Run.Tutor("new", "mine", "--out", folder.Root).ExitCode);
        Assert.StartsWith("ok    mine", Run.Tutor("validate", folder.Root, "--variants", "10").Output);
        Assert.Equal(2, Run.Tutor("new", "mine", "--out", folder.Root).ExitCode);
    }

    [Theory]
    [InlineData("    mistakes: [{answer: 2*a, feedback: Square it.}]", ":8: this mistake, 4, is marked correct")]
    [InlineData("    hint: $\\frak{$", ":8: ")]
    [InlineData(
        "examples: [{parameters: {a: 3}, answers: {area: 6}}]",
        ":8: the example's answer to part 'area' is marked wrong"
    )]
    [InlineData("    marks: many", ":8: expected a number")]
    public void Validate_FindsAFault_AndExitsWithOne(string line, string fault)
    {
        using var folder = new ScratchFolder();

        var run = Run.Tutor("validate", folder.Write("square.yaml", Square + line));

        Assert.Equal(1, run.ExitCode);
        Assert.Contains("square.yaml" + fault, run.Output);
    }

    [Fact]
    public void Validate_FindsAFollowsThatCanDoNothing()
    {
        using var folder = new ScratchFolder();
        var template = """
            id: chain
            parameters: {a: {from: 1, to: 4}}
            let: {b: 2*a}
            parts:
              - {type: number, answer: b}
              - {type: number, answer: 4*a, follows: [a]}
            """;

        Assert.Contains(
            "chain.yaml:6: part 'b' cannot follow 'a'",
            Run.Tutor("validate", folder.Write("chain.yaml", template)).Output
        );
    }

    // Of four equally likely sides, one is rejected, and a neighbour has the same one of the other three a third of the time.
    [Fact]
    public void Validate_MeasuresVarietyRejectionAndCopying()
    {
        using var folder = new ScratchFolder();

        var run = Run.Tutor("validate", folder.Write("square.yaml", Square + "require: [a > 1]"), "--variants", "400", "--json");

        var report = JsonElement.Parse(run.Output).GetProperty("templates")[0];
        Assert.Equal(3, report.GetProperty("distinct").GetInt32());
        Assert.Equal(0.25, report.GetProperty("rejected").GetDouble(), 0.04);
        Assert.Equal(1 / 3.0, report.GetProperty("copyScore").GetDouble(), 0.08);
    }

    [Fact]
    public void Tutorial_EndsWithATemplateThatValidates()
    {
        using var folder = new ScratchFolder();
        var template = Regex
            .Matches(
                File.ReadAllText(Repository.PathOf("docs/tutorial.md")),
                "```yaml\n(format: 1\n.*?)```",
                RegexOptions.Singleline
            )
            .Select(block => block.Groups[1].Value)
            .Last(block => block.Contains("parts:"));

        var run = Run.Tutor("validate", folder.Write("tutorial.yaml", template));

        Assert.True(run.ExitCode == 0, run.Output);
    }
}
