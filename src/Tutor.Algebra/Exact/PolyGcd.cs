using System.Numerics;

namespace Tutor.Algebra.Exact;

/// <summary>
/// Greatest common divisors by the heuristic method: put a large integer for one atom, recurse, read the answer's
/// coefficients off as digits, and confirm by division. On failure the result is 1, which is still a common divisor.
/// </summary>
public static class PolyGcd
{
    private const int MaxDegree = 120;

    /// <summary>The divisor is primitive.</summary>
    public static Poly Of(Poly a, Poly b)
    {
        if (a.IsZero || b.IsZero)
        {
            return (a + b).Primitive;
        }

        var (first, second) = (a.CommonMonomial, b.CommonMonomial);
        var shared = Monomial.Gcd(first, second).Where(factor => factor.Atom.Kind != AtomKind.Exp);
        (a, b) = (a.Over(first).Primitive, b.Over(second).Primitive);
        return (a.Equals(b) ? a : Heuristic(a, b)?.Primitive ?? Poly.One).Times(shared, 1);
    }

    /// <summary>The part of a polynomial that does not involve the atom.</summary>
    public static Poly ContentIn(Poly poly, Atom atom) =>
        poly
            .Terms.GroupBy(term => term.Monomial.PowerOf(atom))
            .Select(group => Poly.Sum(group.Select(term => term with { Monomial = term.Monomial.Without(atom) })))
            .OrderBy(coefficient => coefficient.Terms.Count)
            .Aggregate(Poly.Zero, (gcd, coefficient) => gcd.IsOne ? gcd : Of(gcd, coefficient));

    /// <summary>The polynomial with an integer in place of atom^step.</summary>
    internal static Poly Pack(Poly poly, Atom atom, Rational step, BigInteger radix) =>
        poly.Coefficients(atom, step).Reverse().Aggregate(Poly.Zero, (sum, coefficient) => (sum * (Rational)radix) + coefficient);

    /// <summary>Undoes <see cref="Pack"/> for coefficients smaller than half the radix.</summary>
    internal static Poly Unpack(Poly packed, Atom atom, Rational step, BigInteger radix)
    {
        var terms = new List<Term>();
        foreach (var (monomial, coefficient) in packed.Span)
        {
            var power = 0;
            for (var rest = coefficient; !rest.IsZero; power++)
            {
                var carry = (rest / radix).Round();
                terms.Add(new(monomial * new Monomial(atom, power * step), rest - (carry * radix)));
                rest = carry;
            }
        }

        return Poly.Sum(terms);
    }

    internal static BigInteger Height(Poly poly) => poly.Terms.Max(term => term.Coefficient.Abs.Numerator);

    /// <summary>The gcd over the integers of polynomials with whole coefficients.</summary>
    private static Poly? Heuristic(Poly a, Poly b)
    {
        var content = Rational.Gcd(a.Content, b.Content);
        if (a.IsZero || b.IsZero || !a.Atoms.Intersect(b.Atoms).Any())
        {
            return a.IsZero || b.IsZero ? null : (Poly)content;
        }

        (a, b) = (a.Primitive, b.Primitive);
        if ((a.Atoms.Except(b.Atoms).FirstOrDefault() ?? b.Atoms.Except(a.Atoms).FirstOrDefault()) is { } lone)
        {
            return Of(ContentIn(a, lone), ContentIn(b, lone)) * content;
        }

        var atom = a.Atoms[0];
        var step = Rational.Gcd(a.Step(atom), b.Step(atom));

        // A linear polynomial in one atom, the usual denominator, has no factor but itself.
        if (b.Terms is [{ Monomial.Factors: [var only] }, { Monomial.IsOne: true }] && only.Power == step)
        {
            return (a.DivideExactly(b) is null ? Poly.One : b) * content;
        }

        var degree = Rational.Max(a.Degree(atom), b.Degree(atom)) / step;
        var radix = (2 * BigInteger.Min(Height(a), Height(b))) + 29;
        for (var attempt = 0; attempt < 5 && degree <= MaxDegree && degree * (int)radix.GetBitLength() < 30_000; attempt++)
        {
            if (
                Heuristic(Pack(a, atom, step, radix), Pack(b, atom, step, radix)) is { } packed
                && Unpack(packed, atom, step, radix).Primitive is var candidate
                && candidate.CommonMonomial.Factors.All(factor => Divides(factor, a) && Divides(factor, b))
                && a.DivideExactly(candidate) is not null
                && b.DivideExactly(candidate) is not null
            )
            {
                return candidate * content;
            }

            radix = (radix * radix / Primes.Root(radix, 2)) + 1;
        }

        return null;
    }

    private static bool Divides(Factor factor, Poly poly) => poly.CommonMonomial.PowerOf(factor.Atom) >= factor.Power;
}
