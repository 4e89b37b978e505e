namespace Tutor.Algebra.Solving;

/// <summary>The real shape of a curve p(x, y) = 0 with rational coefficients, read from finitely many vertical lines.</summary>
public static class PlaneCurve
{
    /// <summary>Whether the curve has more than isolated real points, or null if its coefficients are not rational.</summary>
    public static bool? HasRealBranch(Poly curve, Symbol x, Symbol y) =>
        CriticalAbscissas(curve, x, y) is { } critical
            ? IntegerPoly.From(PolyGcd.ContentIn(curve, Atom.Of(y)), x)!.RealRoots().Count > 0
                || Gaps(critical).Any(at => IntegerPoly.From(((Ratio)curve).Substitute(x, at), y)!.RealRoots().Count > 0)
            : null;

    /// <summary>
    /// Ascending values of x between which the curve is a fixed number of branches that never meet,
    /// or null if it is not a polynomial in x and y with rational coefficients.
    /// </summary>
    public static List<Rational>? CriticalAbscissas(Poly curve, Symbol x, Symbol y)
    {
        if (
            curve.IsZero
            || curve.Any(factor => !factor.Power.IsInteger || !(x.Equals(factor.Atom.Letter) || y.Equals(factor.Atom.Letter)))
        )
        {
            return null;
        }

        var (height, simple) = (Atom.Of(y), SquareFree(curve));
        var critical = simple.Has(y)
            ? Elimination.Eliminate(simple, simple.Derivative(height), height) * simple.Coefficients(height)[^1]
            : simple;
        return critical.IsZero ? throw new TooLargeException() : IntegerPoly.From(critical, x)!.RealRoots();
    }

    public static Poly SquareFree(Poly curve) =>
        Factoring.SquareFreeParts(curve).Aggregate(Poly.One, (product, part) => product * part.Factor);

    /// <summary>A short number in each of the open intervals that ascending values cut the line into.</summary>
    public static IEnumerable<Rational> Gaps(IReadOnlyList<Rational> cuts) =>
        cuts.Count == 0
            ? [0]
            : cuts.Zip(cuts.Skip(1), Decimals.Between).Prepend(cuts[0].Floor() - 1).Append(cuts[^1].Floor() + 2);
}
