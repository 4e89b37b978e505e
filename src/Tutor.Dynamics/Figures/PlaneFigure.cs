namespace Tutor.Dynamics.Figures;

/// <summary>What the figures drawn in a plane of two variables share.</summary>
internal static class PlaneFigure
{
    public static IReadOnlyList<Symbol> Variables(FigureRequest request) =>
        request["variables"] is { } given
            ? Model.Letters(given) is { Count: 2 } pair
                ? pair
                : throw new MathException("'variables' must be two letters, such as [x, y].")
            : request["system"] is null
                ? [new("x"), new("y")]
                : request.System.RequireDimension(2, "This figure").Variables;

    /// <summary>The author's own curves, given as equations.</summary>
    public static IEnumerable<Layer> Curves(FigureRequest request, IReadOnlyList<Symbol> plane, Window window) =>
        request
            .Entries("curves")
            .Select(
                (curve, k) =>
                    new CurveLayer(Contours.Zeros(curve, plane, window), k == 0 ? Stroke.Bold : Stroke.DashDotted)
                    {
                        Legend = request.Text("names", k) ?? FigureRequest.Latex(curve),
                    }
            );

    public static Figure Finish(
        FigureRequest request,
        IReadOnlyList<Symbol> plane,
        Window window,
        IEnumerable<Layer> layers,
        string description
    ) =>
        request.Finish(window, FigureRequest.Latex(plane[0]), FigureRequest.Latex(plane[1]), layers, description) with
        {
            Square = true,
        };
}
