using System.Numerics;

namespace Tutor.Algebra.Exact;

/// <summary>Finds every real root of a square-free polynomial: Sturm's count separates them, however close, and bisection refines them.</summary>
internal static class RootIsolation
{
    /// <param name="bits">The precision wanted, both absolute and relative to the smallest root.</param>
    public static List<Rational> Roots(IntegerPoly poly, int bits)
    {
        if (poly.Degree <= 1)
        {
            return poly.Degree == 1 ? [Rational.Of(-poly.Coefficients[0], poly.Lead)] : [];
        }

        List<IntegerPoly> chain = [poly, poly.Derivative()];
        while (chain[^1].Degree > 0)
        {
            chain.Add(chain[^2].Divide(chain[^1]).Remainder.Negated());
        }

        var roots = new List<Rational>();
        var bound = (Rational)(BigInteger.One << (poly.Bits - (int)BigInteger.Abs(poly.Lead).GetBitLength() + 2));
        var pending = new Stack<(Rational Low, int LowChanges, Rational High, int HighChanges)>();
        pending.Push((-bound, SignChanges(chain, -bound), bound, SignChanges(chain, bound)));
        while (pending.TryPop(out var range))
        {
            var (low, lowChanges, high, highChanges) = range;
            if (lowChanges - highChanges == 1)
            {
                roots.Add(Refine(poly, low, high, bits + poly.Bits));
            }
            else if (lowChanges > highChanges)
            {
                var middle = (low + high) / 2;
                var changes = SignChanges(chain, middle);
                pending.Push((middle, changes, high, highChanges));
                pending.Push((low, lowChanges, middle, changes));
            }
        }

        return roots;
    }

    private static int SignChanges(List<IntegerPoly> chain, Rational x)
    {
        var signs = chain.Select(poly => poly.SignAt(x)).Where(sign => sign != 0).ToList();
        return signs.Zip(signs.Skip(1)).Count(pair => pair.First != pair.Second);
    }

    /// <summary>The one root above low and at most high.</summary>
    private static Rational Refine(IntegerPoly poly, Rational low, Rational high, int bits)
    {
        var scale = BigInteger.Max(low.Denominator, high.Denominator) << bits;
        var (below, above) = ((low * scale).Numerator, (high * scale).Numerator);
        var signAbove = poly.SignAt(high);
        while (signAbove != 0 && above - below > 1)
        {
            var middle = (below + above) >> 1;
            var sign = poly.SignAt(middle, scale);
            (below, above, signAbove) = sign == -signAbove ? (middle, above, signAbove) : (below, middle, sign);
        }

        return Rational.Of(above, scale);
    }
}
