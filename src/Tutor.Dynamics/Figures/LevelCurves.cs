namespace Tutor.Dynamics.Figures;

internal static class LevelCurves
{
    public static Figure Draw(FigureRequest request)
    {
        var (plane, function) = (PlaneFigure.Variables(request), request.Required("function"));
        var (through, starts) = (request.Points("through"), request.Points("starts"));
        var model = request["system"] is null ? null : request.System;
        var window = request.Window
            ?? (
                model is not null && through.Count > 0
                    ? PhasePortrait.Choose(model, EquilibriumMark.Of(model), through)
                    : Window.Around([.. through, .. starts, new(-1.2, -1.2), new(1.2, 1.2)], -0.05, false)
            );
        var height = RealCompiler.Compile(function, plane);
        List<double> levels = [.. request.Numbers("levels"), .. through.Select(point => height([point.X, point.Y]))];
        if (levels.Count == 0)
        {
            // Levels met at even steps along the gentler axis give evenly spaced curves.
            double Level(double step) =>
                ((PlotPoint[])[window.At(0.5 + step, 0.5), window.At(0.5, 0.5 + step)])
                    .Select(p => height([p.X, p.Y]))
                    .MinBy(Math.Abs);
            levels.AddRange(Enumerable.Range(1, 5).Select(k => Level(0.095 * k)));
        }

        var contours = new Contours(function, plane, window);
        var curves = new CurveLayer(
            [.. levels.Where(double.IsFinite).SelectMany(contours.At)],
            model is null || through.Count > 0 ? Stroke.Solid : Stroke.Dashed
        )
        {
            Legend = "level curves",
        };
        List<Layer> layers = [curves, .. PlaneFigure.Curves(request, plane, window)];
        if (model is not null)
        {
            var flow = new Streamlines(model, window);
            layers.Insert(0, flow.Field(15, arrows: true));
            if (through.Count == 0 || starts.Count > 0)
            {
                List<IReadOnlyList<PlotPoint>> paths =
                    starts.Count > 0 ? [.. starts.Select(start => flow.Trace(start, 1))] : [flow.Through(window.At(0.72, 0.7))];
                layers.Add(new CurveLayer(paths, Stroke.Solid) { Arrows = true, Legend = "trajectories" });
            }
        }

        return PlaneFigure.Finish(
            request,
            plane,
            window,
            layers,
            $"Level curves of the function{(model is null ? "" : ", drawn over the flow")}, at {string.Join(", ", levels.Select(FigureRequest.Brief))}."
        );
    }
}
