using Tutor.Dynamics.Figures;

namespace Tutor.Questions.Text;

/// <summary>
/// One variant as it is put to a student. Text is Markdown with maths between dollar signs, and
/// <c>![](figure:NAME)</c> places a figure. Nothing here gives an answer away.
/// </summary>
public sealed record QuestionText(
    string Title,
    string Statement,
    IReadOnlyList<PartText> Parts,
    IReadOnlyDictionary<string, Figure> Figures
);

/// <param name="Type">The answer type's name, such as <c>number</c> or <c>manual</c>.</param>
public sealed record PartText(string Id, string Type, string Prompt, double Marks)
{
    /// <summary>The options of a choice, as Markdown, lettered from A in this order.</summary>
    public IReadOnlyList<string> Options { get; init; } = [];

    /// <summary>LaTeX that stands before the answer box, such as <c>N(t) =</c>.</summary>
    public string? Label { get; init; }

    public string? Unit { get; init; }

    /// <summary>Blank axes to sketch on.</summary>
    public Figure? Axes { get; init; }

    /// <summary>Lines of room to work, when the author does not leave that to the marks.</summary>
    public int? Space { get; init; }
}
