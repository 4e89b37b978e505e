using Tutor.Dynamics.Figures;
using Tutor.Rendering.Drawing;
using Tutor.Rendering.Maths;

namespace Tutor.Rendering.Figures;

internal sealed record Tick(double Value, string Latex)
{
    private const double Size = 8.5;

    public Box Label { get; } = FormulaSetter.Set(Latex, display: false).Box.Scaled(Size);
}

/// <summary>Chooses ticks at multiples of 1, 2 or 5 times a power of ten.</summary>
internal static class Ticks
{
    private static readonly int[] Multiples = [1, 2, 5];

    /// <param name="length">The axis's length on the page.</param>
    /// <param name="room">How much of that length a tick needs.</param>
    public static List<Tick> Choose(Axis axis, double length, Func<Tick, double> room)
    {
        const double Closest = 19;
        var range = axis.Max - axis.Min;
        var finest = Math.Max(range * Closest / length, axis.WholeTicks ? 1 : 0);
        List<Tick>? crowded = null;
        for (var power = (int)Math.Floor(Math.Log10(finest)); ; power++)
        {
            foreach (var multiple in Multiples.Where(multiple => multiple * Math.Pow(10, power) >= finest))
            {
                var ticks = Place(axis, multiple, power);
                if (ticks.Count < 2)
                {
                    return crowded ?? ticks;
                }

                if (ticks.Max(room) <= multiple * Math.Pow(10, power) / range * length)
                {
                    return ticks;
                }

                crowded = ticks;
            }
        }
    }

    private static List<Tick> Place(Axis axis, int multiple, int power)
    {
        var step = multiple * Math.Pow(10, power);
        var (first, last) = ((long)Math.Ceiling((axis.Min / step) - 1e-6), (long)Math.Floor((axis.Max / step) + 1e-6));
        var magnitude = $"{Math.Max(Math.Abs(first), Math.Abs(last)) * multiple}".Length - 1 + power;
        var ticks = new List<Tick>();
        for (var n = first; n <= last; n++)
        {
            // Written from whole numbers, so that no rounding error reaches a label.
            var digits = n * multiple;
            var exponent = $"{Math.Abs(digits)}".Length - 1 + power;
            ticks.Add(
                new Tick(
                    n * step,
                    n == 0 ? "0"
                        : magnitude is > -5 and < 5 ? Shift(digits, power).ToString($"F{Math.Max(-power, 0)}")
                        : $@"{Shift(digits, power - exponent):0.###############}{{\times}}10^{{{exponent}}}"
                )
            );
        }

        return ticks;
    }

    private static decimal Shift(long digits, int power) => digits * (decimal)Math.Pow(10, power);
}
