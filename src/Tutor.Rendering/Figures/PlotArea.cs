using Tutor.Dynamics.Figures;

namespace Tutor.Rendering.Figures;

/// <summary>The rectangle inside the axes, with its origin at the top left, and the map from the model onto it.</summary>
internal sealed class PlotArea(Axis x, Axis y, double width, double height)
{
    private const double Grain = 0.5;

    public Axis X { get; } = Usable(x);

    public Axis Y { get; } = Usable(y);

    public double Width => width;

    public double Height => height;

    public double Across(double value) => (value - X.Min) / (X.Max - X.Min) * width;

    public double Down(double value) => (Y.Max - value) / (Y.Max - Y.Min) * height;

    public PlotPoint Map(PlotPoint point) => new(Across(point.X), Down(point.Y));

    /// <summary>Whether a point on the page is inside, give or take rounding.</summary>
    public bool Holds(PlotPoint point) =>
        point.X >= -0.01 && point.X <= width + 0.01 && point.Y >= -0.01 && point.Y <= height + 0.01;

    /// <summary>The stretches of a path that lie inside, on the page. A point that is not finite breaks the path.</summary>
    public List<List<PlotPoint>> Clip(IReadOnlyList<PlotPoint> path)
    {
        var runs = new List<List<PlotPoint>>();
        var (from, joined) = (path.Count > 0 ? Map(path[0]) : default, false);
        for (var n = 1; n < path.Count; n++)
        {
            var to = Map(path[n]);
            var (enter, leave) = Holds(from) && Holds(to) ? (0, 1) : Crossing(from, to);
            if (enter < leave)
            {
                if (!joined)
                {
                    runs.Add([Confine(Polylines.Between(from, to, enter))]);
                }

                // Solvers give many points that all but coincide on the page.
                var (last, next) = (runs[^1][^1], leave == 1 ? to : Confine(Polylines.Between(from, to, leave)));
                if (leave < 1 || n == path.Count - 1 || Math.Abs(next.X - last.X) + Math.Abs(next.Y - last.Y) > Grain)
                {
                    runs[^1].Add(next);
                }
            }

            (from, joined) = (to, enter < leave && leave == 1);
        }

        return runs;
    }

    /// <summary>The part of a polygon that lies inside, on the page.</summary>
    public List<PlotPoint> ClipPolygon(IReadOnlyList<PlotPoint> outline)
    {
        var polygon = outline.Select(Map).Where(point => double.IsFinite(point.X + point.Y)).ToList();
        foreach (var margin in new Func<PlotPoint, double>[] { p => p.X, p => width - p.X, p => p.Y, p => height - p.Y })
        {
            var kept = new List<PlotPoint>();
            for (var n = 0; n < polygon.Count; n++)
            {
                var (from, to) = (polygon[n], polygon[(n + 1) % polygon.Count]);
                if (margin(from) >= 0)
                {
                    kept.Add(from);
                }

                if (margin(from) >= 0 != margin(to) >= 0)
                {
                    kept.Add(Polylines.Between(from, to, margin(from) / (margin(from) - margin(to))));
                }
            }

            polygon = kept;
        }

        return polygon.ConvertAll(Confine);
    }

    public PlotPoint Confine(PlotPoint point) => new(Math.Clamp(point.X, 0, width), Math.Clamp(point.Y, 0, height));

    /// <summary>An axis with no extent, or none that numbers can resolve, is widened so that it can still be drawn.</summary>
    private static Axis Usable(Axis axis)
    {
        var (min, max) = (Math.Min(axis.Min, axis.Max), Math.Max(axis.Min, axis.Max));
        var size = Math.Max(Math.Abs(min), Math.Abs(max));
        return size is not (> 1e-290 and < 1e300) ? axis with { Min = 0, Max = 1 }
            : max - min < size * 1e-11 ? axis with { Min = min - (size / 10), Max = max + (size / 10) }
            : axis with { Min = min, Max = max };
    }

    /// <summary>The fractions of a segment at which it enters and leaves the area.</summary>
    public (double Enter, double Leave) Crossing(PlotPoint from, PlotPoint to)
    {
        static (double, double) Within(double start, double change, double size) =>
            change == 0 ? (start >= -0.01 && start <= size + 0.01 ? (0, 1) : (1, 0))
            : change > 0 ? (-start / change, (size - start) / change)
            : ((size - start) / change, -start / change);

        var ((enterX, leaveX), (enterY, leaveY)) = (Within(from.X, to.X - from.X, width), Within(from.Y, to.Y - from.Y, height));
        return double.IsFinite(from.X + from.Y + to.X + to.Y)
            ? (Math.Max(0, Math.Max(enterX, enterY)), Math.Min(1, Math.Min(leaveX, leaveY)))
            : (1, 0);
    }
}
