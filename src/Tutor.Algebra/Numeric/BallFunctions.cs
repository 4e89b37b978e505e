using System.Numerics;

namespace Tutor.Algebra.Numeric;

/// <summary>The primitive functions on balls. Unless complex values are allowed, leaving the reals is undefined.</summary>
internal static class BallFunctions
{
    private const double Ln2 = 0.6931471805599453;

    public static Ball Apply(string name, Ball x, bool complex) =>
        !x.IsKnown
            ? x
            : name switch
            {
                "exp" => Exp(x),
                "ln" => Ln(x, complex),
                "abs" => x.Modulus(),
                "sin" => Wave(x, Complex.Sin(x.Centre)),
                "cos" => Wave(x, Complex.Cos(x.Centre)),
                _ when !x.IsReal => Ball.Unknown,
                "sign" => x.Sign ?? (x.Radius == 0 ? 0 : Ball.Unknown),
                "floor" => Math.Floor(x.Value - x.Error) == Math.Floor(x.Value + x.Error) ? Math.Floor(x.Value) : Ball.Unknown,
                "atan" => Monotone(Math.Atan, x.Value, x.Error),
                _ => Math.Abs(x.Value) > 1 + (4 * x.Error)
                    ? Ball.Undefined
                    : Monotone(v => Math.Asin(Math.Clamp(v, -1, 1)), x.Value, x.Error),
            };

    public static Ball Pow(Ball x, long exponent)
    {
        Ball result = x.IsKnown ? 1 : x;
        for (var (rest, square) = (Math.Abs(exponent), x); rest > 0; rest >>= 1)
        {
            result = (rest & 1) == 1 ? result * square : result;
            square = rest > 1 ? square * square : square;
        }

        return exponent < 0 ? 1 / result : result;
    }

    /// <summary>An odd root of a negative number is the real one.</summary>
    public static Ball Pow(Ball x, Rational exponent, bool complex) =>
        exponent.AsInt is { } whole ? Pow(x, whole)
        : x.Sign < 0 && !exponent.Denominator.IsEven
            ? (exponent.Numerator.IsEven ? 1 : -1) * Pow(-x, Ball.From(exponent), complex)
        : Pow(x, Ball.From(exponent), complex);

    public static Ball Pow(Ball x, Ball exponent, bool complex)
    {
        if (!x.IsKnown || !exponent.IsKnown)
        {
            return x + exponent;
        }

        var whole = Math.Round(exponent.Value);
        if (
            exponent.IsReal
            && exponent.Error < 1e-9
            && Math.Abs(exponent.Value - whole) <= exponent.Error
            && Math.Abs(whole) < 1e9
        )
        {
            return Pow(x, (long)whole);
        }

        if (!x.IsNonZero)
        {
            return exponent.Sign > 0 ? Ball.Of(0, 0, Math.Pow(5 * x.Error, exponent.Value)) : Ball.Unknown;
        }

        return x.Sign < 0 && Math.Abs(exponent.Value - whole) <= exponent.Error
            ? Ball.Unknown
            : Apply("exp", exponent * Ln(x, complex), complex);
    }

    private static Ball Exp(Ball x)
    {
        if (x.Sign < 0 && x.Error > 20)
        {
            return Ball.Of(0, 0, 1, Math.Max(-Ball.MaxScale, Math.Ceiling(x.Value / 2)));
        }

        var (re, im) = (x.Centre.Real, x.Centre.Imaginary);
        var error = x.Error + (Ball.Epsilon * (2 + Math.Abs(re) + Math.Abs(im)));
        if (!(error <= 21))
        {
            return Ball.Unknown;
        }

        var scale = Math.Abs(re) < 200 ? 0 : Math.Floor(re / Ln2);
        var size = Math.Exp(re - (scale * Ln2));
        var radius = size * (error < 0.01 ? 1.01 * error : Math.Exp(error) - 1);
        return im == 0 ? Ball.Of(size, 0, radius, scale) : Ball.Of(size * Math.Cos(im), size * Math.Sin(im), radius, scale);
    }

    private static Ball Ln(Ball x, bool complex)
    {
        if (!x.IsNonZero)
        {
            return Ball.Unknown;
        }

        if (!complex && x.Re < 0)
        {
            return Ball.Undefined;
        }

        var re = Math.Log(x.Length) + (x.Scale * Ln2);
        var im = x.IsReal ? (x.Re < 0 ? Math.PI : 0) : Math.Atan2(x.Im, x.Re);
        return Ball.Of(re, im, (x.Radius / (x.Length - x.Radius)) + (2 * Ball.Epsilon * (Math.Abs(re) + Math.Abs(im))));
    }

    private static Ball Wave(Ball x, Complex value) =>
        x.Im == 0 && !(x.Error < 1)
            ? Ball.Of(0, 0, 1)
            : Ball.Of(
                value.Real,
                value.Imaginary,
                (x.Error * Math.Cosh(Math.Abs(x.Centre.Imaginary) + x.Error)) + (2 * Ball.Epsilon * value.Magnitude)
            );

    private static Ball Monotone(Func<double, double> function, double x, double error)
    {
        var value = function(x);
        return Ball.Of(value, 0, Math.Abs(function(x + error) - function(x - error)) + (2 * Ball.Epsilon * Math.Abs(value)));
    }
}
