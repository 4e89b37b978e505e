using System.IO.Compression;
using System.Text.RegularExpressions;

namespace Tutor.Cli.Tests.Classes;

/// <summary>
/// Runs every command in the lecturer's guide as typed. Between them, the test plays the lecturer and the class.
/// </summary>
public sealed partial class GuideTests
{
    private static readonly string Guide = File.ReadAllText(Repository.PathOf("docs/lecturers.md"));

    [ShellFact]
    public void TheGuide_TakesAClassFromRosterToGradebook()
    {
        using var exam = new Midterm();
        var blocks = new Queue<string>(Blocks("sh"));
        string Next()
        {
            var run = Shell.Execute(blocks.Dequeue(), exam.Files.Root);
            Assert.True(run.ExitCode == 0, run.Error);
            return run.Output;
        }

        string Score(int row) => File.ReadAllLines(exam["grades/gradebook.csv"])[row].Split(',')[3];

        Next();
        exam.Files.Write("midterm.yaml", Blocks("yaml").Single());
        Assert.StartsWith("Papers: 3 new", Next());

        var roster = exam.Files.Write("roster.csv", "Student ID;Name\n001;Sample One\n002;Sample Two\n");
        Assert.StartsWith("Papers: 2 new, 0 kept", Next());
        File.AppendAllText(roster, "003;Sample Late\n");
        Assert.StartsWith("Papers: 1 new, 2 kept", Next());

        exam.HandIn("001", "download/001.json");
        exam.HandIn("003", "submissions/003.json", file => file["answers"]!["1c"] = $"pi/180*({file["answers"]!["1c"]})");
        ZipFile.CreateFromDirectory(exam["download"], exam["submissions/all.zip"]);
        Assert.Contains("Absent (1): 002", Next());
        Assert.Equal(["27", "", "26.5"], [Score(1), Score(2), Score(3)]);

        Replace(exam["grades/review.csv"], "Sample One,1e,3,,", "Sample One,1e,3,2.5,Label the axes.");
        Next();
        Assert.Equal("29.5", Score(1));

        Replace(exam["exam/private/templates/isoclines-linear.yaml"], "atan(c)*180/pi", "atan(c)");
        Assert.Contains("001 1c: 1 -> 0\n  003 1c: 0.5 -> 1", Next());

        Next();
        Assert.Equal(["28.5", "", "27"], [Score(1), Score(2), Score(3)]);
        Assert.Matches("Model answer.*Label the axes", Midterm.TextOf(exam["grades/feedback/001.pdf"]));
        Assert.Empty(blocks);
    }

    private static IEnumerable<string> Blocks(string language) =>
        Fenced().Matches(Guide).Where(block => block.Groups[1].Value == language).Select(block => block.Groups[2].Value);

    private static void Replace(string path, string old, string replacement) =>
        File.WriteAllText(path, File.ReadAllText(path).Replace(old, replacement));

    [GeneratedRegex(@"```(\w+)\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Fenced();
}
