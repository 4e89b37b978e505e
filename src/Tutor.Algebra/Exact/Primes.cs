using System.Numerics;

namespace Tutor.Algebra.Exact;

/// <summary>Factors numbers by trial division. A large cofactor stands in for a prime, which is safe but not canonical.</summary>
internal static class Primes
{
    private const int TrialLimit = 20_000;

    public static bool IsCertain(Rational factor) => factor.Sign > 0 && factor < TrialLimit * TrialLimit;

    /// <summary>The primes of a positive fraction, with negative powers for its denominator.</summary>
    public static IEnumerable<Factor> Of(Rational value) => Of(value.Numerator, 1).Concat(Of(value.Denominator, -1));

    /// <summary>The largest whole number whose power is at most the value.</summary>
    public static BigInteger Root(BigInteger value, int index)
    {
        var root = BigInteger.One << (int)((value.GetBitLength() / index) + 1);
        while (
            !value.IsZero && (((index - 1) * root) + (value / BigInteger.Pow(root, index - 1))) / index is var next && next < root
        )
        {
            WorkLimit.Spend(1 + (value.GetBitLength() / 64));
            root = next;
        }

        return value.IsZero ? 0 : root;
    }

    private static List<Factor> Of(BigInteger value, int sign)
    {
        var factors = new List<Factor>();
        var trial = 2;
        for (; trial < TrialLimit && trial * trial <= value; trial += trial == 2 ? 1 : 2)
        {
            var power = 0;
            for (; (value % trial).IsZero; value /= trial)
            {
                power += sign;
            }

            if (power != 0)
            {
                factors.Add(new(Atom.Prime(trial), power));
            }
        }

        WorkLimit.Spend(trial / 32 * (1 + (value.GetBitLength() / 256)));
        while (trial >= TrialLimit && !value.IsOne && Root(value, 2) is var root && root * root == value)
        {
            (value, sign) = (root, 2 * sign);
        }

        return value.IsOne ? factors : [.. factors, new(Atom.Prime(value), sign)];
    }
}
