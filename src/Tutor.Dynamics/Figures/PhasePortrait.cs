using Tutor.Dynamics.Linear;
using Tutor.Dynamics.Solutions;
using Tutor.Dynamics.Stability;
using static Tutor.Dynamics.Figures.FigureRequest;

namespace Tutor.Dynamics.Figures;

internal static class PhasePortrait
{
    public static Figure Draw(FigureRequest request)
    {
        var model = request.System.RequireOde("A phase portrait").RequireDimension(2, "A phase portrait");
        var (marks, starts) = (EquilibriumMark.Of(model), request.Points("starts"));
        var window = request.Window ?? Choose(model, marks, [.. starts, .. request.Points("points")]);
        marks = request.Flag("equilibria", true) ? marks.FindAll(mark => window.Contains(mark.At)) : [];
        var flow = new Streamlines(model, window);
        var linear = MatrixExponential.LinearPart(model) is not null;
        var separatrices = marks
            .Where(mark => mark.Kind == "saddle" || (linear && mark.Kind.EndsWith("node", StringComparison.Ordinal)))
            .SelectMany(mark => Manifolds(model, mark, flow, window))
            .ToList();
        var cycles = marks
            .Where(mark =>
                !linear && mark.Kind is "unstable spiral" or "stable spiral" or "unstable node" && !OnEdge(mark.At, window)
            )
            .SelectMany(mark => flow.LimitCycles(mark.At))
            .Take(2)
            .ToList();
        List<Layer> layers = [flow.Field(15, arrows: true)];
        if (request.Flag("nullclines", !linear))
        {
            layers.AddRange(
                model.Rules.Select(
                    (rule, k) =>
                        new CurveLayer(Contours.Zeros(rule, model.Variables, window), k == 0 ? Stroke.Dashed : Stroke.Dotted)
                        {
                            Legend = $"$d{LatexPrinter.Print(model.Variables[k])}/dt = 0$",
                        }
                )
            );
        }

        layers.Add(
            starts.Count > 0
                ? new CurveLayer([.. starts.Select(start => flow.Trace(start, 1))], Stroke.Solid) { Arrows = true }
                : new CurveLayer(flow.Fill([.. separatrices, .. cycles]), Stroke.Thin) { Arrows = true }
        );
        layers.AddRange(
            separatrices.Count > 0
                ? [new CurveLayer(separatrices, Stroke.Bold) { Arrows = true, Legend = linear ? "eigenvectors" : "separatrices" }]
                : []
        );
        layers.AddRange(cycles.Count > 0 ? [new CurveLayer(cycles, Stroke.Bold) { Arrows = true, Legend = "limit cycle" }] : []);
        layers.AddRange([.. PlaneFigure.Curves(request, model.Variables, window), .. EquilibriumMark.Layers(marks)]);
        return PlaneFigure.Finish(
            request,
            model.Variables,
            window,
            layers,
            $"A phase portrait in the plane of {model.Variables[0]} and {model.Variables[1]}."
                + string.Concat(starts.Select(start => Describe(flow.Trace(start, 1))))
                + EquilibriumMark.Describe(marks)
                + (cycles.Count > 0 ? " There is a limit cycle." : "")
        );
    }

    /// <summary>A window round the equilibria and the orbits of interest; the first quadrant if solutions cannot leave it.</summary>
    public static Window Choose(Model model, List<EquilibriumMark> marks, List<PlotPoint> starts)
    {
        var rates = model.Rules.Select(rule => RealCompiler.Compile(rule, model.Variables)).ToList();
        var populations =
            MatrixExponential.LinearPart(model) is null
            && marks.Select(mark => mark.At).Concat(starts).Any(p => p.X > 0 || p.Y > 0)
            && ((double[])[0.01, 1, 30, 1000]).All(size => !(rates[0]([0, size]) < 0) && !(rates[1]([size, 0]) < 0));
        marks = marks.FindAll(mark => !populations || mark.At is { X: >= 0, Y: >= 0 });

        // Orbits that wind round a point can reach well beyond every equilibrium.
        var spirals = marks.Where(mark =>
            mark.Kind is "unstable spiral" or "unstable node"
            && (marks.Count == 1 || (populations && mark.At is { X: > 0, Y: > 0 }))
        );
        var orbits = starts
            .Concat(spirals.Select(mark => mark.At with { X = (mark.At.X * 1.2) + 0.05 }))
            .SelectMany(start => Bounded(model, start))
            .ToList();
        return Window.Around(
            [.. marks.Select(mark => mark.At), .. starts, .. orbits],
            orbits.Count > 0 ? 0.15
                : populations && marks.Count < 3 ? 0.8
                : 0.35,
            populations
        );
    }

    private static string Describe(List<PlotPoint> path) =>
        $" A trajectory goes from ({Brief(path[0].X)}, {Brief(path[0].Y)}) to ({Brief(path[^1].X)}, {Brief(path[^1].Y)}), reaching a height of {Brief(path.Max(p => p.Y))}.";

    private static bool OnEdge(PlotPoint point, Window window) => !window.Contains(point, -0.005);

    /// <summary>The orbit from a point, or nothing if it is still growing when the run ends.</summary>
    private static List<PlotPoint> Bounded(Model model, PlotPoint start)
    {
        var (run, orbit) = (new Integrator(model, [start.X, start.Y], 1e-5), new List<PlotPoint>());
        while (orbit.Count < 600 && run.Advance(1e6))
        {
            orbit.Add(new(run.State[0], run.State[1]));
        }

        double Reach(IEnumerable<PlotPoint> part) => part.Select(p => double.Hypot(p.X, p.Y)).DefaultIfEmpty().Max();
        return Reach(orbit) <= 1.1 * Reach(orbit.Take(orbit.Count * 2 / 3)) && (orbit.Count == 600 || run.Time == 1e6)
            ? orbit
            : [];
    }

    /// <summary>The trajectories that enter and leave along the eigenvectors, except those lying along the frame.</summary>
    private static IEnumerable<IReadOnlyList<PlotPoint>> Manifolds(
        Model model,
        EquilibriumMark mark,
        Streamlines flow,
        Window window
    )
    {
        var jacobian = Matrix.Square(Linearisation.Jacobian(model, mark.Point));
        foreach (var value in Eigen.Values(jacobian).Distinct())
        {
            var (vector, sense) = (
                Eigen.Vector(jacobian, value).Children.Select(Values.Real).ToList(),
                Math.Sign(Values.Real(value))
            );
            var scale = 0.004 / double.Hypot(vector[0] / window.Width, vector[1] / window.Height);
            foreach (var side in (double[])[scale, -scale])
            {
                var path = flow.Trace(new(mark.At.X + (side * vector[0]), mark.At.Y + (side * vector[1])), sense, turns: 1.5);
                if (path.Exists(point => !OnEdge(point, window)))
                {
                    yield return sense > 0 ? [mark.At, .. path] : [.. path.AsEnumerable().Reverse(), mark.At];
                }
            }
        }
    }
}
