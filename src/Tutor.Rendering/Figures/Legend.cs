using Tutor.Dynamics.Figures;
using Tutor.Rendering.Drawing;

namespace Tutor.Rendering.Figures;

internal static class Legend
{
    private const double SampleWidth = 22,
        MarkerWidth = 8,
        SampleHeight = 8,
        Gap = 12;

    /// <summary>Entries one above another. Like <see cref="InRows"/>, it is empty if no layer has a legend.</summary>
    public static Box InColumn(Figure figure) => Boxes.Stack(Listed(figure).Select(layer => Entry(layer, SampleWidth)));

    /// <summary>Entries in centred rows, as many to a row as fit.</summary>
    public static Box InRows(Figure figure, double width)
    {
        var rows = new List<Box>();
        foreach (var layer in Listed(figure))
        {
            var entry = Entry(layer, layer is MarkerLayer ? MarkerWidth : SampleWidth).NoWiderThan(width);
            if (rows is [.., var row] && row.Width + Gap + entry.Width <= width)
            {
                rows[^1] = Boxes.Beside(Gap, row, entry);
            }
            else
            {
                rows.Add(entry);
            }
        }

        return Boxes.Stack(rows.Select(row => Boxes.Centred(row, width)));
    }

    private static IEnumerable<Layer> Listed(Figure figure) =>
        figure
            .Layers.Where(layer => layer is not LabelLayer && !string.IsNullOrWhiteSpace(layer.Legend))
            .DistinctBy(layer => layer.Legend);

    private static Box Entry(Layer layer, double sampleWidth)
    {
        var area = new PlotArea(new Axis("", 0, 1), new Axis("", 0, 1), sampleWidth, SampleHeight);
        var sample = new Box(sampleWidth, 0, SampleHeight, [.. LayerPainter.Paint(Sample(layer), area)]);
        var (text, left) = (LayerPainter.Label(layer.Legend!, 9), sampleWidth + 4);
        var (height, depth) = (Math.Max(text.Height + 1.5, 9), Math.Max(text.Depth + 1.5, 4));
        return new Box(left + text.Width, height, depth, [sample.At(0, -6.5), text.At(left, 0)]);
    }

    private static Layer Sample(Layer layer) =>
        layer switch
        {
            CurveLayer curves => curves with
            {
                Paths =
                [
                    [new(0, 0.5), new(1, 0.5)],
                ],
            },
            DirectionLayer field => field with { Directions = [new(new(0.5, 0.5), 1, field.Arrows ? 0 : 0.7)] },
            MarkerLayer { Shape: MarkerShape.Dot } dots => dots with
            {
                Points = [new(0.3, 0.4), new(0.5, 0.7), new(0.55, 0.3), new(0.7, 0.5)],
            },
            MarkerLayer markers => markers with { Points = [new(0.5, 0.5)] },
            BarLayer => new BarLayer([new(0.5, 1)], 0.6),
            _ => new RegionLayer([new(0, 0), new(1, 0), new(1, 1), new(0, 1)]),
        };
}
