namespace Tutor.Dynamics.Stability;

/// <summary>Whether a function takes some sign arbitrarily near the origin: proved never, shown at a point, or not known.</summary>
public sealed record Occurrence(bool? Occurs, double[]? Witness)
{
    public static Occurrence Never { get; } = new(false, null);

    public static Occurrence Unknown { get; } = new(null, null);

    public static Occurrence At(IEnumerable<double> point) => new(true, [.. point]);

    /// <summary>This finding, unless it is only that nothing is known.</summary>
    public Occurrence Or(Occurrence other) => Occurs is null ? other : this;
}

/// <summary>The signs that a function takes near the origin, the origin itself aside.</summary>
public sealed record SignProfile(Occurrence Positive, Occurrence Negative, Occurrence Zero)
{
    public static SignProfile Unknown { get; } = new(Occurrence.Unknown, Occurrence.Unknown, Occurrence.Unknown);

    public bool IsPositiveDefinite => Negative.Occurs == false && Zero.Occurs == false;

    public bool IsNegativeDefinite => Positive.Occurs == false && Zero.Occurs == false;

    public string Name =>
        (Positive.Occurs, Negative.Occurs, Zero.Occurs) switch
        {
            (true, true, _) => "indefinite",
            (_, false, false) => "positive definite",
            (false, _, false) => "negative definite",
            (_, false, true) => "positive semidefinite",
            (false, _, true) => "negative semidefinite",
            _ => "undecided",
        };

    public SignProfile Times(int sign) => sign > 0 ? this : new(Negative, Positive, Zero);

    public SignProfile Or(SignProfile other) =>
        new(Positive.Or(other.Positive), Negative.Or(other.Negative), Zero.Or(other.Zero));
}
