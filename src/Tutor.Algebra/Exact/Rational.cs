using System.Numerics;
using Fractions;

namespace Tutor.Algebra.Exact;

/// <summary>An exact fraction in lowest terms. Small ones, which are nearly all, skip big-integer arithmetic.</summary>
public readonly struct Rational : IEquatable<Rational>, IComparable<Rational>
{
    private const int MaxBits = 40_000;

    private readonly int top;

    // One less than the denominator, so that the default value is zero.
    private readonly int bottomLessOne;
    private readonly Large? large;

    private Rational(int top, int bottom) => (this.top, bottomLessOne) = (top, bottom - 1);

    private Rational(Large large) => this.large = large;

    public BigInteger Numerator => large?.Value.Numerator ?? top;

    public BigInteger Denominator => large?.Value.Denominator ?? Bottom;

    public int Sign => large?.Value.Numerator.Sign ?? Math.Sign(top);

    public bool IsZero => large is null && top == 0;

    public bool IsOne => large is null && top == 1 && bottomLessOne == 0;

    public bool IsInteger => large?.Value.Denominator.IsOne ?? bottomLessOne == 0;

    public Rational Abs => Sign < 0 ? -this : this;

    /// <summary>The value as an int, if it is a whole number that fits.</summary>
    public int? AsInt => large is null && bottomLessOne == 0 ? top : null;

    private long Bottom => bottomLessOne + 1L;

    private Fraction Wide => large?.Value ?? new Fraction(top, Bottom);

    public static implicit operator Rational(int value) => Small(value, 1);

    public static implicit operator Rational(BigInteger value) => From(new Fraction(value));

    public static Rational operator +(Rational a, Rational b) =>
        a.large is null && b.large is null
            ? Small((a.top * b.Bottom) + (b.top * a.Bottom), a.Bottom * b.Bottom)
            : From(a.Wide + b.Wide);

    public static Rational operator -(Rational a) => a.large is null ? new(-a.top, (int)a.Bottom) : From(-a.Wide);

    public static Rational operator -(Rational a, Rational b) => a + -b;

    public static Rational operator *(Rational a, Rational b) =>
        a.large is null && b.large is null ? Small((long)a.top * b.top, a.Bottom * b.Bottom) : From(a.Wide * b.Wide);

    public static Rational operator /(Rational a, Rational b) =>
        b.IsZero ? throw new UndefinedException("Division by zero.")
        : a.large is null && b.large is null ? Small(a.top * b.Bottom * b.Sign, a.Bottom * Math.Abs(b.top))
        : From(a.Wide / b.Wide);

    public static bool operator ==(Rational a, Rational b) => a.Equals(b);

    public static bool operator !=(Rational a, Rational b) => !a.Equals(b);

    public static bool operator <(Rational a, Rational b) => a.CompareTo(b) < 0;

    public static bool operator >(Rational a, Rational b) => a.CompareTo(b) > 0;

    public static bool operator <=(Rational a, Rational b) => a.CompareTo(b) <= 0;

    public static bool operator >=(Rational a, Rational b) => a.CompareTo(b) >= 0;

    public static Rational Of(BigInteger numerator, BigInteger denominator) => (Rational)numerator / denominator;

    public static Rational Min(Rational a, Rational b) => a < b ? a : b;

    public static Rational Max(Rational a, Rational b) => a > b ? a : b;

    /// <summary>The largest fraction of which both are whole multiples.</summary>
    public static Rational Gcd(Rational a, Rational b) =>
        a.large is null && b.large is null
            ? Small(Gcd(Math.Abs(a.top * b.Bottom), Math.Abs(b.top * a.Bottom)), a.Bottom * b.Bottom)
            : Of(
                BigInteger.GreatestCommonDivisor(a.Numerator * b.Denominator, b.Numerator * a.Denominator),
                a.Denominator * b.Denominator
            );

    public Rational Pow(int exponent)
    {
        if (exponent is >= 0 and <= 2)
        {
            return exponent == 0 ? 1
                : exponent == 1 ? this
                : this * this;
        }

        var size = Math.Abs((long)exponent);
        if ((Math.Max(Abs.Numerator.GetBitLength(), Denominator.GetBitLength()) - 1) * size > MaxBits)
        {
            throw new TooLargeException();
        }

        var (numerator, denominator) = (BigInteger.Pow(Numerator, (int)size), BigInteger.Pow(Denominator, (int)size));
        return exponent < 0 ? Of(denominator, numerator) : Of(numerator, denominator);
    }

    public Rational Floor()
    {
        if (IsInteger)
        {
            return this;
        }

        var whole = BigInteger.Divide(Numerator, Denominator);
        return Sign < 0 ? whole - 1 : whole;
    }

    /// <summary>The nearest whole number, halves away from zero as at school.</summary>
    public Rational Round() => Sign * (Abs + Small(1, 2)).Floor();

    public double ToDouble()
    {
        if (large is null)
        {
            return top / (double)Bottom;
        }

        var (mantissa, exponent) = ToBinary();
        return Math.ScaleB(mantissa, exponent);
    }

    /// <summary>The value as mantissa × 2^exponent, which cannot overflow.</summary>
    public (double Mantissa, int Exponent) ToBinary()
    {
        if (large is null)
        {
            return (ToDouble(), 0);
        }

        var shift = (int)(Numerator.GetBitLength() - Denominator.GetBitLength()) - 64;
        return ((double)(shift >= 0 ? Numerator / (Denominator << shift) : (Numerator << -shift) / Denominator), shift);
    }

    public int CompareTo(Rational other) =>
        large is null && other.large is null ? (top * other.Bottom).CompareTo(other.top * Bottom) : Wide.CompareTo(other.Wide);

    public bool Equals(Rational other) => top == other.top && bottomLessOne == other.bottomLessOne && large == other.large;

    public override bool Equals(object? obj) => obj is Rational other && Equals(other);

    public override int GetHashCode() => HashCode.Combine(top, bottomLessOne, large);

    public override string ToString() => IsInteger ? Numerator.ToString() : $"{Numerator}/{Denominator}";

    private static Rational Small(long numerator, long denominator)
    {
        if (denominator != 1)
        {
            var common = Gcd(Math.Abs(numerator), denominator);
            (numerator, denominator) = (numerator / common, denominator / common);
        }

        return Math.Abs(numerator) <= int.MaxValue && denominator <= int.MaxValue
            ? new((int)numerator, (int)denominator)
            : new(new Large(new Fraction(numerator, denominator)));
    }

    private static Rational From(Fraction value)
    {
        var bits = Math.Max(BigInteger.Abs(value.Numerator).GetBitLength(), value.Denominator.GetBitLength());
        if (bits < 32)
        {
            return new((int)value.Numerator, (int)value.Denominator);
        }

        WorkLimit.Spend(1 + (bits * bits >> 15));
        return bits > MaxBits ? throw new TooLargeException() : new(new Large(value));
    }

    private static long Gcd(long a, long b)
    {
        while (b != 0)
        {
            (a, b) = (b, a % b);
        }

        return a;
    }

    private sealed record Large(Fraction Value);
}
