namespace Tutor.Algebra.Exact;

/// <summary>Brings a quotient of polynomials to normal form.</summary>
internal static class Reduction
{
    public static Ratio Of(Poly top, Poly bottom)
    {
        if (top.Any(IsReducible) || bottom.Any(IsReducible))
        {
            return Ratio.Map(top, Reduce) / Ratio.Map(bottom, Reduce);
        }

        if (bottom.AsRational is { } number)
        {
            return new Ratio(number.IsOne ? top : top * (1 / number), Poly.One);
        }

        if (top.IsZero)
        {
            return Ratio.Zero;
        }

        if (Rationaliser(bottom) is { } multiplier && (Ratio)(bottom * multiplier) is { IsZero: false } cleared)
        {
            return (Ratio)(top * multiplier) / cleared;
        }

        // Exponentials are never zero, so those common to the bottom move to the top whole.
        var own = bottom.CommonMonomial;
        var shared = own.IsOne ? own : Monomial.Gcd(top.CommonMonomial, own).Where(f => !IsExp(f)) * own.Where(IsExp);
        (top, bottom) = (top.Over(shared), bottom.Over(shared));
        if (top.Terms.Count > 1 && bottom.Terms.Count > 1 && PolyGcd.Of(top, bottom) is { AsRational: null } common)
        {
            (top, bottom) = (top.DivideExactly(common)!, bottom.DivideExactly(common)!);
        }

        var scale = 1 / bottom.Content;
        return new Ratio(top * scale, bottom * scale);
    }

    private static bool IsExp(Factor factor) => factor.Atom.Kind == AtomKind.Exp;

    private static bool IsReducible(Factor factor) =>
        factor.Atom.Kind switch
        {
            AtomKind.Prime or AtomKind.Radicand => factor.Power >= 1,
            AtomKind.Imaginary => factor.Power >= 2,
            AtomKind.Algebraic => factor.Power >= factor.Atom.Equation.Length - 1,
            AtomKind.Function => factor.Power >= 2 && factor.Atom.Name is "sin" or "abs",
            _ => false,
        };

    private static Ratio? Reduce(Factor factor)
    {
        if (!IsReducible(factor))
        {
            return null;
        }

        var atom = factor.Atom;
        var (order, value) = atom.Kind switch
        {
            AtomKind.Prime => (1, atom.Value),
            AtomKind.Radicand => (1, atom.Argument!),
            AtomKind.Imaginary => (2, -1),
            AtomKind.Algebraic => (atom.Equation.Length - 1, LowerPowers(atom)),
            _ => (2, atom.Name == "abs" ? atom.Argument!.Pow(2) : 1 - Ratio.Of(Atom.Function("cos", atom.Argument!), 2)),
        };
        var times = (factor.Power / order).Floor();
        return value.Pow(times) * Ratio.Of(atom, factor.Power - (times * order));
    }

    private static Ratio LowerPowers(Atom root) =>
        Poly.Sum(
            root.Equation[..^1]
                .Select((coefficient, power) => new Term(new Monomial(root, power), Rational.Of(-coefficient, root.Equation[^1])))
        );

    /// <summary>What to multiply a denominator by to clear a surd or i from it, or null if none can go.</summary>
    private static Poly? Rationaliser(Poly bottom)
    {
        if (!bottom.Any(static factor => factor.Atom.Kind is AtomKind.Prime or AtomKind.Imaginary or AtomKind.Radicand))
        {
            return null;
        }

        foreach (var (atom, power) in bottom.CommonMonomial.Span)
        {
            if (atom.Kind is AtomKind.Prime or AtomKind.Imaginary)
            {
                return new Poly(new Monomial(atom, atom.Kind == AtomKind.Prime ? 1 - power : 1), 1);
            }
        }

        if (
            bottom.Any(static f =>
                f.Atom.Kind != AtomKind.Imaginary
                && (
                    f.Power != Rational.Of(1, 2) || f.Atom.Kind is not (AtomKind.Prime or AtomKind.Radicand) || !f.Atom.IsConstant
                )
            )
        )
        {
            return null;
        }

        // The longest key is the outermost root, whose square brings in only inner ones.
        var outermost = bottom.Atoms.MaxBy(atom => atom.Key.Length)!;
        return Poly.Sum(
            bottom.Terms.Select(term =>
                term.Monomial.PowerOf(outermost).IsZero ? term : term with { Coefficient = -term.Coefficient }
            )
        );
    }
}
