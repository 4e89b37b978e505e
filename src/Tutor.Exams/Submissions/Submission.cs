using System.Text.Json;
using Tutor.Questions.Files;

namespace Tutor.Exams.Submissions;

/// <summary>One student's answers as they were sent, not yet checked against any key.</summary>
/// <param name="Paper">The fingerprint printed on the sheet.</param>
public sealed record Submission(string? Exam, string? Student, string? Paper, IReadOnlyList<Answer> Answers)
{
    public const int MaxBytes = 1 << 20;

    /// <summary>When the hand-in page took it.</summary>
    public DateTimeOffset? HandedIn { get; init; }

    /// <summary>The JSON of the questions that a self-check file carries. Grading never looks at it.</summary>
    internal ReadOnlyMemory<byte> Questions { get; init; }

    public static Submission Read(string path, LegacyText? legacy = null) =>
        SubmissionReader.Parse(TextFile.Read(path, MaxBytes, legacy), path);

    /// <inheritdoc cref="AtomicFile.Write(string, Action{Stream}, bool)"/>
    public void Save(string path, bool durable = false) =>
        AtomicFile.Write(path, stream => Json.Write(stream, WriteMembers), durable);

    internal void WriteMembers(Utf8JsonWriter json)
    {
        json.WriteNumber("format", Json.Format);
        (string Name, string? Value)[] heading =
        [
            ("exam", Exam),
            ("student", Student),
            ("paper", Paper),
            ("handedIn", HandedIn?.ToString("yyyy-MM-ddTHH:mm:ss.fffzzz")),
        ];
        foreach (var (name, value) in heading.Where(member => member.Value is not null))
        {
            json.WriteString(name, value);
        }

        json.WriteStartObject("answers");
        foreach (var answer in Answers)
        {
            json.WritePropertyName(answer.Part);
            json.WriteRawValue(TypedJson.Quote(answer.Text));
        }

        json.WriteEndObject();
    }
}

/// <param name="Part">The label as it was typed, such as <c>1a</c>.</param>
public sealed record Answer(string Part, string Text)
{
    /// <summary>Why the text may not be what the student meant, so that a person must mark it.</summary>
    internal string? Doubt { get; init; }
}
