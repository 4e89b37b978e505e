namespace Tutor.Marking;

/// <param name="Credit">The share of the part's marks earned, from 0 to 1.</param>
/// <param name="ReadAs">The answer as it was understood, in plain text; empty if it could not be read.</param>
/// <param name="Feedback">Plain text for the student. It never contains the model answer.</param>
public sealed record MarkResult(Verdict Verdict, double Credit, string ReadAs, string Feedback)
{
    public static MarkResult Blank { get; } = new(Verdict.Blank, 0, "", "No answer was given.");

    /// <summary>The answer as it was understood; null if it was blank or unreadable.</summary>
    public Expr? Value { get; init; }

    /// <summary>Where an unreadable answer went wrong, as an index into the typed text.</summary>
    public int? Position { get; init; }

    /// <summary>A name for the kind of slip that is the same for every student who made it.</summary>
    public string? Slip { get; init; }
}
