using System.Text.Json.Nodes;

namespace Tutor.Cli.Tests.Classes;

public sealed class GradeTests : IDisposable
{
    private readonly Midterm exam = new("selfCheck: true");

    // v1 loses the 2 marks of 1a, which leaves 33 of the 35 that are not pending: 94.3%.
    public GradeTests()
    {
        exam.Generate("--variants", "3", "--no-pdf");
        exam.HandIn("v1", "in/v1.json", file => file["answers"]!["1a"] = "y = 1000");
    }

    public void Dispose() => exam.Dispose();

    [Theory]
    [InlineData("94", 0)]
    [InlineData("95%", 1)]
    [InlineData("101", 2)]
    public void FailUnder_CountsNeitherPendingMarksNorAbsences(string percent, int code) =>
        Assert.Equal(code, exam.Grade("in", "--fail-under", percent).ExitCode);

    [Fact]
    public void ABadSubmission_GivesTwoAfterTheRestIsWritten()
    {
        exam.Files.Write("in/v2.json", "{\"answers\": ");
        var run = exam.Grade("in", "--format", "json", "--fail-under", "99", "--out", exam["grades"]);

        Assert.Equal((2, 33), (run.ExitCode, (double)Assert.Single(Midterm.Results(run))!["score"]!));
        Assert.Contains("v2.json:1: this is not valid JSON", run.Error);
        Assert.Equal(
            ["status", "graded", "ungraded", "absent"],
            File.ReadLines(exam["grades/gradebook.csv"]).Select(row => row.Split(',')[2])
        );
        Assert.Contains("Not graded because of a problem (1): v2", Midterm.TextOf(exam["grades/report.pdf"]));
    }

    [Fact]
    public void Feedback_HasModelAnswersOnlyWhenAsked()
    {
        exam.Grade("in", "--out", exam["in/grades"]);
        var plain = Midterm.TextOf(exam["in/grades/feedback/v1.pdf"]);
        Assert.Contains("33 of 38", plain);
        Assert.Contains("y = 1000", plain);
        Assert.DoesNotContain("Model answer", plain);

        Assert.Equal(0, exam.Grade("in", "--out", exam["in/grades"], "--show-answers").ExitCode);
        Assert.Contains("Model answer", Midterm.TextOf(exam["in/grades/feedback/v1.pdf"]));
    }

    [Fact]
    public void HandMarks_AreNotCarriedToAnotherPaper()
    {
        exam.Files.Write("grades/review.csv", "student,part,mark\nv1,1a,1");
        Assert.Equal(0, exam.Grade("in", "--out", exam["grades"], "--no-feedback").ExitCode);
        Run.Tutor("generate", exam["midterm.yaml"], "--out", exam["resit"], "--variants", "1", "--no-pdf");

        var run = Run.Tutor(
            "grade",
            exam["resit"],
            exam["resit/private/model-answers"],
            "--out",
            exam["grades"],
            "--format",
            "json"
        );

        Assert.Equal((2, 35), (run.ExitCode, (double)Assert.Single(Midterm.Results(run))!["score"]!));
        Assert.Contains("this mark is for paper", run.Error);
        Assert.Contains("v1,,1a,,1,", File.ReadAllText(exam["grades/review.csv"]));
    }

    [Fact]
    public void AnUnquotedDecimalComma_IsNotReadAsAWholeMark()
    {
        var run = exam.Grade("in", "--review", exam.Files.Write("marks.csv", "student,part,mark\nv1,1a,1,5"));

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("marks.csv:2: the row has more cells", run.Error);
    }

    [Fact]
    public void ACorrectionLeftOut_AndAMisnamedFile_AreWarnedOf()
    {
        File.AppendAllText(exam["exam/private/templates/sir-threshold.yaml"], "# corrected\n");
        exam.HandIn("v3", "in/v2.json");

        var run = exam.Grade("in");

        Assert.Contains("sir-threshold.yaml has been edited, but is not used without --bank", run.Error);
        Assert.Contains("v2.json is named after v2, but was graded as v3", run.Error);
    }

    [Fact]
    public void AnEmptyFolder_StillGivesAReport()
    {
        Directory.CreateDirectory(exam["none"]);
        var run = exam.Grade("none", "--out", exam["grades"]);
        Assert.Equal(0, run.ExitCode);
        Assert.Contains("Absent (3): v1, v2, v3", run.Output);
        Assert.Contains("0 of 3 students graded", Midterm.TextOf(exam["grades/report.pdf"]));
    }

    [Fact]
    public void Check_AgreesWithGradeWithoutTheKey()
    {
        var file = JsonNode.Parse(File.ReadAllText(exam["exam/handout/answers/v1.json"]))!;
        file["answers"] = JsonNode.Parse(File.ReadAllText(exam["in/v1.json"]))!["answers"]!.DeepClone();
        var graded = Midterm.Results(exam.Grade("in", "--format", "json"));
        Directory.Delete(exam["exam"], recursive: true);

        var run = Run.Tutor("check", exam.Files.Write("mine.json", file.ToJsonString()), "--json");

        Assert.Equal((0, graded.ToJsonString()), (run.ExitCode, Midterm.Results(run).ToJsonString()));
        Assert.EndsWith("Score: 33 of 38, with 3 awaiting review\n", Run.Tutor("check", exam["mine.json"]).Output);
    }

    [Fact]
    public void Check_SaysWhenAFileHasNoQuestions()
    {
        var run = Run.Tutor("check", exam["in/v1.json"], "--json");
        Assert.Equal(2, run.ExitCode);
        Assert.Contains("does not carry its questions", $"{JsonNode.Parse(run.Output)!["problems"]![0]!["message"]}");
    }
}
