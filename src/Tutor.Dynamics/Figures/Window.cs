namespace Tutor.Dynamics.Figures;

/// <summary>The part of the plane that a figure shows.</summary>
internal readonly record struct Window(double Left, double Right, double Bottom, double Top)
{
    public double Width => Right - Left;

    public double Height => Top - Bottom;

    /// <summary>A range that holds the values with a margin, and starts at zero if they are all on one side of it.</summary>
    public static (double Low, double High) Fit(IEnumerable<double> values, double margin)
    {
        var finite = values.Where(double.IsFinite).Append(0).ToList();
        var (low, high) = (finite.Min(), finite.Max());
        var span = high > low ? high - low : 1;
        return (low < -1e-9 * span ? low - (margin * span) : 0, high > 0 || low == 0 ? high + (margin * span) : margin * span);
    }

    public static Window Around(IReadOnlyList<PlotPoint> points, double margin, bool firstQuadrant)
    {
        if (firstQuadrant)
        {
            var (right, top) = (points.Select(p => p.X).Append(0).Max(), points.Select(p => p.Y).Append(0).Max());
            var fallback = Math.Max(right, top) is > 0 and var size ? size : 1;
            return new(0, (right > 0 ? right : fallback) * (1 + margin), 0, (top > 0 ? top : fallback) * (1 + margin));
        }

        var (xs, ys) = (points.Select(p => p.X).Append(0).ToList(), points.Select(p => p.Y).Append(0).ToList());
        var (width, height) = (xs.Max() - xs.Min(), ys.Max() - ys.Min());
        var larger = Math.Max(width, height);

        // A side with no extent of its own borrows the other's.
        double Padding(double own) =>
            larger == 0 ? 2
            : own == 0 ? larger * 0.7
            : Math.Max(own, Math.Min(larger, 3 * own) / 2) * (margin + 0.15);
        return new(xs.Min() - Padding(width), xs.Max() + Padding(width), ys.Min() - Padding(height), ys.Max() + Padding(height));
    }

    /// <summary>The point at these fractions of the width and height.</summary>
    public PlotPoint At(double across, double up) => new(Left + (across * Width), Bottom + (up * Height));

    public bool Contains(PlotPoint point, double margin = 0) =>
        Math.Abs(((point.X - Left) / Width) - 0.5) <= 0.5 + margin + 1e-9
        && Math.Abs(((point.Y - Bottom) / Height) - 0.5) <= 0.5 + margin + 1e-9;

    /// <summary>Distance on the page, with the window a unit square.</summary>
    public double Distance(PlotPoint a, PlotPoint b) => double.Hypot((a.X - b.X) / Width, (a.Y - b.Y) / Height);

    /// <summary>The centres of the cells of a square grid.</summary>
    public IEnumerable<PlotPoint> Grid(int cells)
    {
        var window = this;
        return Enumerable
            .Range(0, cells * cells)
            .Select(k => window.At(((k % cells) + 0.5) / cells, ((k / cells) + 0.5) / cells));
    }
}
