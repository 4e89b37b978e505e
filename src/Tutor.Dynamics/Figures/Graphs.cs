using Tutor.Dynamics.Solutions;
using static Tutor.Dynamics.Figures.FigureRequest;

namespace Tutor.Dynamics.Figures;

/// <summary>Figures of one quantity against another.</summary>
internal static class Graphs
{
    private const int Samples = 160;

    private static readonly Stroke[] Strokes = [Stroke.Solid, Stroke.Dashed, Stroke.DashDotted, Stroke.Dotted];
    private static readonly MarkerShape[] Shapes = [MarkerShape.Filled, MarkerShape.Open, MarkerShape.Diamond, MarkerShape.Cross];

    public static Figure Graph(FigureRequest request)
    {
        var variable = request["variable"] is { } given
            ? Model.Letters(given)[0]
            : request.Required("curves").Symbols().FirstOrDefault() ?? new("x");
        return Finish(request, variable, request.Range, [], "$y$");
    }

    public static Figure TimeSeries(FigureRequest request)
    {
        if (request["system"] is null)
        {
            return Finish(
                request,
                Symbol.Time,
                request["range"] is null && Data(request) is [.., var last] ? (0, 1.5 * last.X) : request.Range,
                [],
                "$N$"
            );
        }

        var model = request.System;
        var starts = (request["starts"] is null ? [request.Required("start")] : request.Entries("starts"))
            .Select(start => Flow.Numbers(model, start))
            .ToList();
        var range = request["range"] is not null
            ? request.Range
            : (Low: 0, High: model.IsDiscrete ? 20 : Duration(model, starts[0]));
        var runs = starts.ConvertAll(start =>
            model.IsDiscrete
                ?
                [
                    .. Iteration
                        .Orbit(model, start)
                        .Take((int)Math.Min(range.High, 500) + 1)
                        .Select<double[], double[]>((state, step) => [.. state, step]),
                ]
                : Run(model, start, range.High)
        );
        var layers = model.Variables.SelectMany(
            (variable, k) =>
            {
                List<IReadOnlyList<PlotPoint>> paths =
                [
                    .. runs.Select(run =>
                        run.Select(state => new PlotPoint(state[^1], state[k])).TakeWhile(p => double.IsFinite(p.Y)).ToList()
                    ),
                ];
                var curve = new CurveLayer(paths, Strokes[k % Strokes.Length])
                {
                    Legend = request.Text("names", k) ?? (model.Dimension > 1 ? Latex(variable) : null),
                };
                return model.IsDiscrete
                    ?
                    [
                        curve,
                        new MarkerLayer([.. paths.SelectMany(path => path)], Shapes[k % Shapes.Length]) { Legend = curve.Legend },
                    ]
                    : new Layer[] { curve };
            }
        );
        var figure = Finish(
            request,
            model.IsDiscrete ? new("n") : Symbol.Time,
            range,
            [.. layers],
            string.Join(", ", model.Variables.Select(FigureRequest.Latex))
        );
        return figure with { X = figure.X with { WholeTicks = model.IsDiscrete } };
    }

    public static Figure Bars(FigureRequest request)
    {
        var first = request.Number("first") ?? 1;
        List<PlotPoint> tops =
        [
            .. Model.Entries(request.Required("values")).Select((value, k) => new PlotPoint(first + k, Values.Real(value))),
        ];
        var (bottom, top) = Window.Fit(tops.Select(point => point.Y), 0.1);
        var description = $"A bar chart of {string.Join(", ", tops.Select(point => Brief(point.Y)))}.";
        var figure = request.Finish(
            request.Window ?? new(first - 0.7, first + tops.Count - 0.3, bottom, top),
            "class",
            "size",
            [new BarLayer(tops, 0.6)],
            description
        );
        return figure with { X = figure.X with { WholeTicks = true } };
    }

    /// <summary>The graph of a function, in pieces wherever it has no value.</summary>
    public static List<IReadOnlyList<PlotPoint>> Plot(Func<double, double> function, double low, double high)
    {
        List<List<PlotPoint>> pieces =
        [
            [],
        ];
        foreach (var x in Enumerable.Range(0, Samples + 1).Select(k => low + ((high - low) * Math.Max(k, 1e-6) / Samples)))
        {
            if (function(x) is var y && double.IsFinite(y))
            {
                pieces[^1].Add(new(x, y));
            }
            else if (pieces[^1].Count > 0)
            {
                pieces.Add([]);
            }
        }

        return [.. pieces.Where(piece => piece.Count > 1)];
    }

