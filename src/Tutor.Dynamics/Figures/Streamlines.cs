namespace Tutor.Dynamics.Figures;

/// <summary>Trajectories of a planar field for drawing, traced in equal steps along the page.</summary>
internal sealed class Streamlines(Model model, Window window)
{
    private const double StepLength = 0.008;
    private const int MaxSteps = 900;
    private const int Cells = 18;

    private readonly Func<double[], double> across = RealCompiler.Compile(model.Rules[0], model.Variables);
    private readonly Func<double[], double> up = RealCompiler.Compile(model.Rules[1], model.Variables);
    private readonly double[] at = new double[2];

    public Direction DirectionAt(PlotPoint point)
    {
        (at[0], at[1]) = point;
        return new(point, across(at), up(at));
    }

    public DirectionLayer Field(int cells, bool arrows) => new(Directions(window.Grid(cells)), arrows);

    public List<Direction> Directions(IEnumerable<PlotPoint> points) =>
        [.. points.Select(DirectionAt).Where(d => double.IsFinite(d.Dx + d.Dy) && (d.Dx != 0 || d.Dy != 0))];

    /// <summary>The path from a point until it leaves, comes to rest, closes or has wound round enough to show that it spirals.</summary>
    /// <param name="sense">1 for forwards in time, −1 for backwards.</param>
    public List<PlotPoint> Trace(PlotPoint start, int sense, double turns = 4)
    {
        List<PlotPoint> path = [start];
        var turned = 0.0;
        while (
            path.Count < MaxSteps
            && Math.Abs(turned) < turns * Math.Tau
            && window.Contains(path[^1], 0.04)
            && Step(path[^1], sense) is { } next
        )
        {
            turned += path is [.., var before, var last]
                ? Math.IEEERemainder(Heading(last, next) - Heading(before, last), Math.Tau)
                : 0;
            path.Add(next);
            if (
                path.Count > 20
                && window.Distance(next, start) < 0.55 * StepLength
                && Math.Abs(Cross(path[1], start, next)) < 0.1
            )
            {
                path.Add(start);
                break;
            }
        }

        return path;
    }

    /// <summary>The whole trajectory through a point, in the order of time.</summary>
    public List<PlotPoint> Through(PlotPoint point) =>
        Trace(point, 1, 2) is var ahead && ahead.Count > 1 && ahead[^1] == point
            ? ahead
            : [.. Trace(point, -1, 1.5).Skip(1).Reverse(), .. ahead];

    /// <summary>Trajectories that fill what those already drawn leave empty, without crowding one another.</summary>
    public List<IReadOnlyList<PlotPoint>> Fill(IEnumerable<IReadOnlyList<PlotPoint>> drawn)
    {
        var taken = drawn.SelectMany(path => path).Select(Cell).ToHashSet();
        var paths = new List<IReadOnlyList<PlotPoint>>();
        foreach (
            var seed in window
                .Grid(5)
                .OrderBy(point => window.Distance(point, window.At(0.52, 0.47)))
                .Where(point => !taken.Contains(Cell(point)))
        )
        {
            var path = Through(seed);
            var cells = path.Select(Cell).ToHashSet();
            if (path.Count > 12 && cells.Count(cell => !taken.Contains(cell)) >= Math.Min(10, 0.45 * cells.Count))
            {
                paths.Add(path);
                taken.UnionWith(cells);
            }
        }

        return paths;
    }

    /// <summary>The isolated closed orbits round a point, found where the return to a ray from it changes from outward to inward.</summary>
    public IEnumerable<IReadOnlyList<PlotPoint>> LimitCycles(PlotPoint centre)
    {
        PlotPoint Out(double share) => centre with { X = centre.X + (share * (window.Right - centre.X)) };
        var drifts = Enumerable
            .Range(1, 12)
            .Select(k => Math.Pow(k / 12.2, 1.5))
            .Select(share => (Share: share, Drift: Lap(Out(share), centre).Drift))
            .ToList();
        foreach (var (inner, outer) in drifts.Zip(drifts.Skip(1)).Where(pair => pair.First.Drift * pair.Second.Drift < 0))
        {
            var (low, high) = (inner.Share, outer.Share);
            while (high - low > 5e-4)
            {
                (low, high) =
                    Lap(Out((low + high) / 2), centre).Drift * inner.Drift > 0
                        ? ((low + high) / 2, high)
                        : (low, (low + high) / 2);
            }

            if (
                Lap(Out(low), centre) is var (path, drift)
                && Math.Abs(drift) < 0.01
                && Math.Abs(inner.Drift) + Math.Abs(outer.Drift) > 1e-4
            )
            {
                yield return [.. path, path[0]];
            }
        }
    }

    private (List<PlotPoint> Path, double Drift) Lap(PlotPoint start, PlotPoint centre)
    {
        List<PlotPoint> path = [start];
        while (path.Count < 2 * MaxSteps && window.Contains(path[^1], 1) && Step(path[^1], 1) is { } next)
        {
            var last = path[^1];
            if (path.Count > 2 && last.Y < centre.Y != next.Y < centre.Y && next.X > centre.X)
            {
                return (path, (last.X + ((next.X - last.X) * (centre.Y - last.Y) / (next.Y - last.Y)) - start.X) / window.Width);
            }

            path.Add(next);
        }

        return (path, double.NaN);
    }

    private (int, int) Cell(PlotPoint point) =>
        (
            (int)Math.Floor((point.X - window.Left) / window.Width * Cells),
            (int)Math.Floor((point.Y - window.Bottom) / window.Height * Cells)
        );

    private double Heading(PlotPoint from, PlotPoint to) =>
        Math.Atan2((to.Y - from.Y) / window.Height, (to.X - from.X) / window.Width);

    private double Cross(PlotPoint ahead, PlotPoint from, PlotPoint other) =>
        (((ahead.X - from.X) * (other.Y - from.Y)) - ((ahead.Y - from.Y) * (other.X - from.X)))
        / (window.Width * window.Height * StepLength * StepLength);

    /// <summary>One Runge–Kutta step, shortened at a sharp turn; null where the field vanishes or reverses.</summary>
    private PlotPoint? Step(PlotPoint from, int sense)
    {
        PlotPoint Moved((double X, double Y) by, double length) =>
            new(from.X + (length * by.X * window.Width), from.Y + (length * by.Y * window.Height));
        var first = Unit(from);
        for (var length = sense * StepLength; Math.Abs(length) > StepLength / 20; length /= 2)
        {
            var second = Unit(Moved(first, length / 2));
            var third = Unit(Moved(second, length / 2));
            var fourth = Unit(Moved(third, length));
            if ((first.X * fourth.X) + (first.Y * fourth.Y) > 0.95 && (first.X * second.X) + (first.Y * second.Y) > 0.95)
            {
                return Moved(
                    (first.X + (2 * (second.X + third.X)) + fourth.X, first.Y + (2 * (second.Y + third.Y)) + fourth.Y),
                    length / 6
                );
            }
        }

        return null;
    }

    private (double X, double Y) Unit(PlotPoint point)
    {
        var direction = DirectionAt(point);
        var (x, y) = (direction.Dx / window.Width, direction.Dy / window.Height);
        var length = Math.Sqrt((x * x) + (y * y));
        return (x / length, y / length);
    }
}
