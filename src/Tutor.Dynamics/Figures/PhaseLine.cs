namespace Tutor.Dynamics.Figures;

/// <summary>The rate of change against the variable, with the flow marked along the axis.</summary>
internal static class PhaseLine
{
    public static Figure Draw(FigureRequest request)
    {
        var model = request.System.RequireOde("A phase line").RequireDimension(1, "A phase line");
        var (marks, rate) = (EquilibriumMark.Of(model), RealCompiler.Compile(model.Rules[0], model.Variables[0]));
        var (low, high) =
            request.Window is { } given ? (given.Left, given.Right)
            : request["range"] is not null || marks.Count == 0 ? request.Range
            : Window.Fit(marks.Select(mark => mark.At.X), marks.Count == 1 ? 1 : 0.25);
        marks = marks.FindAll(mark => mark.At.X >= low && mark.At.X <= high);
        var graph = Graphs.Plot(rate, low, high);

        // The scale comes from between the equilibria, so that a steep end does not flatten what matters.
        var points = graph.SelectMany(path => path).ToList();
        var size = points
            .Where(p => marks.Count < 2 || (p.X >= marks[0].At.X && p.X <= marks[^1].At.X))
            .Select(p => Math.Abs(p.Y))
            .Append(1e-12)
            .Max();
        var (bottom, top) = Window.Fit(
            points.Select(p => Math.Clamp(p.Y, -1.6 * size, 1.6 * size)).Concat([-0.2 * size, 0.2 * size]),
            0.08
        );
        List<double> stops = [.. marks.Select(mark => mark.At.X).Prepend(low).Append(high).Distinct()];
        var arrows = stops.Zip(stops.Skip(1), (from, to) =>
            (IReadOnlyList<PlotPoint>)(rate((from + to) / 2) > 0 ? [new(from, 0), new(to, 0)] : [new(to, 0), new(from, 0)])
        );
        List<Layer> layers =
        [
            new CurveLayer(graph, Stroke.Solid),
            new CurveLayer([.. arrows], Stroke.Bold) { Arrows = true },
            .. EquilibriumMark.Layers(marks),
        ];
        var name = LatexPrinter.Print(model.Variables[0]);
        return request.Finish(
            request.Window ?? new(low, high, bottom, top),
            $"${name}$",
            $"$d{name}/dt$",
            layers,
            "A phase line." + EquilibriumMark.Describe(marks)
        );
    }
}