    private static List<PlotPoint> Data(FigureRequest request) =>
        request.Entries("data") switch
        {
            [] => [],
            [ListExpr xs, ListExpr ys] when xs.Count == ys.Count =>
            [
                .. xs.Children.Zip(ys.Children, (x, y) => new PlotPoint(Values.Real(x), Values.Real(y))),
            ],
            _ => throw new MathException("'data' is two lists of the same length, such as [times, sizes]."),
        };

    private static IEnumerable<string> Describe(CurveLayer layer) =>
        layer
            .Paths.Where(path => path.Count > 0)
            .Select(path =>
            {
                var (first, last, lowest, highest) = (path[0].Y, path[^1].Y, path.Min(p => p.Y), path.Max(p => p.Y));
                var turns = lowest < Math.Min(first, last) || highest > Math.Max(first, last);
                return $" {(layer.Legend is null ? "A curve" : $"The curve for {layer.Legend.Replace("$", "")}")} goes from {Brief(first)} to {Brief(last)}"
                    + (turns ? $", staying between {Brief(lowest)} and {Brief(highest)}." : ".");
            });

    private static List<double[]> Run(Model model, double[] start, double until)
    {
        var run = new Integrator(model, start, 1e-6);
        return
        [
            run.State,
            .. Enumerable.Range(1, 2 * Samples).TakeWhile(k => run.RunTo(until * k / (2 * Samples))).Select(_ => run.State),
        ];
    }

    /// <summary>How long until the solution has settled, has gone round three times, or, if linear, has grown fiftyfold beyond its equilibria.</summary>
    private static double Duration(Model model, double[] start)
    {
        var ceiling = Linear.MatrixExponential.LinearPart(model) is null
            ? double.PositiveInfinity
            : 50
                * EquilibriumMark
                    .Of(model)
                    .SelectMany(mark => Model.Entries(mark.Point))
                    .Select(Values.Real)
                    .Concat(start)
                    .Max(Math.Abs);
        var (run, states, turns) = (new Integrator(model, start, 1e-6), new List<double[]>(), 0);
        for (
            states.Add(run.State);
            states.Count < 400 && turns < 7 && run.State[..^1].Max(Math.Abs) <= ceiling && run.Advance(1e9);
            states.Add(run.State)
        )
        {
            turns += states is [.., var before, var last] && (last[0] - before[0]) * (run.State[0] - last[0]) < 0 ? 1 : 0;
        }

        var swings = start.Select((_, k) => states.Max(state => state[k]) - states.Min(state => state[k])).ToList();
        var moving = states.FindLast(state =>
            swings.Index().Any(swing => Math.Abs(state[swing.Index] - states[^1][swing.Index]) > 0.01 * swing.Item)
        );
        return moving is null || moving[^1] == 0 ? 10 : Math.Min(states[^1][^1], 1.25 * moving[^1]);
    }

    private static Figure Finish(
        FigureRequest request,
        Symbol variable,
        (double Low, double High) range,
        List<Layer> layers,
        string height
    )
    {
        var (data, first) = (Data(request), layers.OfType<CurveLayer>().Count());
        layers.AddRange(
            request
                .Entries("curves")
                .Select(
                    (curve, k) =>
                        new CurveLayer(
                            Plot(RealCompiler.Compile(curve, variable), range.Low, range.High),
                            Strokes[(first + k) % Strokes.Length]
                        )
                        {
                            Legend = request.Text("names", first + k),
                        }
                )
        );
        var drawn = layers.OfType<CurveLayer>().SelectMany(layer => layer.Paths).ToList();
        var levels = request.Numbers("levels");
        layers.InsertRange(
            0,
            levels.Select(level => new CurveLayer(
                [
                    [new(range.Low, level), new(range.High, level)],
                ],
                Stroke.Guide
            ))
        );
        layers.AddRange(data.Count > 0 ? [new MarkerLayer(data, MarkerShape.Open) { Legend = "data" }] : []);
        var (bottom, top) = Window.Fit(
            drawn.SelectMany(path => path).Concat(data).Concat(request.Points("points")).Select(point => point.Y).Concat(levels),
            0.08
        );
        var description =
            $"A graph against {variable}." + string.Concat(layers.Skip(levels.Count).OfType<CurveLayer>().SelectMany(Describe));
        return request.Finish(
            request.Window ?? new(range.Low, range.High, bottom, top),
            Latex(variable),
            height,
            layers,
            description
        );
    }
}
