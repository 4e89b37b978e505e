using System.Numerics;

namespace Tutor.Algebra.Exact;

/// <summary>Factors a square-free polynomial by multiplying out groups of its roots and trying the result as a divisor.</summary>
internal static class IntegerFactoring
{
    private const int MaxSearchDegree = 14;

    public static List<IntegerPoly> Of(IntegerPoly poly)
    {
        if (poly.Degree == 2)
        {
            var (c, b, a) = (poly.Coefficients[0], poly.Coefficients[1], poly.Lead);
            var discriminant = (b * b) - (4 * a * c);
            return discriminant.Sign > 0 && Primes.Root(discriminant, 2) is var root && root * root == discriminant
                ? [IntegerPoly.From([b + root, 2 * a]), IntegerPoly.From([b - root, 2 * a])]
                : [poly];
        }

        var (factors, rest, lead) = (new List<IntegerPoly>(), poly, (Rational)poly.Lead);
        var roots = RootIsolation.Roots(poly, poly.Bits + 16);
        roots.RemoveAll(root => TakeOut([-root * lead, lead]));
        foreach (
            var (first, second) in roots.SelectMany((first, index) => roots.Skip(index + 1).Select(second => (first, second)))
        )
        {
            TakeOut([first * second * lead, -(first + second) * lead, lead]);
        }

        if (rest.Degree is >= 4 and <= MaxSearchDegree && rest.Bits < 40)
        {
            var complexRoots = ComplexRoots(rest);
            foreach (
                var subset in Enumerable
                    .Range(1, (1 << complexRoots.Length) - 2)
                    .Select(subset => (uint)subset)
                    .OrderBy(BitOperations.PopCount)
            )
            {
                if (
                    BitOperations.PopCount(subset) * 2 <= rest.Degree
                    && Expand(complexRoots, subset, (double)poly.Lead) is { } coefficients
                )
                {
                    TakeOut(coefficients);
                }
            }
        }

        return rest.Degree > 0 ? [.. factors, rest] : factors;

        bool TakeOut(Rational[] nearlyWhole)
        {
            var candidate = IntegerPoly.From(nearlyWhole.Select(coefficient => coefficient.Round()));
            var (quotient, remainder) = rest.Divide(candidate);
            if (remainder.Degree < 0)
            {
                factors.Add(candidate);
                rest = quotient;
            }

            return remainder.Degree < 0;
        }
    }

    /// <summary>All the roots, to about double precision, by the Durand–Kerner iteration.</summary>
    private static Complex[] ComplexRoots(IntegerPoly poly)
    {
        var monic = poly.Coefficients.Select(coefficient => (double)coefficient / (double)poly.Lead).Reverse().ToArray();
        var radius = 1 + monic.Skip(1).Select((coefficient, k) => Math.Pow(Math.Abs(coefficient), 1.0 / (k + 1))).Max();
        var roots = Enumerable
            .Range(0, poly.Degree)
            .Select(k => Complex.FromPolarCoordinates(radius, 0.4 + (Math.Tau * k / poly.Degree)))
            .ToArray();
        WorkLimit.Spend(20 * poly.Degree * poly.Degree);
        for (var sweep = 0; sweep < 150 * roots.Length; sweep++)
        {
            var (index, z) = (sweep % roots.Length, roots[sweep % roots.Length]);
            var gaps = roots.Where((_, other) => other != index).Aggregate(Complex.One, (product, root) => product * (z - root));
            roots[index] -= monic.Aggregate(Complex.Zero, (sum, coefficient) => (sum * z) + coefficient) / gaps;
        }

        return roots;
    }

    /// <summary>The coefficients of the polynomial with the chosen roots, if they are close to whole numbers.</summary>
    private static Rational[]? Expand(Complex[] roots, uint subset, double lead)
    {
        Complex[] product = [lead];
        foreach (var root in roots.Where((_, index) => (subset >> index & 1) == 1))
        {
            product = [.. product.Prepend(0).Zip(product.Append(0), (shifted, own) => shifted - (root * own))];
        }

        return product.All(value => (value - Math.Round(value.Real)).Magnitude < 1e-3)
            ? [.. product.Select(value => (Rational)new BigInteger(Math.Round(value.Real)))]
            : null;
    }
}
