namespace Tutor.Algebra.Exact;

public static class Elimination
{
    /// <summary>
    /// A polynomial without the atom that vanishes wherever both do, by the subresultant sequence.
    /// It is zero only if they share a factor with the atom in it.
    /// </summary>
    public static Poly Eliminate(Poly a, Poly b, Atom atom)
    {
        if (a.Degree(atom) < b.Degree(atom))
        {
            (a, b) = (b, a);
        }

        var (lead, scale) = (Poly.One, Poly.One);
        while (!b.Degree(atom).IsZero)
        {
            var drop = (a.Degree(atom) - b.Degree(atom)).AsInt!.Value;
            (a, b) = (b, PseudoRemainder(a, b, atom).DivideExactly(lead * scale.Pow(drop)) ?? throw new TooLargeException());
            lead = a.Coefficients(atom)[^1];
            scale = drop == 0 ? scale : lead.Pow(drop).DivideExactly(scale.Pow(drop - 1)) ?? throw new TooLargeException();
        }

        return b;
    }

    /// <summary>The quotient and remainder of polynomials given by their coefficients, lowest first.</summary>
    public static (Ratio[] Quotient, Ratio[] Remainder) Divide(Ratio[] dividend, Ratio[] divisor)
    {
        var rest = dividend.ToArray();
        var quotient = new Ratio[Math.Max(0, dividend.Length - divisor.Length + 1)];
        for (var power = quotient.Length - 1; power >= 0; power--)
        {
            quotient[power] = rest[power + divisor.Length - 1] / divisor[^1];
            for (var offset = 0; offset < divisor.Length; offset++)
            {
                rest[power + offset] -= quotient[power] * divisor[offset];
            }
        }

        return (quotient, Trim(rest));
    }

    /// <summary>Drops leading coefficients that are zero, also those whose nested roots hide it.</summary>
    public static Ratio[] Trim(Ratio[] coefficients) =>
        coefficients[..(Array.FindLastIndex(coefficients, value => !value.IsZero && !(value.IsConstant && value.Sign == 0)) + 1)];

    public static Ratio Evaluate(IEnumerable<Ratio> coefficients, Ratio x) =>
        coefficients.Reverse().Aggregate(Ratio.Zero, (sum, next) => (sum * x) + next);

    private static Poly PseudoRemainder(Poly a, Poly b, Atom atom)
    {
        var divisor = b.Coefficients(atom);
        for (var degree = a.Degree(atom).AsInt!.Value; degree >= divisor.Length - 1; degree--)
        {
            var top = a.Coefficients(atom).ElementAtOrDefault(degree) ?? Poly.Zero;
            a = (a * divisor[^1]) - (b * top).Times(new Monomial(atom, degree - divisor.Length + 1), 1);
        }

        return a;
    }
}
