using System.Text.Json;

namespace Tutor.Questions.Tests.Cases;

internal static class CaseFiles
{
    /// <summary>The cases in files with this prefix, by file and id.</summary>
    public static Dictionary<string, JsonElement> Read(string prefix) =>
        Directory
            .EnumerateFiles(Repository.PathOf("tests/cases"), prefix + "*.jsonl")
            .SelectMany(file =>
                File.ReadLines(file).Select(line => (File: Path.GetFileNameWithoutExtension(file), Case: JsonElement.Parse(line)))
            )
            .ToDictionary(entry => $"{entry.File}: {entry.Case.Text("id")}", entry => entry.Case);

    public static string? Text(this JsonElement element, string name) =>
        element.TryGetProperty(name, out var value) ? value.GetString() : null;
}
