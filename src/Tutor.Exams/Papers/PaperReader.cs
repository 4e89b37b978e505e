using System.Collections.Concurrent;
using System.Text.Json;
using Tutor.Exams.Rosters;
using Tutor.Questions.Templates;
using Tutor.Questions.Variants;

namespace Tutor.Exams.Papers;

/// <summary>Reads the papers in a key, from any thread. Names and values repeat across a class, so each is kept once.</summary>
internal sealed class PaperReader(Dictionary<string, Template> templates)
{
    private readonly ConcurrentDictionary<string, string> texts = new();

    public IssuedPaper Read(JsonElement paper) =>
        new(
            new Student(paper.Text("student"), paper.Text("name")) { Details = paper.GetProperty("details").Strings() },
            paper.Text("paper"),
            [.. paper.GetProperty("questions").EnumerateArray().Select(Question)]
        );

    private ExamQuestion Question(JsonElement question)
    {
        var template = templates[question.Text("template")];
        var parts = question.GetProperty("parts").EnumerateArray().Select(Part).ToList();
        return parts.Select(part => part.Id).SequenceEqual(template.Parts.Select(part => part.Id))
            ? new ExamQuestion(
                template,
                new IssuedQuestion(template.Id, Shared(question.GetProperty("parameters")), parts),
                question.TryGetProperty("marks", out var marks) ? marks.GetDouble() : null
            )
            : throw new FormatException();
    }

    private IssuedPart Part(JsonElement part) =>
        new(
            Shared(part.Text("id")),
            Shared(part.Text("answer")),
            Shared(part.Text("typed")),
            part.TryGetProperty("fields", out var fields) ? Shared(fields) : null
        );

    private Dictionary<string, string> Shared(JsonElement members)
    {
        var pairs = new Dictionary<string, string>(members.GetPropertyCount());
        foreach (var member in members.EnumerateObject())
        {
            pairs.Add(Shared(member.Name), Shared(member.Value.GetString() ?? ""));
        }

        return pairs;
    }

    private string Shared(string text) => texts.GetOrAdd(text, text);
}
