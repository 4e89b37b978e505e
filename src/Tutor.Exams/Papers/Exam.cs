using Tutor.Questions.Files;

namespace Tutor.Exams.Papers;

/// <summary>An exam file: what is set, before any numbers are drawn.</summary>
/// <param name="Source">The file's text, which is what a key stores.</param>
public sealed record Exam(string Id, string Title, string Source)
{
    public string? Course { get; init; }

    /// <summary>As the lecturer typed it.</summary>
    public string? Date { get; init; }

    public int? Minutes { get; init; }

    public bool LetterPaper { get; init; }

    /// <summary>Whether answer files carry their questions, so that students can mark their own work.</summary>
    public bool SelfCheck { get; init; }

    /// <summary>Markdown.</summary>
    public string? Instructions { get; init; }

    /// <summary>Where the hand-in page is served, without a final slash.</summary>
    public string? Url { get; init; }

    /// <summary>When the hand-in page stops taking answers.</summary>
    public DateTimeOffset? Closes { get; init; }

    internal IReadOnlyList<ExamEntry> Entries { get; init; } = [];

    public static Exam Read(string path, LegacyText? legacy = null) => Parse(TextFile.Read(path, 256 << 10, legacy), path);

    public static Exam Parse(string text, string file) => ExamFile.Parse(text, file);
}

/// <summary>One line under <c>questions</c>. A single template is a pool of one.</summary>
/// <param name="Pick">How many of the templates each student gets.</param>
/// <param name="Marks">What each question is scaled to, or null for the template's own marks.</param>
internal sealed record ExamEntry(IReadOnlyList<string> From, int Pick, double? Marks, YamlItem Place)
{
    public bool SetsTheSameAs(ExamEntry other) => From.SequenceEqual(other.From) && (Pick, Marks) == (other.Pick, other.Marks);
}
