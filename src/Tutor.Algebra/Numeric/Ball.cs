using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tutor.Algebra.Numeric;

/// <summary>
/// A complex number with a running bound on its error: (Re + i Im ± Radius) × 2^Scale. The scale is zero for
/// ordinary sizes, and takes over where a double would overflow or underflow.
/// </summary>
public readonly struct Ball
{
    internal const double Epsilon = 2.3e-16;
    internal const double MaxScale = 1e15;

    private Ball(double re, double im, double radius, double scale) => (Re, Im, Radius, Scale) = (re, im, radius, scale);

    /// <summary>There is certainly no value, as for the real logarithm of −1.</summary>
    public static Ball Undefined { get; } = new(double.NaN, 0, double.PositiveInfinity, 0);

    /// <summary>There may be a value, but rounding or a pole has hidden it.</summary>
    public static Ball Unknown { get; } = new(0, 0, double.PositiveInfinity, 0);

    public double Re { get; }

    public double Im { get; }

    public double Radius { get; }

    public double Scale { get; }

    public bool IsKnown => double.IsFinite(Radius);

    public bool IsUndefined => double.IsNaN(Re);

    public bool IsReal => Math.Abs(Im) <= Radius;

    /// <summary>Whether the value differs from zero, with room to spare for the roughness of the bound.</summary>
    public bool IsNonZero => Length > 4 * Radius;

    /// <summary>The sign of a real value, or null if it may be zero.</summary>
    public int? Sign => IsNonZero && IsReal ? Math.Sign(Re) : null;

    public double Value => Unscaled(Re);

    public Complex Centre => new(Unscaled(Re), Unscaled(Im));

    public double Error => Unscaled(Radius);

    /// <summary>The modulus of the centre, before scaling.</summary>
    internal double Length => Im == 0 ? Math.Abs(Re) : Math.Sqrt((Re * Re) + (Im * Im));

    public static implicit operator Ball(double exact) => Of(exact, 0, 0);

    public static Ball operator -(Ball a) => new(-a.Re, -a.Im, a.Radius, a.Scale);

    public static Ball operator -(Ball a, Ball b) => a + -b;

    public static Ball operator +(Ball a, Ball b)
    {
        if (!a.IsKnown || !b.IsKnown)
        {
            return Failure(a, b);
        }

        if (a.Scale != b.Scale)
        {
            var scale =
                a.IsExactZero ? b.Scale
                : b.IsExactZero ? a.Scale
                : Math.Max(a.Scale, b.Scale);
            (a, b) = (a.Rescaled(scale), b.Rescaled(scale));
        }

        var (re, im) = (a.Re + b.Re, a.Im + b.Im);
        return Of(re, im, a.Radius + b.Radius + (Epsilon * (Math.Abs(re) + Math.Abs(im))), a.Scale);
    }

    public static Ball operator *(Ball a, Ball b)
    {
        if (!a.IsKnown || !b.IsKnown)
        {
            return Failure(a, b);
        }

        var (x, y) = (a.Length, b.Length);
        var radius = (x * b.Radius) + (y * a.Radius) + (a.Radius * b.Radius) + (2 * Epsilon * x * y);
        return Of((a.Re * b.Re) - (a.Im * b.Im), (a.Re * b.Im) + (a.Im * b.Re), radius, a.Scale + b.Scale);
    }

    public static Ball operator /(Ball a, Ball b)
    {
        var size = b.Length;
        if (!(size > 2 * b.Radius))
        {
            return Failure(a, b);
        }

        var radius = (b.Radius / (size * (size - b.Radius))) + (2 * Epsilon / size);
        return a * Of(b.Re / size / size, -b.Im / size / size, radius, -b.Scale);
    }

    public static Ball From(Rational value)
    {
        var (mantissa, exponent) = value.ToBinary();
        return Of(mantissa, 0, value.AsInt is null ? Epsilon * Math.Abs(mantissa) : 0, exponent);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Ball Of(double re, double im, double radius, double scale = 0)
    {
        var size = Math.Abs(re) + Math.Abs(im) + radius;
        return size == 0 || (scale == 0 && size is > 1e-100 and < 1e100)
            ? new(re, im, radius, 0)
            : new Ball(re, im, radius, scale).InRange(size);
    }

    private bool IsExactZero => Re == 0 && Im == 0 && Radius == 0;

    /// <summary>The modulus of the centre as a share of another's.</summary>
    public double Over(Ball other) => Math.ScaleB(Length / other.Length, (int)Math.Clamp(Scale - other.Scale, -5000, 5000));

    /// <summary>The error bound as a number of its own.</summary>
    public Ball Spread() => Of(Radius, 0, 0, Scale);

    public Ball Midpoint() => IsKnown ? Of(Re, Im, 0, Scale) : this;

    public Ball Modulus() => IsKnown ? new(Length, 0, Radius + (Im == 0 ? 0 : 2 * Epsilon * Length), Scale) : this;

    private static Ball Failure(Ball a, Ball b) => a.IsUndefined || b.IsUndefined ? Undefined : Unknown;

    private double Unscaled(double part) => Scale == 0 ? part : Math.ScaleB(part, (int)Math.Clamp(Scale, -5000, 5000));

    private Ball InRange(double size)
    {
        if (!double.IsFinite(size) || Scale > MaxScale)
        {
            return Unknown;
        }

        var total = Scale + Math.ILogB(size);
        return Scale < -MaxScale ? new(0, 0, 1, -MaxScale) : Rescaled(Math.Abs(total) < 300 ? 0 : total);
    }

    private Ball Rescaled(double scale)
    {
        var shift = (int)Math.Clamp(Scale - scale, -5000, 5000);
        return new(Math.ScaleB(Re, shift), Math.ScaleB(Im, shift), Math.ScaleB(Radius, shift), scale);
    }
}
