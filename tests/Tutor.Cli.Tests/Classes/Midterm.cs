using System.Text.Json.Nodes;
using UglyToad.PdfPig;

namespace Tutor.Cli.Tests.Classes;

/// <summary>The example exam in a scratch folder. It has 38 marks, of which a person gives 3.</summary>
internal sealed class Midterm : IDisposable
{
    public const string Secret = "a-secret-for-tests-0123456789";

    /// <param name="extra">Lines to add to the exam file.</param>
    public Midterm(string extra = "") =>
        Files.Write(
            "midterm.yaml",
            File.ReadAllText(Repository.PathOf("examples/midterm.yaml")).Replace("selfCheck: false", extra)
        );

    public ScratchFolder Files { get; } = new();

    public string this[string relative] => Files.PathOf(relative);

    public static string TextOf(string pdf)
    {
        using var document = PdfDocument.Open(pdf);
        return string.Join(' ', document.GetPages().SelectMany(page => page.GetWords()).Select(word => word.Text));
    }

    public static JsonArray Results(Run run) => JsonNode.Parse(run.Output)!["results"]!.AsArray();

    public Run Generate(params string[] options) =>
        Run.Tutor(["generate", this["midterm.yaml"], "--out", this["exam"], "--secret", Secret, .. options]);

    public Run Grade(string submissions, params string[] options) =>
        Run.Tutor(["grade", this["exam"], this[submissions], .. options]);

    /// <summary>Saves a student's model answers, changed as a test needs.</summary>
    public void HandIn(string student, string path, Action<JsonObject>? change = null)
    {
        var submission = JsonNode.Parse(File.ReadAllText(this[$"exam/private/model-answers/{student}.json"]))!.AsObject();
        change?.Invoke(submission);
        Files.Write(path, submission.ToJsonString());
    }

    public void Dispose() => Files.Dispose();
}
