namespace Tutor.Algebra.Exact;

/// <summary>Decides signs. Letters declared positive are used; zeros at isolated values of the letters are ignored.</summary>
internal static class Signs
{
    public static int? Of(Ratio x) =>
        x.AsRational is { } value ? value.Sign
        : x.IsComplex ? null
        : Of(x.Top) * Of(x.Bottom);

    /// <summary>Also takes even powers of letters as positive, which they are except where a letter is zero.</summary>
    public static int? Mostly(Ratio x) =>
        Of(x)
        ?? Of(
            x.MapAtoms(factor =>
                factor is { Atom.Letter: { } letter, Power.Numerator.IsEven: true }
                    ? Ratio.From(new Symbol("#" + letter.Name, true)).Pow(factor.Power)
                    : null
            )
        );

    public static int? Of(Atom atom) =>
        atom.Kind switch
        {
            AtomKind.Prime or AtomKind.Pi or AtomKind.Exp => 1,
            AtomKind.Letter => atom.Letter!.Positive ? 1 : null,
            AtomKind.Algebraic => atom.Value.Sign,
            AtomKind.Radicand => atom.Argument!.Sign > 0 ? 1 : null,
            AtomKind.Function when atom.Name == "abs" => 1,
            AtomKind.Function when atom.Name == "ln" && atom.Argument!.Sign > 0 => (atom.Argument - 1).Sign,
            _ => null,
        };

    private static int? Of(Poly poly)
    {
        if (!poly.Any(static factor => !factor.Atom.IsConstant))
        {
            return poly.AsRational?.Sign ?? Estimates.Of(new Ratio(poly, Poly.One)).Sign ?? (Estimates.Vanishes(poly) ? 0 : null);
        }

        // Terms that differ only by constants, as in (1 - ln 2)x, are judged together.
        var signs = poly
            .Terms.GroupBy(term => new Ratio(new Poly(term.Monomial.Where(factor => !factor.Atom.IsConstant), 1), Poly.One).Key)
            .Select(group =>
                Of(Poly.Sum(group.Select(term => term with { Monomial = term.Monomial.Where(factor => factor.Atom.IsConstant) })))
                * Of(group.First().Monomial.Where(factor => !factor.Atom.IsConstant))
            )
            .Distinct()
            .ToList();
        return signs is [{ } only] ? only : OfSurd(poly);
    }

    /// <summary>In a + b√w with a and b of opposite signs, the larger square wins.</summary>
    private static int? OfSurd(Poly poly)
    {
        var half = Rational.Of(1, 2);
        return
            poly.Atoms.FindLast(atom => atom.Kind == AtomKind.Radicand && poly.Step(atom) == half) is { } root
            && poly.Coefficients(root, half) is [var a, var b]
            && Of(a) is { } sign
            && Of(b) == -sign
            ? sign * ((Ratio)(a * a) - ((Ratio)(b * b) * root.Argument!)).Sign
            : null;
    }

    // An even power of a letter that may be zero is not called positive: ln(x²) must not become 2 ln x.
    private static int? Of(Monomial monomial) => monomial.Factors.Aggregate((int?)1, (sign, factor) => sign
            * (
                factor.Atom.Kind == AtomKind.Radicand && factor.Power.Denominator.IsEven ? 1
                : Of(factor.Atom) is 1 ? 1
                : null
            ));
}
