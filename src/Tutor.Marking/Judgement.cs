namespace Tutor.Marking;

/// <summary>What an answer type makes of one reading.</summary>
internal sealed record Judgement(Verdict Verdict, double Credit, string Feedback, string? Slip = null)
{
    public static Judgement Correct { get; } = new(Verdict.Correct, 1, "Correct.");

    public static Judgement Undecided { get; } =
        Review("This answer could not be decided automatically, so a person will mark it.");

    public static Judgement Wrong(string feedback, string? slip = null) => new(Verdict.Wrong, 0, feedback, slip);

    public static Judgement Review(string feedback) => new(Verdict.Review, 0, feedback);

    public static Judgement Partial(double credit, string feedback, string slip) =>
        new(credit > 0 ? Verdict.Partial : Verdict.Wrong, Math.Max(0, credit), feedback, slip);

    public static Judgement OnlyRounding { get; } =
        Review("This works only if its rounded numbers stand for exact ones, so a person will mark it.");
}
