namespace Tutor.Dynamics.Figures;

internal static class SlopeField
{
    public static Figure Draw(FigureRequest request)
    {
        var (plane, slope) = (PlaneFigure.Variables(request), Ratio.From(request.Required("slope")));
        var (through, elements) = (request.Points("through"), request.Points("elements"));
        var reach = Math.Max(
            3,
            Math.Ceiling(
                through.Concat(elements).Select(p => Math.Max(Math.Abs(p.X), Math.Abs(p.Y)) + 0.5).DefaultIfEmpty().Max()
            )
        );
        var window = request.Window ?? new(-reach, reach, -reach, reach);

        // As the system x' = bottom, y' = top, a curve carries on through a vertical tangent.
        var flow = new Streamlines(Model.Ode([((Ratio)slope.Bottom).ToExpr(), ((Ratio)slope.Top).ToExpr()], plane), window);
        var isoclines = request.Entries("isoclines");
        List<Layer> layers =
        [
            flow.Field(isoclines.Count > 0 ? 14 : 18, arrows: false) with
            {
                Prominent = isoclines.Count + through.Count + elements.Count == 0,
            },
        ];
        var labels = new List<LabelLayer>();
        foreach (var value in isoclines)
        {
            var paths = Contours.Zeros(
                value.Has(Constant.Infinity) ? ((Ratio)slope.Bottom).ToExpr() : (slope - Ratio.From(value)).ToExpr(),
                plane,
                window
            );
            var visible = paths.SelectMany(path => path).Where(point => window.Contains(point, -0.03)).ToList();
            layers.Add(new CurveLayer(paths, Stroke.Dashed) { Legend = "isoclines, with their slopes" });
            layers.Add(new DirectionLayer(flow.Directions(Spaced(visible, window)), Arrows: false) { Prominent = true });
            if (visible.Count > 0)
            {
                // A label goes near the frame, as far from the others as it can.
                var spot = visible.MaxBy(point =>
                    labels.Select(label => window.Distance(label.At, point)).Append(0.2).Min()
                    + (0.3 * window.Distance(point, window.At(0.48, 0.47)))
                );
                labels.Add(new(spot, FigureRequest.Latex(value)));
            }
        }

        layers.AddRange(
            through.Count > 0
                ? [new CurveLayer([.. through.Select(point => flow.Through(point))], Stroke.Solid) { Legend = "integral curves" }]
                : []
        );
        layers.AddRange(
            elements.Count > 0
                ?
                [
                    new DirectionLayer(flow.Directions(elements), Arrows: false) { Prominent = true },
                    new MarkerLayer(elements, MarkerShape.Filled),
                ]
                : []
        );
        return PlaneFigure.Finish(
            request,
            plane,
            window,
            [.. layers, .. PlaneFigure.Curves(request, plane, window), .. labels],
            Describe(flow, window)
        );
    }

    private static List<PlotPoint> Spaced(List<PlotPoint> points, Window window)
    {
        var kept = new List<PlotPoint>();
        kept.AddRange(points.Where(point => kept.TrueForAll(other => window.Distance(point, other) > 0.085)));
        return kept;
    }

    /// <summary>Gives sample slopes and not the equation, which a question may be asking for.</summary>
    private static string Describe(Streamlines flow, Window window) =>
        "A slope field. Sample slopes: "
        + string.Join(
            "; ",
            flow.Directions(window.Grid(3))
                .Select(d =>
                    $"{(d.Dx == 0 ? "vertical" : (d.Dy / d.Dx + 0.0).ToString("0.##"))} at ({d.At.X:0.##}, {d.At.Y:0.##})"
                )
        )
        + ".";
}
