using Tutor.Dynamics.Figures;
using Tutor.Rendering.Documents;
using Tutor.Rendering.Drawing;
using Tutor.Rendering.Lines;

namespace Tutor.Rendering.Figures;

/// <summary>Draws one layer of a figure inside its plot area.</summary>
internal static class LayerPainter
{
    private static readonly Pen MarkerPen = new(Ink.Text, 0.9);
    private static readonly Ink Shade = Ink.Grey(0.1);

    public static Box Label(string text, double size) => LineBreaker.Unbroken(MathsSpans.ReadLabel(text), new TextStyle(size));

    public static IEnumerable<Mark> Paint(Layer layer, PlotArea area) =>
        layer switch
        {
            CurveLayer curves => Curves(curves, area),
            DirectionLayer field => Field(field, area),
            MarkerLayer markers => Markers([.. markers.Points.Select(area.Map).Where(area.Holds)], markers.Shape),
            BarLayer bars => [Bars(bars, area)],
            RegionLayer region => Region(area.ClipPolygon(region.Outline)),
            LabelLayer label => Haloed(Label(label.Text, 9).NoWiderThan(area.Width - 6), area.Map(label.At), area),
            _ => throw new ArgumentOutOfRangeException(nameof(layer)),
        };

    private static Pen PenFor(Stroke stroke) =>
        stroke switch
        {
            Stroke.Solid => new(Ink.Blue, 1.1),
            Stroke.Dashed => new(Ink.Red, 1.1, 4.5, 3.5),
            Stroke.DashDotted => new(Ink.Green, 1.1, 6, 3, 0, 3),
            Stroke.Dotted => new(Ink.Purple, 1.4, 0, 3),
            Stroke.Thin => new(Ink.Dark, 0.55),
            Stroke.Bold => new(Ink.Text, 1.7),
            _ => new(Ink.Muted, 0.4),
        };

    private static Mark[] Curves(CurveLayer layer, PlotArea area)
    {
        var (pen, lines, heads) = (PenFor(layer.Stroke), new Outline(), new Outline());
        foreach (var runs in layer.Paths.Select(area.Clip))
        {
            runs.ForEach(run => Polylines.Trace(run, lines));
            if (layer.Arrows && Polylines.Halfway(runs) is var (at, dx, dy))
            {
                var size = 4.5 + (1.9 * pen.Width);
                Arrowhead(heads, at.X + (dx * size * 0.6), at.Y + (dy * size * 0.6), dx * size, dy * size);
            }
        }

        return [new Shape(lines, null, pen), new Shape(heads, pen.Ink)];
    }

    private static Mark[] Field(DirectionLayer layer, PlotArea area)
    {
        var spacing = Math.Sqrt(area.Width * area.Height / Math.Max(layer.Directions.Count, 1));
        var half = Math.Clamp(0.3 * spacing, 2.5, layer.Prominent && layer.Directions.Count < 20 ? 9 : 7);
        var (pen, head) = layer.Prominent ? (new Pen(Ink.Text, 0.7), Math.Min(half, 6)) : (new Pen(Ink.Muted, 0.45), 3);
        var (lines, heads) = (new Outline(), new Outline());
        foreach (var direction in layer.Directions)
        {
            var at = area.Map(direction.At);
            var dx = direction.Dx / (area.X.Max - area.X.Min) * area.Width;
            var dy = -direction.Dy / (area.Y.Max - area.Y.Min) * area.Height;
            var length = double.Hypot(dx, dy);
            (dx, dy) = (dx / length, dy / length);
            var tail = new PlotPoint(at.X - (dx * half), at.Y - (dy * half));
            var tip = new PlotPoint(at.X + (dx * half), at.Y + (dy * half));
            var (enter, leave) = area.Crossing(tail, tip);

            // A stroke of the background is left out where it does not fit; one that is the subject is cut short.
            if (layer.Prominent ? enter < leave : (enter, leave) == (0, 1))
            {
                (tail, tip) = (Polylines.Between(tail, tip, enter), Polylines.Between(tail, tip, leave));
                var stop = layer.Arrows ? head / 2 : 0;
                lines.Segment(tail.X, tail.Y, tip.X - (dx * stop), tip.Y - (dy * stop));
                if (layer.Arrows)
                {
                    Arrowhead(heads, tip.X, tip.Y, dx * head, dy * head);
                }
            }
        }

        return [new Shape(lines, null, pen), new Shape(heads, pen.Ink)];
    }

