namespace Tutor.Dynamics.Figures;

/// <summary>The trace–determinant plane, with a matrix as a point on it or a family of matrices as a path.</summary>
internal static class TraceDeterminant
{
    public static Figure Draw(FigureRequest request)
    {
        var matrix = Matrix.Square(request.Required("matrix"));
        var parameter = request["parameter"] is { } given ? Model.Letters(given)[0] : null;
        var (trace, determinant) = (
            RealCompiler.Compile(matrix.Trace.ToExpr(), parameter ?? Symbol.Time),
            RealCompiler.Compile(matrix.Determinant.ToExpr(), parameter ?? Symbol.Time)
        );
        var (low, high) = parameter is null ? (0, 0) : request.Range;
        List<PlotPoint> path =
        [
            .. Enumerable
                .Range(0, 81)
                .Select(k => low + ((high - low) * k / 80))
                .Select(value => new PlotPoint(trace(value), determinant(value))),
        ];
        var top = 1.15 * path.Max(p => Math.Max(Math.Max(Math.Abs(p.Y), p.X * p.X / 3), 1));
        var window = request.Window
            ?? new(-2.7 * Math.Sqrt(top), 2.7 * Math.Sqrt(top), Math.Min(-0.4 * top, 1.15 * path.Min(p => p.Y)), top);
        var (side, middle) = (0.76 * window.Right, 0.8 * window.Top);
        List<Layer> layers =
        [
            new CurveLayer(
                [
                    [new(window.Left, 0), new(window.Right, 0)],
                    [new(0, 0), new(0, window.Top)],
                ],
                Stroke.Thin
            ),
            new CurveLayer(Graphs.Plot(x => x * x / 4, window.Left, window.Right), Stroke.Dashed)
            {
                Legend = @"$\tau^2 = 4\Delta$",
            },
            new LabelLayer(new(-side, 0.1 * window.Top), "stable node"),
            new LabelLayer(new(side, 0.1 * window.Top), "unstable node"),
            new LabelLayer(new(-0.32 * window.Right, middle), "stable spiral"),
            new LabelLayer(new(0.32 * window.Right, middle), "unstable spiral"),
            new LabelLayer(new(path[0].X > 0 ? -side / 2 : side / 2, window.Bottom / 2), "saddle"),
            parameter is null
                ? new MarkerLayer([path[0]], MarkerShape.Filled)
                : new CurveLayer([path], Stroke.Bold) { Arrows = true, Legend = $"{FigureRequest.Latex(parameter)} increasing" },
        ];
        return request.Finish(
            window,
            @"trace $\tau$",
            @"determinant $\Delta$",
            layers,
            "The trace–determinant plane, divided into saddles, nodes and spirals."
        );
    }
}
