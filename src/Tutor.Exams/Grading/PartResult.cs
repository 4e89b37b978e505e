using Tutor.Marking;

namespace Tutor.Exams.Grading;

/// <summary>The mark for one part of one student's paper.</summary>
/// <param name="Label">As on the sheet, such as <c>1a</c>.</param>
public sealed record PartResult(
    string Label,
    string Type,
    Verdict Verdict,
    double Score,
    double Max,
    string Given,
    string ReadAs,
    string Feedback
)
{
    /// <summary>Whether the mark comes from the review file.</summary>
    public bool Reviewed { get; init; }

    public bool IsPending => Verdict == Verdict.Review;

    /// <summary>The title of the question, which pools make differ between students.</summary>
    internal string Title { get; init; } = "";

    /// <summary>As a student would type it. No output shows it to students unless the lecturer asks.</summary>
    internal string ModelAnswer { get; init; } = "";

    internal string? Slip { get; init; }
}
