using System.Text;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using Tutor.Questions.Files;

namespace Tutor.Cli.Tests.Classes;

public sealed class CiExampleTests
{
    [ShellFact]
    public void GradeWorkflow_WritesResultsAndTakesTheReviewFile()
    {
        using var exam = new Midterm();
        exam.Generate("--variants", "2", "--no-pdf");
        exam.HandIn("v1", "submissions/v1.json");
        exam.Files.Write("review.csv", "student,part,mark\nv1,1e,2");

        var run = Shell.Execute(Step("grade.yml", "grade"), exam.Files.Root);

        Assert.Equal((0, ""), (run.ExitCode, run.Error));
        Assert.Equal("1", XDocument.Load(exam["grades/junit.xml"]).Root!.Attribute("failures")!.Value);
        Assert.StartsWith("v1,,graded,37,38,0,", File.ReadAllLines(exam["grades/gradebook.csv"])[1]);
    }

    [ShellFact]
    public void SelfCheckWorkflow_SetsTheStepsResult()
    {
        using var exam = new Midterm("selfCheck: true");
        exam.Generate("--variants", "1", "--no-pdf");
        File.Copy(exam["exam/handout/answers/v1.json"], exam["answers.json"]);

        Assert.Equal(
            0,
            Shell.Execute(Step("self-check.yml", "tutor"), exam.Files.Root, ("GITHUB_OUTPUT", exam["output"])).ExitCode
        );

        var line = Assert.Single(File.ReadAllLines(exam["output"])).Split('=', 2);
        var result = JsonNode.Parse(Encoding.UTF8.GetString(Convert.FromBase64String(line[1])))!;
        Assert.Equal("result fail 38", $"{line[0]} {result["status"]} {result["max_score"]}");
    }

    [ShellFact]
    public void Autograder_MarksOnlyTheSignedInStudentsOwnFile()
    {
        using var exam = new Midterm();
        exam.Generate("--roster", Repository.PathOf("examples/roster.csv"), "--no-pdf");
        exam.HandIn("00401", "submission/answers.json");
        File.Copy(exam["exam/private/key.json"], exam.Files.Write("source/key.json", ""), overwrite: true);
        exam.Files.Write("source/tutor/tutor", "#!/bin/sh\nexec tutor \"$@\"\n");
        Directory.CreateDirectory(exam["results"]);
        Assert.Equal(0, Script("setup.sh").ExitCode);

        Assert.Equal((35, 18, "Your answer file was read."), Submit("Sample1@example.edu"));
        Assert.Matches(
            "names the student '00401' but comes from 00402",
            Submit("sample2@example.edu") is (0, 0, var refusal) ? refusal : ""
        );
        Assert.Matches("on the roster", Submit("stranger@example.edu") is (0, 0, var advice) ? advice : "");

        Run Script(string name) =>
            Shell.Execute(
                "\"$SCRIPT\"",
                exam.Files.Root,
                ("AUTOGRADER", exam.Files.Root),
                ("SCRIPT", Repository.PathOf($"examples/gradescope/{name}"))
            );

        (int Score, int Tests, string Output) Submit(string email)
        {
            exam.Files.Write("submission_metadata.json", $$"""{"id": 1, "users": [{"email": "{{email}}", "name": "Sample"}]}""");
            Assert.Equal(0, Script("run_autograder").ExitCode);
            var results = JsonNode.Parse(File.ReadAllText(exam["results/results.json"]))!;
            return ((int)results["score"]!, results["tests"]?.AsArray().Count ?? 0, $"{results["output"]}");
        }
    }

    private static string Step(string workflow, string id) =>
        YamlFile
            .Parse(File.ReadAllText(Repository.PathOf($"examples/github/{workflow}")), workflow)
            .Required("jobs")
            .Entries[0]
            .Value.Required("steps")
            .List.Single(step => step["id"]?.Text == id)
            .Required("run")
            .Text;
}
