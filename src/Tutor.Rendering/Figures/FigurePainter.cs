using Tutor.Dynamics.Figures;
using Tutor.Rendering.Drawing;

namespace Tutor.Rendering.Figures;

/// <summary>Draws a figure with its axes and legend, but not its caption, for both PDF and SVG.</summary>
internal static class FigurePainter
{
    private const double TickLength = 3,
        LabelSize = 10,
        Overhang = 5;

    private static readonly Pen FramePen = new(Ink.Text, 0.6);
    private static readonly Pen ZeroPen = new(Ink.Muted, 0.5);
    private static readonly Pen GridPen = new(Ink.Grey(0.16), 0.4);

    /// <summary>The box hangs from its origin and is no wider than <paramref name="width"/>.</summary>
    public static Box Paint(Figure figure, double width)
    {
        var plot = Plot(figure, AreaFor(figure, width)).NoWiderThan(width);
        var column = Legend.InColumn(figure);
        if (column.Marks.Count == 0)
        {
            return plot;
        }

        const double Gap = 10;
        if (plot.Width + Gap + column.Width <= width && column.Extent < plot.Extent - 20)
        {
            return Boxes.Beside(Gap, plot, Boxes.Stack(Boxes.Gap((plot.Extent - column.Extent - 10) / 2), column));
        }

        return Boxes.Stack(Boxes.Centred(plot, width), Boxes.Gap(3), Legend.InRows(figure, width));
    }

    private static PlotArea AreaFor(Figure figure, double width)
    {
        var forSketching = figure.Layers.Count == 0;
        var ideal =
            !figure.Y.Visible ? 320
            : figure.Square ? (forSketching ? 240 : 200)
            : (forSketching ? 320 : 250);
        var across = Math.Min(width - 34, ideal);
        return new PlotArea(
            figure.X,
            figure.Y,
            across,
            !figure.Y.Visible ? 44
                : figure.Square ? across
                : 0.68 * across
        );
    }

    private static Box Plot(Figure figure, PlotArea area)
    {
        var across = area.X.Visible ? Ticks.Choose(area.X, area.Width, tick => tick.Label.Width + 9) : [];
        var up = area.Y.Visible ? Ticks.Choose(area.Y, area.Height, _ => 0) : [];
        List<Mark> marks =
        [
            // Shading is opaque, so it goes under everything else.
            .. figure.Layers.OfType<RegionLayer>().SelectMany(layer => LayerPainter.Paint(layer, area)),
            .. Axes(area, across, up, grid: figure.Layers.Count == 0),
            // No curve may strike through a label, and no label may hide a point.
            .. figure
                .Layers.Where(layer => layer is not RegionLayer)
                .OrderBy(layer =>
                    layer switch
                    {
                        MarkerLayer => 2,
                        LabelLayer => 1,
                        _ => 0,
                    }
                )
                .SelectMany(layer => LayerPainter.Paint(layer, area)),
            .. across.Select(tick => tick.Label.At(area.Across(tick.Value) - (tick.Label.Width / 2), area.Height + 13)),
            .. up.Select(tick => tick.Label.At(-TickLength - 3 - tick.Label.Width, area.Down(tick.Value) + 2.8)),
        ];

        var left = up.Select(tick => tick.Label.Width + TickLength + 3)
            .Concat(across.Select(tick => (tick.Label.Width / 2) - area.Across(tick.Value)))
            .Append(Overhang)
            .Max();
        var right = across.Select(tick => area.Across(tick.Value) + (tick.Label.Width / 2)).Append(area.Width + Overhang).Max();
        var (top, bottom) = (AxisLabel(area.Y, left + right), AxisLabel(area.X, area.Width));
        var body = new Box(right, Overhang, area.Height + (across.Count > 0 ? 17 : Overhang), marks);

        // The label of the upright axis stands above it, where it can be read without turning the page.
        return Boxes.Stack(
            Boxes.Indented(top, Math.Max(left - (top.Width / 2), 0)),
            Boxes.Indented(body, left),
            Boxes.Indented(bottom, left + ((area.Width - bottom.Width) / 2))
        );
    }

    /// <summary>Labels are given the same height whatever their letters, so that figures side by side line up.</summary>
    private static Box AxisLabel(Axis axis, double widest)
    {
        var label = LayerPainter.Label(axis.Visible ? axis.Label : "", LabelSize).NoWiderThan(widest);
        return axis.Visible ? label with { Height = Math.Max(label.Height, 8), Depth = Math.Max(label.Depth, 2.5) } : label;
    }

    private static Mark[] Axes(PlotArea area, List<Tick> across, List<Tick> up, bool grid)
    {
        var (zeros, lines) = (new Outline(), new Outline());
        var frame = area.Y.Visible
            ? new Outline().Rectangle(0, 0, area.Width, area.Height)
            : new Outline().Segment(0, area.Height, area.Width, area.Height);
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
