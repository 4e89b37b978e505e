using Tutor.Dynamics.Solutions;

namespace Tutor.Dynamics.Figures;

/// <summary>Cobwebs, and the long-run states of a one-variable model against a parameter.</summary>
internal static class MapFigures
{
    public static Figure Cobweb(FigureRequest request)
    {
        var model = request.System.RequireDimension(1, "A cobweb");
        var (x, marks) = (
            model.IsDiscrete ? model.Variables[0] : throw new MathException("A cobweb needs a recurrence."),
            EquilibriumMark.Of(model)
        );
        var start = request.Number("start") ?? (0.2 * marks.Select(mark => mark.At.X).Append(1).Max());
        var steps = (int)Math.Clamp(request.Number("steps") ?? 14, 1, 200);
        var orbit = Iteration.Orbit(model, [start]).Take(steps + 1).Select(state => state[0]).TakeWhile(double.IsFinite).ToList();
        var (low, high) = request["range"] is null
            ? Window.Fit(orbit.Concat(marks.Select(mark => Math.Max(0, mark.At.X))), 0.25)
            : request.Range;
        List<PlotPoint> web =
        [
            new(start, 0),
            .. orbit
                .Zip(orbit.Skip(1))
                .SelectMany(step => new PlotPoint[] { new(step.First, step.Second), new(step.Second, step.Second) }),
        ];
        var (now, next) = (FigureRequest.Latex(new Symbol(x.Name + "_n")), FigureRequest.Latex(new Symbol(x.Name + "_n+1")));
        List<Layer> layers =
        [
            new CurveLayer(
                [
                    [new(low, low), new(high, high)],
                ],
                Stroke.Dashed
            ),
            new CurveLayer(Graphs.Plot(RealCompiler.Compile(model.Rules[0], x), low, high), Stroke.Solid),
            new CurveLayer([web], Stroke.Thin) { Legend = "orbit" },
            new CurveLayer([.. web.Zip(web.Skip(1), (from, to) => new[] { from, to }).Take(3)], Stroke.Thin) { Arrows = true },
            .. EquilibriumMark.Layers(
                marks
                    .Where(mark => mark.At.X >= low && mark.At.X <= high)
                    .Select(mark => mark with { At = new(mark.At.X, mark.At.X) })
            ),
        ];
        var description =
            $"A cobweb diagram of the orbit {string.Join(", ", orbit.Take(6).Select(FigureRequest.Brief))}, and so on.";
        return request.Finish(request.Window ?? new(low, high, low, high), now, next, layers, description) with { Square = true };
    }

    public static Figure Bifurcation(FigureRequest request)
    {
        var model = request.System.RequireDimension(1, "A bifurcation diagram");
        Symbol[] plane = [Model.Letters(request.Required("parameter"))[0], model.Variables[0]];
        var (layers, window) = model.IsDiscrete ? Attractors(request, model, plane) : Branches(request, model, plane);
        var description = $"A bifurcation diagram: the long-run values of {plane[1]} against {plane[0]}.";
        return request.Finish(window, FigureRequest.Latex(plane[0]), FigureRequest.Latex(plane[1]), layers, description);
    }

    private static (List<Layer>, Window) Attractors(FigureRequest request, Model model, Symbol[] plane)
    {
        const int Columns = 170,
            Transient = 400,
            Kept = 48;
        var ((low, high), map) = (request.Range, RealCompiler.Compile(model.Rules[0], plane));
        var dots = new List<PlotPoint>();
        for (var column = 0; column <= Columns; column++)
        {
            double[] at = [low + ((high - low) * column / Columns), request.Number("start") ?? 0.43];
            for (var step = 0; step < Transient + Kept && double.IsFinite(at[1] = map(at)); step++)
            {
                dots.AddRange(step >= Transient ? [new(at[0], at[1])] : []);
            }
        }

        var (bottom, top) = Window.Fit(dots.Select(dot => dot.Y), 0.06);
        var window = request.Window ?? new(low, high, bottom, top);
        return (
            [new MarkerLayer([.. dots.DistinctBy(dot => (dot.X, Math.Round(300 * dot.Y / window.Height)))], MarkerShape.Dot)],
            window
        );
    }

    private static (List<Layer>, Window) Branches(FigureRequest request, Model model, Symbol[] plane)
    {
        var (low, high) = request.Range;
        var sampled = Enumerable
            .Range(0, 9)
            .Select(k => Decimals.From(low + ((high - low) * k / 8), 6))
            .SelectMany(value => EquilibriumMark.Of(Model.From(model.Expr.Replace(plane[0], value))))
            .Select(mark => mark.At.X);
        var (bottom, top) = Window.Fit(sampled, 0.12);
        var window = request.Window ?? new(low, high, Math.Min(bottom, -0.03 * top), top);
        var slope = RealCompiler.Compile(Derivatives.Of(model.Rules[0], plane[1]), plane);
        var pieces = new List<(bool Stable, List<PlotPoint> Path)>();
        foreach (var path in Contours.Zeros(model.Rules[0], plane, window))
        {
            foreach (var (index, point) in path.Index())
            {
                var stable = slope([point.X, point.Y]) < 0;
                if (index == 0 || pieces[^1].Stable != stable)
                {
                    pieces.Add((stable, index == 0 ? [] : [path[index - 1]]));
                }

                pieces[^1].Path.Add(point);
            }
        }

        return (
            [
                .. pieces
                    .GroupBy(piece => piece.Stable)
                    .Select(group => new CurveLayer(
                        [.. group.Select(piece => piece.Path)],
                        group.Key ? Stroke.Solid : Stroke.Dashed
                    )
                    {
                        Legend = group.Key ? "stable" : "unstable",
                    }),
            ],
            window
        );
    }
}
