using System.Numerics;

namespace Tutor.Algebra.Exact;

/// <summary>Fractions as people write them in base ten.</summary>
public static class Decimals
{
    private const int Tabled = 20;

    private static readonly Rational[] Powers = Tabulate();

    public static Rational PowerOfTen(int exponent) =>
        exponent is >= -Tabled and <= Tabled ? Powers[exponent + Tabled] : ((Rational)10).Pow(exponent);

    /// <summary>Reads digits with an optional point and exponent, keeping the place of the last digit.</summary>
    public static Number Parse(ReadOnlySpan<char> text)
    {
        var exponent = 0;
        if (text.IndexOfAny('e', 'E') is >= 0 and var mark)
        {
            exponent =
                int.TryParse(text[(mark + 1)..], out var typed) && typed is > -5000 and < 5000
                    ? typed
                    : throw new TooLargeException();
            text = text[..mark];
        }

        if (text.IndexOf('.') is >= 0 and var point)
        {
            exponent -= text.Length - point - 1;
            text = string.Concat(text[..point], text[(point + 1)..]);
        }

        Rational digits = int.TryParse(text, out var small) ? small : BigInteger.Parse(text);
        return new Number(exponent == 0 ? digits : digits * PowerOfTen(exponent), exponent);
    }

    /// <summary>The double to this many significant figures.</summary>
    public static Rational From(double value, int figures = 15) =>
        double.IsFinite(value) ? Parse(value.ToString($"E{figures - 1}")).Value : throw new TooLargeException();

    /// <summary>The power of ten of the first significant digit: 2 for 345, and −1 for 0.5. The value is not zero.</summary>
    public static int Magnitude(Rational value)
    {
        var (mantissa, exponent) = value.Abs.ToBinary();
        var guess = (int)Math.Floor(Math.Log10(mantissa) + (exponent * Math.Log10(2)));
        return value.Abs < PowerOfTen(guess) ? guess - 1
            : value.Abs >= PowerOfTen(guess + 1) ? guess + 1
            : guess;
    }

    /// <summary>How many decimal places write the value exactly, or null if it never ends.</summary>
    public static int? Places(Rational value)
    {
        var (rest, places) = (value.Denominator, 0);
        for (; !rest.IsOne; places++)
        {
            var common = BigInteger.GreatestCommonDivisor(rest, 10);
            if (common.IsOne)
            {
                return null;
            }

            rest /= common;
        }

        return places;
    }

    public static Number Round(Rational value, int places) =>
        new((value * PowerOfTen(places)).Round() / PowerOfTen(places), -places);

    public static Number ToFigures(Rational value, int figures)
    {
        if (value.IsZero)
        {
            return new Number(0);
        }

        // Rounding 9.996 up to 10.0 moves the first digit, and with it the last.
        var rounded = Round(value, figures - 1 - Magnitude(value)).Value;
        return Round(rounded, figures - 1 - Magnitude(rounded));
    }

    public static string Write(Rational value, int places)
    {
        var digits = (value.Abs * PowerOfTen(places)).Round().ToString().PadLeft(places + 1, '0');
        return (value.Sign < 0 ? "-" : "") + (places == 0 ? digits : digits.Insert(digits.Length - places, "."));
    }

    /// <summary>The fraction with the smallest denominator in a closed interval.</summary>
    public static Rational Simplest(Rational low, Rational high)
    {
        if (low.Sign <= 0)
        {
            return high.Sign >= 0 ? 0 : -Simplest(-high, -low);
        }

        var whole = low.Floor();
        return whole == low ? low
            : whole + 1 <= high ? whole + 1
            : whole + (1 / Simplest(1 / (high - whole), 1 / (low - whole)));
    }

    /// <summary>A number with few digits between two others, and well clear of both, since they may be estimates.</summary>
    public static Rational Between(Rational low, Rational high)
    {
        for (var places = -Magnitude(high - low) - 1; ; places++)
        {
            var candidate = Round((low + high) / 2, places).Value;
            if ((2 * candidate - low - high).Abs < (high - low) / 2)
            {
                return candidate;
            }
        }
    }

    private static Rational[] Tabulate()
    {
        var powers = new Rational[(2 * Tabled) + 1];
        for (var exponent = -Tabled; exponent <= Tabled; exponent++)
        {
            powers[exponent + Tabled] = ((Rational)10).Pow(exponent);
        }

        return powers;
    }
}
