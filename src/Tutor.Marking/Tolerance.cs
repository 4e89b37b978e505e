namespace Tutor.Marking;

/// <summary>How close a number must be. Meeting any one bound is enough, and the bounds are included.</summary>
public sealed record Tolerance(
    Rational? Relative = null,
    Rational? Absolute = null,
    int? Figures = null,
    int? DecimalPlaces = null
)
{
    public static Tolerance Default { get; } = new(Figures: 3);

    public static Tolerance Exact { get; } = new();

    public bool IsExact => this == Exact;

    /// <summary>The largest error allowed in a value of this size.</summary>
    internal Rational Allowance(Rational value)
    {
        var allowance = Rational.Max((Relative ?? 0) * value.Abs, Absolute ?? 0);
        allowance = DecimalPlaces is { } places ? Rational.Max(allowance, Decimals.PowerOfTen(-places) / 2) : allowance;
        return Figures is { } figures && !value.IsZero
            ? Rational.Max(allowance, Decimals.PowerOfTen(Decimals.Magnitude(value) + 1 - figures) / 2)
            : allowance;
    }
}