    private static void Arrowhead(Outline outline, double x, double y, double dx, double dy)
    {
        const double Spread = 0.36;
        outline
            .Move(x, y)
            .Line(x - dx + (Spread * dy), y - dy - (Spread * dx))
            .Line(x - dx - (Spread * dy), y - dy + (Spread * dx))
            .Close();
    }

    private static Mark[] Markers(List<PlotPoint> points, MarkerShape shape)
    {
        const double R = 2.9;
        if (shape == MarkerShape.Dot)
        {
            points = [.. points.DistinctBy(point => ((int)(point.X * 3) << 16) + (int)(point.Y * 3))];
        }

        var (body, half) = (new Outline(), new Outline());
        foreach (var (x, y) in points)
        {
            body = shape switch
            {
                MarkerShape.Diamond => body.Move(x - 3.7, y).Line(x, y - 3.7).Line(x + 3.7, y).Line(x, y + 3.7).Close(),
                MarkerShape.Cross => body.Segment(x - R, y - R, x + R, y + R).Segment(x - R, y + R, x + R, y - R),
                MarkerShape.Square => body.Rectangle(x - 2.2, y - 2.2, 4.4, 4.4),
                MarkerShape.Dot => body.Segment(x, y, x + 0.02, y),
                _ => body.Circle(x, y, R),
            };
            half = shape == MarkerShape.HalfFilled ? half.LeftHalfCircle(x, y, R) : half;
        }

        return shape switch
        {
            MarkerShape.Filled => [new Shape(body, Ink.Text, MarkerPen)],
            MarkerShape.Cross => [new Shape(body, null, new Pen(Ink.Text, 1.3))],
            MarkerShape.Square => [new Shape(body, Ink.Red, new Pen(Ink.Text, 0.5))],
            MarkerShape.Dot => [new Shape(body, null, new Pen(Ink.Blue, 0.8))],
            _ => [new Shape(body, Ink.Paper, MarkerPen), new Shape(half, Ink.Text)],
        };
    }

    private static Shape Bars(BarLayer layer, PlotArea area)
    {
        var outline = new Outline();
        foreach (var (x, y) in layer.Tops)
        {
            var top = area.Confine(area.Map(new PlotPoint(x - (layer.Width / 2), y)));
            var foot = area.Confine(area.Map(new PlotPoint(x + (layer.Width / 2), 0)));
            if (foot.X > top.X && Math.Abs(foot.Y - top.Y) > 0)
            {
                outline.Rectangle(top.X, top.Y, foot.X - top.X, foot.Y - top.Y);
            }
        }

        return new Shape(outline, Ink.LightBlue, new Pen(Ink.Blue, 0.6));
    }

    private static Mark[] Region(List<PlotPoint> polygon)
    {
        if (polygon.Count < 3)
        {
            return [];
        }

        var outline = new Outline();
        Polylines.Trace(polygon, outline);
        return [new Shape(outline.Close(), Shade)];
    }

    private static Mark[] Haloed(Box text, PlotPoint at, PlotArea area)
    {
        const double Inset = 3;
        var left = Math.Max(Inset, Math.Min(at.X - (text.Width / 2), area.Width - Inset - text.Width));
        var top = Math.Max(Inset, Math.Min(at.Y - (text.Extent / 2), area.Height - Inset - text.Extent));
        var halo = new Shape(new Outline().Rectangle(left, top, text.Width, text.Extent), Ink.Paper, new Pen(Ink.Paper, 3));
        return double.IsNaN(left + top) ? [] : [halo, text.At(left, top + text.Height)];
    }
}
