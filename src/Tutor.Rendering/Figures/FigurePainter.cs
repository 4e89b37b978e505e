using Tutor.Dynamics.Figures;
using Tutor.Rendering.Drawing;

namespace Tutor.Rendering.Figures;

/// <summary>Draws a figure with its axes and legend, but not its caption, for both PDF and SVG.</summary>
internal static class FigurePainter
{
    private const double TickLength = 3, LabelSize = 10, Overhang = 5;

    private static readonly Pen FramePen = new(Ink.Text, 0.6);
    private static readonly Pen ZeroPen = new(Ink.Muted, 0.5);
    private static readonly Pen GridPen = new(Ink.Grey(0.16), 0.4);

    /// <summary>The box hangs from its origin and is no wider than <paramref name="width"/>.</summary>
    public static Box Paint(Figure figure, double width)
    {
        var plot = Plot(figure, AreaFor(figure, width)).NoWiderThan(width);
        var entries = Legend.Entries(figure);
        if (entries.Count == 0)
        {
            return plot;
        }

        const double Gap = 10;
        var column = Boxes.Stack(entries);
        if (plot.Width + Gap + column.Width <= width && column.Extent < plot.Extent - 20)
        {
            return plot.With(column.At(plot.Width + Gap, (plot.Extent - column.Extent - 10) / 2)) with { Width = plot.Width + Gap + column.Width };
        }

        return Boxes.Stack(Boxes.Centred(plot, width), Boxes.Gap(3), Legend.InRows(entries, width));
    }

    private static PlotArea AreaFor(Figure figure, double width)
    {
        var forSketching = figure.Layers.Count == 0;
        var across = Math.Min(width - 34, !figure.Y.Visible ? 320 : figure.Square ? (forSketching ? 240 : 200) : (forSketching ? 320 : 250));
        return new PlotArea(figure.X, figure.Y, across, !figure.Y.Visible ? 44 : figure.Square ? across : 0.68 * across);
    }

    private static Box Plot(Figure figure, PlotArea area)
    {
        var across = area.X.Visible ? Ticks.Choose(area.X, area.Width, tick => tick.Label.Width + 9) : [];
        var up = area.Y.Visible ? Ticks.Choose(area.Y, area.Height, _ => 0) : [];
        List<Mark> marks =
        [
            // Shading is opaque, so it goes under the grid.
            .. figure.Layers.TakeWhile(layer => layer is RegionLayer).SelectMany(layer => LayerPainter.Paint(layer, area)),
            .. Axes(area, across, up, grid: figure.Layers.Count == 0),
            .. figure.Layers.SkipWhile(layer => layer is RegionLayer).SelectMany(layer => LayerPainter.Paint(layer, area)),
            .. across.Select(tick => tick.Label.At(area.Across(tick.Value) - (tick.Label.Width / 2), area.Height + 13)),
            .. up.Select(tick => tick.Label.At(-TickLength - 3 - tick.Label.Width, area.Down(tick.Value) + 2.8)),
        ];

        var left = up.Select(tick => tick.Label.Width + TickLength + 3)
            .Concat(across.Select(tick => (tick.Label.Width / 2) - area.Across(tick.Value))).Append(Overhang).Max();
        var right = across.Select(tick => area.Across(tick.Value) + (tick.Label.Width / 2)).Append(area.Width + Overhang).Max();
        var top = LayerPainter.Label(area.Y.Visible ? area.Y.Label : "", LabelSize).NoWiderThan(left + right);
        var bottom = LayerPainter.Label(area.X.Visible ? area.X.Label : "", LabelSize).NoWiderThan(area.Width);

        // The label of the upright axis stands above it, where it can be read without turning the page.
        return Boxes.Stack(
            Boxes.Indented(top with { Height = Math.Max(top.Height, 8), Depth = Math.Max(top.Depth, 2.5) }, Math.Max(left - (top.Width / 2), 0)),
            new Box(left + right, Overhang, area.Height + (across.Count > 0 ? 17 : Overhang), [new Box(0, 0, 0, marks).At(left, 0)]),
            Boxes.Indented(bottom with { Height = Math.Max(bottom.Height, 8), Depth = bottom.Depth + 1 }, left + ((area.Width - bottom.Width) / 2)));
    }

    private static Mark[] Axes(PlotArea area, List<Tick> across, List<Tick> up, bool grid)
    {
        var (frame, zeros, lines) = (new Outline(), new Outline(), new Outline());
        _ = area.Y.Visible ? frame.Rectangle(0, 0, area.Width, area.Height) : frame.Segment(0, area.Height, area.Width, area.Height);
        foreach (var tick in across)
        {
            var x = area.Across(tick.Value);
            frame.Segment(x, area.Height, x, area.Height + TickLength);
            (tick.Value == 0 && area.Y.Visible ? zeros : lines).Segment(x, 0, x, area.Height);
        }

        foreach (var tick in up)
        {
            var y = area.Down(tick.Value);
            frame.Segment(0, y, -TickLength, y);
            (tick.Value == 0 ? zeros : lines).Segment(0, y, area.Width, y);
        }

        Mark[] axes = [new Shape(zeros, null, ZeroPen), new Shape(frame, null, FramePen)];
        return grid ? [new Shape(lines, null, GridPen), .. axes] : axes;
    }
}
