using System.Numerics;

namespace Tutor.Algebra.Exact;

/// <summary>Numerical values of constants in normal form. Algebraic numbers get as many digits as cancellation takes.</summary>
internal static class Estimates
{
    /// <summary>The precision that an <see cref="AtomKind.Algebraic"/> value can be relied on for.</summary>
    private const int Bits = 256;

    public static Ball Of(Ratio x) => Of(x.Top) / Of(x.Bottom);

    /// <summary>Whether an algebraic number with nested roots cancels to sixty digits, and so is taken for zero.</summary>
    public static bool Vanishes(Poly poly) => Precise(poly, Bits) is var (value, size) && IsNoise(value, size, Bits);

    private static bool IsNoise(Rational value, Rational size, int bits) => value.Abs * (BigInteger.One << (bits - 50)) < size;

    private static Ball Of(Poly poly)
    {
        Ball sum = 0;
        foreach (var (monomial, coefficient) in poly.Span)
        {
            sum += monomial.Factors.Aggregate(Ball.From(coefficient), (product, factor) => product * Of(factor));
        }

        if (sum.Radius <= 1e-13 * sum.Length)
        {
            return sum;
        }

        // A sum of plain surds in normal form is never zero, so more digits always settle it.
        var limit = poly.Any(factor => factor.Atom.Kind != AtomKind.Prime) ? Bits : 16 * Bits;
        for (var bits = Bits; bits <= limit && Precise(poly, bits) is var (value, size); bits *= 4)
        {
            if (!IsNoise(value, size, bits))
            {
                return Ball.From(value) * Ball.Of(1, 0, 1e-15);
            }
        }

        return sum;
    }

    private static Ball Of(Factor factor)
    {
        var (atom, power) = factor;
        return atom.Kind == AtomKind.Exp
            ? BallFunctions.Apply("exp", Of(atom.Argument!) * Ball.From(power), true)
            : BallFunctions.Pow(Of(atom), power, true);
    }

    private static Ball Of(Atom atom) =>
        atom.Kind switch
        {
            AtomKind.Prime or AtomKind.Algebraic => Ball.From(atom.Value),
            AtomKind.Pi => Ball.Of(Math.PI, 0, Ball.Epsilon * Math.PI),
            AtomKind.Imaginary => Ball.Of(0, 1, 0),
            AtomKind.Radicand => Of(atom.Argument!),
            AtomKind.Function => BallFunctions.Apply(atom.Name, Of(atom.Argument!), true),
            AtomKind.Power => BallFunctions.Pow(Of(atom.Argument!), Of(atom.Exponent!), true),
            _ => throw new MathException($"'{atom.Name}' has no value here, and a number is needed."),
        };

    /// <summary>The value, and the sum of the sizes of the terms; null unless it is a real algebraic number.</summary>
    private static (Rational Value, Rational Size)? Precise(Poly poly, int bits)
    {
        var (sum, size) = ((Rational)0, (Rational)0);
        foreach (var (monomial, coefficient) in poly.Span)
        {
            if (
                monomial.Factors.Aggregate((Rational?)coefficient, (product, factor) => product * Precise(factor, bits))
                is not { } term
            )
            {
                return null;
            }

            (sum, size) = (sum + term, size + term.Abs);
        }

        return (sum, size);
    }

    private static Rational? Precise(Factor factor, int bits)
    {
        var (atom, power) = factor;
        var @base =
            atom.Kind is AtomKind.Prime or AtomKind.Algebraic ? atom.Value
            : atom.Kind == AtomKind.Radicand
                ? Precise(atom.Argument!.Top, bits)?.Value / Precise(atom.Argument.Bottom, bits)?.Value
            : null;
        if (@base is not { IsZero: false } value || power.Denominator > 12 || (value.Sign < 0 && !power.IsInteger))
        {
            return null;
        }

        var (raised, index) = (value.Pow((int)power.Numerator), (int)power.Denominator);
        var shift = bits + (int)Math.Max(0, raised.Denominator.GetBitLength() - raised.Abs.Numerator.GetBitLength());
        return raised.Sign
            * Rational.Of(
                Primes.Root((raised.Abs.Numerator << (shift * index)) / raised.Denominator, index),
                BigInteger.One << shift
            );
    }
}
