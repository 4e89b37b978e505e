using Tutor.Dynamics.Figures;

namespace Tutor.Exams.Reports;

internal static class ReportFigures
{
    private const double Weak = 0.2;

    public static Figure Scores(ClassStatistics statistics)
    {
        var counts = statistics.Tenths();
        var top = Math.Max(4, Math.Ceiling(counts.Max() * 1.15));
        return new Figure(
            new Axis("Score, as a percentage", 0, 100),
            new Axis("Students", 0, top) { WholeTicks = true },
            [new BarLayer([.. counts.Select((count, tenth) => new PlotPoint((10 * tenth) + 5, count))], 9.4)],
            "How many students scored in each tenth of the marks."
        );
    }

    /// <summary>Each part as a labelled point: hard ones to the left, those that tell little at the bottom.</summary>
    public static Figure Parts(ClassStatistics statistics)
    {
        var parts = statistics
            .Parts.Where(part => double.IsFinite(part.Discrimination) && double.IsFinite(part.Facility))
            .ToList();
        var points = parts.ConvertAll(part => new PlotPoint(100 * part.Facility, part.Discrimination));

        // The axes close in on the points, which in a good exam lie close together, but keep the line at 0.2 in view.
        var (left, right) = Span(points.Select(point => point.X).DefaultIfEmpty(50), 10, 0, 100);
        var (bottom, top) = Span(points.Select(point => point.Y).Append(Weak), 0.1, -1, 1);
        return new Figure(
            new Axis("Mean score on the part, as a percentage", left, right),
            new Axis("Discrimination", bottom, top),
            [
                new CurveLayer(
                    [
                        [new(left, Weak), new(right, Weak)],
                    ],
                    Stroke.Guide
                ),
                .. Labels(points, parts, 0.04 * (right - left), 0.058 * (top - bottom)),
                new MarkerLayer(points, MarkerShape.Filled),
            ],
            "Each part's discrimination against its mean score."
        );
    }

    private static (double Low, double High) Span(IEnumerable<double> values, double step, double least, double most)
    {
        var steps = values.Select(value => value / step).ToList();
        return (Math.Max(least, step * Math.Floor(steps.Min() - 0.3)), Math.Min(most, step * Math.Ceiling(steps.Max() + 0.3)));
    }

    /// <summary>Puts each label on the side of its point that has the most room.</summary>
    private static IEnumerable<LabelLayer> Labels(List<PlotPoint> points, List<PartStatistics> parts, double across, double up)
    {
        var taken = points.ToList();
        foreach (var (point, part) in points.Zip(parts))
        {
            PlotPoint[] places =
            [
                new(point.X + across, point.Y),
                new(point.X, point.Y + up),
                new(point.X - across, point.Y),
                new(point.X, point.Y - up),
            ];
            var place = places.MaxBy(at =>
                taken
                    .Where(other => other != point)
                    .Select(other => Math.Max(Math.Abs(other.X - at.X) / across, Math.Abs(other.Y - at.Y) / up))
                    .Append(1.5)
                    .Min()
            );
            taken.Add(place);
            yield return new LabelLayer(place, part.Label);
        }
    }
}
