namespace Tutor.Algebra.Calculus;

/// <summary>Integrates rational functions whose denominators split into linear and quadratic factors.</summary>
internal static class PartialFractions
{
    public static Ratio? Integrate(Ratio f, Symbol x)
    {
        var variable = Ratio.From(x);
        var bottom = ((Ratio)f.Bottom).Coefficients(x)!;
        var (whole, remainder) = Elimination.Divide(((Ratio)f.Top).Coefficients(x)!, bottom);
        var integral = Elimination.Evaluate(whole.Select((coefficient, power) => coefficient / (power + 1)).Prepend(0), variable);
        if (remainder.Length == 0)
        {
            return integral;
        }

        var pieces = new List<(Ratio Factor, int Power, int TopDegree)>();
        foreach (var (factor, multiplicity) in Factoring.Of(f.Bottom).Where(part => part.Factor.Has(x)))
        {
            var degree = factor.Degree(Atom.Of(x)).AsInt!.Value;
            if (degree > 2)
            {
                return null;
            }

            pieces.AddRange(
                Enumerable
                    .Range(1, multiplicity)
                    .SelectMany(power => Enumerable.Range(0, degree).Select(top => ((Ratio)factor, power, top)))
            );
        }

        // The weights are the null vector of [pieces over the common denominator | remainder].
        var columns = pieces
            .Select(p => (variable.Pow(p.TopDegree) * f.Bottom / p.Factor.Pow(p.Power)).Coefficients(x)!)
            .Append(remainder)
            .ToList();
        var weights = new Matrix(pieces.Count, columns.Count, (row, column) =>
            columns[column].ElementAtOrDefault(row) ?? 0
        ).NullSpace()[^1];
        foreach (var (piece, weight) in pieces.Zip(weights).Where(pair => !pair.Second.IsZero))
        {
            if (Piece(piece.Factor, piece.Power, piece.TopDegree, x) is not { } term)
            {
                return null;
            }

            integral -= weight * term;
        }

        return integral;
    }

    /// <summary>The integral of x^topDegree / q^power.</summary>
    private static Ratio? Piece(Ratio q, int power, int topDegree, Symbol x)
    {
        var (coefficients, slope) = (q.Coefficients(x)!, q.Derivative(x));
        if (coefficients.Length == 2)
        {
            return OfSlopeOver(q, power, false) / slope;
        }

        var (c, b, a) = (coefficients[0], coefficients[1], coefficients[2]);
        var gap = (4 * a * c) - (b * b);
        if (topDegree == 1)
        {
            return (b.IsZero ? 0 : Piece(q, power, 0, x)) is { } plain
                ? (OfSlopeOver(q, power, gap.Sign > 0 && a.Sign > 0) - (b * plain)) / (2 * a)
                : null;
        }

        if (power > 1)
        {
            return Piece(q, power - 1, 0, x) is { } lower
                ? ((slope / q.Pow(power - 1)) + (2 * ((2 * power) - 3) * a * lower)) / ((power - 1) * gap)
                : null;
        }

        // A root that comes out whole shows that the gap is a square, whatever the signs of the letters.
        var root = Powers.SquareRootUpToSign(gap.Sign < 0 ? -gap : gap);
        return gap.Sign < 0 ? (LogOfSize(slope - root) - LogOfSize(slope + root)) / root
            : gap.Sign > 0 || (!root.IsComplex && !root.Any(factor => !factor.Power.IsInteger))
                ? 2 * Normaliser.Apply("atan", slope / root) / root
            : null;
    }

    private static Ratio OfSlopeOver(Ratio q, int power, bool positive) =>
        power > 1 ? q.Pow(1 - power) / (1 - power)
        : positive ? Exponentials.Ln(q)
        : LogOfSize(q);

    private static Ratio LogOfSize(Ratio value) => Exponentials.Ln(Normaliser.Apply("abs", value));
}
