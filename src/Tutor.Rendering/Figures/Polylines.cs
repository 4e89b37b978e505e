using System.Runtime.InteropServices;
using Tutor.Dynamics.Figures;
using Tutor.Rendering.Drawing;

namespace Tutor.Rendering.Figures;

/// <summary>Geometry of paths on the page, in points.</summary>
internal static class Polylines
{
    private const double Tolerance = 0.06;

    // Simplifying in short stretches keeps the work linear however the path winds.
    private const int Stretch = 128;

    public static PlotPoint Between(PlotPoint from, PlotPoint to, double fraction) =>
        new(from.X + (fraction * (to.X - from.X)), from.Y + (fraction * (to.Y - from.Y)));

    /// <summary>
    /// Adds a path to an outline without the points that the eye would not miss (Douglas and Peucker's method).
    /// </summary>
    public static void Trace(List<PlotPoint> path, Outline outline)
    {
        var points = CollectionsMarshal.AsSpan(path);
        outline.Move(points[0].X, points[0].Y);
        for (var start = 0; start < points.Length - 1; start += Stretch)
        {
            Simplify(points[start..Math.Min(start + Stretch + 1, points.Length)], outline);
        }
    }

    /// <summary>
    /// The middle of the paths taken end to end, and their direction there; null if too short to carry an arrow.
    /// </summary>
    public static Direction? Halfway(List<List<PlotPoint>> paths)
    {
        const double Shortest = 10;
        var remaining = paths.Sum(Length) / 2;
        foreach (var path in remaining < Shortest / 2 ? [] : paths)
        {
            for (var n = 1; n < path.Count; n++)
            {
                var (from, to) = (path[n - 1], path[n]);
                var length = Distance(from, to);
                if (length >= remaining)
                {
                    return new Direction(
                        Between(from, to, remaining / length),
                        (to.X - from.X) / length,
                        (to.Y - from.Y) / length
                    );
                }

                remaining -= length;
            }
        }

        return null;
    }

    private static double Length(List<PlotPoint> path)
    {
        var length = 0.0;
        for (var n = 1; n < path.Count; n++)
        {
            length += Distance(path[n - 1], path[n]);
        }

        return length;
    }

    private static double Distance(PlotPoint a, PlotPoint b) => Math.Sqrt(SquaredDistance(a, b));

    private static double SquaredDistance(PlotPoint a, PlotPoint b) => ((a.X - b.X) * (a.X - b.X)) + ((a.Y - b.Y) * (a.Y - b.Y));

    private static void Simplify(ReadOnlySpan<PlotPoint> points, Outline outline)
    {
        var (first, last) = (points[0], points[^1]);
        var scale = 1 / (SquaredDistance(first, last) + 1e-12);
        var (farthest, worst) = (0, Tolerance * Tolerance);
        for (var n = 1; n < points.Length - 1; n++)
        {
            var along = (((points[n].X - first.X) * (last.X - first.X)) + ((points[n].Y - first.Y) * (last.Y - first.Y))) * scale;
            var error = SquaredDistance(
                points[n],
                along < 0 ? first
                    : along > 1 ? last
                    : Between(first, last, along)
            );
            (farthest, worst) = error > worst ? (n, error) : (farthest, worst);
        }

        if (farthest == 0)
        {
            outline.Line(last.X, last.Y);
            return;
        }

        Simplify(points[..(farthest + 1)], outline);
        Simplify(points[farthest..], outline);
    }
}
