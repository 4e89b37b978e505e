using System.Numerics;

namespace Tutor.Algebra.Exact;

/// <summary>A dense polynomial in one variable, with whole coprime coefficients, lowest first.</summary>
public sealed class IntegerPoly
{
    private IntegerPoly(BigInteger[] coefficients) =>
        (Coefficients, Bits) = (
            coefficients,
            (int)coefficients.Select(value => BigInteger.Abs(value).GetBitLength()).DefaultIfEmpty().Max()
        );

    /// <summary>The degree, which is −1 for the zero polynomial.</summary>
    public int Degree => Coefficients.Length - 1;

    internal BigInteger[] Coefficients { get; }

    internal BigInteger Lead => Coefficients[^1];

    /// <summary>The length of the largest coefficient.</summary>
    internal int Bits { get; }

    /// <summary>A positive multiple of the polynomial with these coefficients.</summary>
    public static IntegerPoly From(IEnumerable<Rational> coefficients)
    {
        var list = coefficients.ToList();
        var content = list.Aggregate((Rational)0, Rational.Gcd);
        return new([.. list.Take(list.FindLastIndex(value => !value.IsZero) + 1).Select(value => (value / content).Numerator)]);
    }

    /// <summary>The top of a ratio as a polynomial in the letter, or null unless its coefficients are rational.</summary>
    public static IntegerPoly? From(Ratio ratio, Symbol letter) =>
        ratio.Top.Any(factor => factor.Atom.Letter?.Name != letter.Name || !factor.Power.IsInteger)
            ? null
            : From(ratio.Top.Coefficients(Atom.Of(letter)).Select(coefficient => coefficient.AsRational!.Value));

    public int SignAt(Rational x) => SignAt(x.Numerator, x.Denominator);

    /// <summary>The distinct real roots in ascending order, each to many more digits than a double holds.</summary>
    public List<Rational> RealRoots() => RootIsolation.Roots(SquareFree(), 64);

    internal int SignAt(BigInteger numerator, BigInteger denominator)
    {
        var digits = Math.Max(numerator.GetBitLength(), denominator.GetBitLength());
        WorkLimit.Spend(1 + (Coefficients.Length * (1 + (digits * ((digits * Degree) + Bits) / 100_000)) / 2));
        BigInteger sum = 0,
            scale = 1;
        for (var power = Degree; power >= 0; power--)
        {
            sum = (sum * numerator) + (Coefficients[power] * scale);
            scale *= denominator;
        }

        return sum.Sign;
    }

    internal IntegerPoly Derivative() =>
        From(Coefficients.Skip(1).Select((coefficient, power) => (Rational)(coefficient * (power + 1))));

    internal IntegerPoly Negated() => new([.. Coefficients.Select(BigInteger.Negate)]);

    /// <summary>Positive multiples of the quotient and the remainder.</summary>
    internal (IntegerPoly Quotient, IntegerPoly Remainder) Divide(IntegerPoly divisor)
    {
        var rest = Coefficients.Select(coefficient => (Rational)coefficient).ToArray();
        var quotient = new Rational[Math.Max(0, Degree - divisor.Degree + 1)];
        for (var power = quotient.Length - 1; power >= 0; power--)
        {
            quotient[power] = rest[power + divisor.Degree] / divisor.Lead;
            WorkLimit.Spend(divisor.Degree);
            for (var offset = 0; offset <= divisor.Degree; offset++)
            {
                rest[power + offset] -= quotient[power] * divisor.Coefficients[offset];
            }
        }

        return (From(quotient), From(rest));
    }

    internal IntegerPoly SquareFree()
    {
        var (a, b) = (this, Derivative());
        while (b.Degree >= 0)
        {
            (a, b) = (b, a.Divide(b).Remainder);
        }

        return a.Degree > 0 ? Divide(a).Quotient : this;
    }

    internal Poly ToPoly(Atom atom, Rational step) =>
        Poly.Sum(Coefficients.Select((coefficient, power) => new Term(new Monomial(atom, power * step), coefficient))).Primitive;

    /// <summary>The factors of a square-free polynomial. Those of degree one, and of degree two with real roots, are all found.</summary>
    internal List<IntegerPoly> Factors() => IntegerFactoring.Of(this);
}
