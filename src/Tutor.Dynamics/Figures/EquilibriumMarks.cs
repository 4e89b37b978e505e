using Tutor.Dynamics.Equations;
using Tutor.Dynamics.Stability;

namespace Tutor.Dynamics.Figures;

/// <summary>An equilibrium as it is drawn. With one variable it lies on the horizontal axis.</summary>
internal sealed record EquilibriumMark(Expr Point, PlotPoint At, string Kind)
{
    /// <summary>Every equilibrium, or none if they cannot be listed: the rest of the picture is still true.</summary>
    public static List<EquilibriumMark> Of(Model model)
    {
        try
        {
            return
            [
                .. Equilibria
                    .Of(model)
                    .Children.Select(point => new EquilibriumMark(
                        point,
                        new(Values.Real(Model.Entries(point)[0]), model.Dimension > 1 ? Values.Real(point.Children[1]) : 0),
                        Classifier.OfPoint(model, point)
                    )),
            ];
        }
        catch (MathException)
        {
            return [];
        }
    }

    public static IEnumerable<Layer> Layers(IEnumerable<EquilibriumMark> marks) =>
        marks
            .GroupBy(mark => mark.Kind.Split(' ')[0])
            .Select(group => new MarkerLayer(
                [.. group.Select(mark => mark.At)],
                group.Key switch
                {
                    "stable" => MarkerShape.Filled,
                    "unstable" => MarkerShape.Open,
                    "saddle" or "semistable" => MarkerShape.HalfFilled,
                    _ => MarkerShape.Diamond,
                }
            )
            {
                Legend = group.Key == Classifier.Inconclusive ? "equilibrium" : group.Key,
            });

    public static string Describe(IEnumerable<EquilibriumMark> marks) =>
        string.Concat(
            marks.Select(mark => $" Equilibrium at {mark.Point}{(mark.Kind == Classifier.Inconclusive ? "" : ": " + mark.Kind)}.")
        );
}
