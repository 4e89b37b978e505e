using System.Text.Json.Nodes;
using UglyToad.PdfPig;

namespace Tutor.Cli.Tests.Classes;

public sealed class GenerateTests
{
    [Fact]
    public void ThirtyVariants_DifferAndOnlyTheirOwnAnswersFitThem()
    {
        using var exam = new Midterm();
        Assert.Equal(0, exam.Generate("--variants", "30", "--no-pdf").ExitCode);
        var papers = JsonNode.Parse(File.ReadAllText(exam["exam/private/key.json"]))!["papers"]!.AsArray();
        Assert.Equal(30, papers.DistinctBy(paper => paper!["questions"]!.ToJsonString()).Count());
        for (var student = 1; student <= 30; student++)
        {
            exam.HandIn($"v{(student % 30) + 1}", $"copied/v{student}.json", file =>
                (file["student"], file["paper"]) = (null, null)
            );
        }

        JsonArray Grade(string folder) => Midterm.Results(exam.Grade(folder, "--format", "json"));
        Assert.Equal(
            Enumerable.Repeat(35.0, 30),
            Grade("exam/private/model-answers").Select(result => (double)result!["score"]!)
        );
        Assert.Equal(Enumerable.Repeat(0.0, 30), Grade("exam/handout/answers").Select(result => (double)result!["score"]!));
        var copied = Grade("copied").SelectMany(result => result!["parts"]!.AsArray()).ToList();
        Assert.InRange(
            copied.Where(part => $"{part!["verdict"]}" != "follow-through").Sum(part => (double)part!["score"]!),
            1,
            0.25 * 30 * 35
        );
    }

    [Fact]
    public void AStudentAddedWithoutPdfs_IsLateWhenTheyAreMade()
    {
        using var exam = new Midterm();
        exam.Generate("--variants", "1");
        exam.Generate("--variants", "2", "--no-pdf");

        exam.Generate("--variants", "2");

        var late = Midterm.TextOf(exam["exam/handout/print-late.pdf"]);
        Assert.Contains("v2", late);
        Assert.DoesNotContain("v1", late);
    }

    [Fact]
    public void LateEnrolment_LeavesIssuedFilesAsTheyWere()
    {
        using var exam = new Midterm("url: https://exams.example.edu/bio");
        exam.Generate("--roster", exam.Files.Write("roster.csv", "id,name\n007,Sample One\n008,Sample Two"));
        var before = Directory
            .GetFiles(exam["exam"], "00*", SearchOption.AllDirectories)
            .ToDictionary(path => path, File.ReadAllBytes);

        var run = exam.Generate(
            "--roster",
            exam.Files.Write("roster.csv", "id,name\n001,Sample Late\n008,Sample Two\n007,Sample One")
        );

        Assert.Equal((0, ""), (run.ExitCode, run.Error));
        Assert.StartsWith("Papers: 1 new, 2 kept.", run.Output);
        Assert.Equal(8, before.Count);
        Assert.All(before, file => Assert.Equal(file.Value, File.ReadAllBytes(file.Key)));
        var late = Midterm.TextOf(exam["exam/handout/print-late.pdf"]);
        Assert.Contains("Sample Late", late);
        Assert.DoesNotContain("Sample One", late);
        Assert.Contains(File.ReadAllLines(exam["exam/private/links.csv"])[3].Split(',')[3], late);
        using var all = PdfDocument.Open(exam["exam/handout/print.pdf"]);
        Assert.Equal(3, all.GetPages().Count(page => page.Text.Contains("Sample") && page.Number % 2 == 1));
    }

    [Fact]
    public void AwkwardIdsAndNames_StayTextInTheirFolder()
    {
        using var exam = new Midterm();
        const string Name = "**{{ 1 + 1 }}** $x$ <b>";
        Assert.Equal(0, exam.Generate("--roster", exam.Files.Write("roster.csv", $"id,name\n../../../a,{Name}")).ExitCode);
        var graded = exam.Grade("exam/private/model-answers", "--out", exam["grades"]);

        Assert.Equal(0, graded.ExitCode);
        Assert.Contains(Name, Midterm.TextOf(Assert.Single(Directory.GetFiles(exam["exam/handout/sheets"]))));
        Assert.Contains(Name, Midterm.TextOf(Assert.Single(Directory.GetFiles(exam["grades/feedback"]))));
        Assert.Equal(4, Directory.GetFileSystemEntries(exam.Files.Root).Length);
    }

    [Fact]
    public void Force_RemovesTheFilesOfWithdrawnPapers()
    {
        using var exam = new Midterm();
        exam.Generate("--variants", "2");
        Assert.Equal(0, exam.Generate("--variants", "1", "--no-pdf", "--force").ExitCode);
        Assert.Equal(
            [exam["exam/handout/answers/v1.json"]],
            Directory.GetFiles(exam["exam/handout"], "*", SearchOption.AllDirectories)
        );
    }

    [Fact]
    public void AFaultInATemplatesText_IssuesNothing()
    {
        using var exam = new Midterm();
        var text = File.ReadAllText(Repository.PathOf("question-bank/epidemics/sir-threshold.yaml"));
        var run = exam.Generate(
            "--variants",
            "1",
            "--bank",
            exam.Files.Write("own.yaml", text.Replace("{{ I0 }}", "{{ I0/0 }}"))
        );
        Assert.Equal((2, false), (run.ExitCode, Directory.Exists(exam["exam"])));
        Assert.Contains("own.yaml:", run.Error);
    }

    [Theory]
    [InlineData("", "either --roster FILE or --variants N")]
    [InlineData("--variants 2 --roster r.csv", "either --roster FILE or --variants N")]
    [InlineData("--variants 0", "from 1 to the limit of 100,000")]
    [InlineData("--roster none.csv", "none.csv: there is no such file")]
    public void BadUsage_IsExplainedAndWritesNothing(string options, string message)
    {
        using var exam = new Midterm();
        var run = exam.Generate(options.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        Assert.Equal((2, "", false), (run.ExitCode, run.Output, Directory.Exists(exam["exam"])));
        Assert.Contains(message, run.Error);
    }

    [Fact]
    public void Demo_HasRightPartlyRightAndWrongWorkAndSparesAnEditedExam()
    {
        using var folder = new ScratchFolder();
        Assert.Equal(0, Run.Tutor("demo", "--out", folder.Root).ExitCode);
        var scores = Midterm
            .Results(Run.Tutor("grade", folder.Root, folder.PathOf("submissions"), "--format", "json"))
            .Select(result => (double)result!["score"]!)
            .ToList();
        Assert.Equal(35, scores[0]);
        Assert.Contains(scores, score => score is > 12 and < 25);
        Assert.Contains(scores, score => score < 9);
        Assert.Contains("00411 00401", Midterm.TextOf(folder.PathOf("grades/report.pdf")));

        var edited = folder.Write("exam.yaml", "id: mine");
        Assert.Equal((2, "id: mine"), (Run.Tutor("demo", "--out", folder.Root).ExitCode, File.ReadAllText(edited)));
    }
}
