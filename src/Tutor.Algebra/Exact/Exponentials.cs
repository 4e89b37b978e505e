namespace Tutor.Algebra.Exact;

/// <summary>The normal forms of exp and ln: exp splits over sums, and ln over factors known to be positive.</summary>
public static class Exponentials
{
    public static Ratio Exp(Ratio x)
    {
        if (x.IsComplex && x.Parts() is var (re, im) && !re.IsComplex && !im.IsComplex)
        {
            return Exp(re) * (Trigonometry.Wave("cos", im) + (Ratio.I * Trigonometry.Wave("sin", im)));
        }

        if (x.Bottom.Terms.Count > 1)
        {
            return Ratio.Of(Atom.Exp(x / x.Top.Content), x.Top.Content);
        }

        var product = Ratio.One;
        foreach (var (monomial, coefficient) in x.Top.Span)
        {
            var unit = Reduction.Of(new Poly(monomial, 1), x.Bottom);
            product *=
                unit
                    is
                {
                    Bottom.IsOne: true,
                    Top.Terms: [{ Coefficient.IsOne: true, Monomial.Factors: [{ Atom.Name: "ln", Power.IsOne: true } log] }]
                }
                && log.Atom.Argument is { } argument
                    ? argument.Pow(coefficient)
                    : new Ratio(new Poly(new Monomial(Atom.Exp(unit), coefficient), 1), Poly.One);
        }

        return product;
    }

    public static Ratio Ln(Ratio x)
    {
        if (x.IsZero)
        {
            throw new UndefinedException("The logarithm of zero is undefined.");
        }

        var (top, topRest) = SplitPositive(x.Top);
        var (bottom, bottomRest) = SplitPositive(x.Bottom);
        return top
            - bottom
            + (((Ratio)bottomRest).Sign > 0 ? Whole(topRest) - Whole(bottomRest) : Whole(Reduction.Of(topRest, bottomRest)));
    }

    /// <summary>The logarithm of the factors that are certainly positive, and what is left.</summary>
    private static (Ratio Log, Poly Others) SplitPositive(Poly poly)
    {
        var content = poly.Content.Abs;
        var positive = poly.CommonMonomial.Where(factor => Signs.Of(factor.Atom) > 0);
        var log = Ratio.Sum(Primes.Of(content).Select(prime => prime.Power * Whole(prime.Atom.Value)));
        foreach (var (atom, power) in positive.Span)
        {
            log +=
                power
                * atom.Kind switch
                {
                    AtomKind.Exp => atom.Argument!,
                    AtomKind.Prime => Whole(atom.Value),
                    AtomKind.Radicand => Ln(atom.Argument!),
                    _ => Whole(Ratio.Of(atom, 1)),
                };
        }

        return (log, poly.Over(positive) * (1 / content));
    }

    private static Ratio Whole(Ratio x) => x.AsRational is { IsOne: true } ? 0 : Ratio.Of(Atom.Function("ln", x), 1);
}
