using System.Text;
using Tutor.Rendering.Drawing;
using Tutor.Rendering.Fonts;

namespace Tutor.Rendering.Html;

/// <summary>
/// Draws boxes as SVG elements that use only presentation attributes. Glyphs are outlines, so a page needs no font;
/// each is defined where the fragment first uses it.
/// </summary>
/// <param name="idPrefix">Keeps this fragment's ids apart from those of others on the page.</param>
internal sealed class SvgCanvas(StringBuilder svg, string idPrefix) : ICanvas
{
    private static readonly BoundedCache<(Typeface Face, ushort Id), string> Outlines = new(5_000, glyph =>
        Trace(glyph.Face, glyph.Id)
    );

    private readonly HashSet<(Typeface, ushort)> defined = [];

    public void Glyph(Typeface face, ushort id, double x, double y, double size)
    {
        if (Outlines[(face, id)] is not { Length: > 0 } outline)
        {
            return;
        }

        var name = $"{idPrefix}-{face.Index}-{id}";
        if (defined.Add((face, id)))
        {
            svg.Append($"<defs><path id=\"{name}\" d=\"{outline}\"/></defs>");
        }

        var scale = size / FontFile.UnitsPerEm;
        svg.Append($"<use href=\"#{name}\" transform=\"translate({x:0.##} {y:0.##})scale({scale:0.#####})\"/>");
    }

    public void Shape(Shape shape, double x, double y, double scale)
    {
        if (shape.Outline.Nodes.IsEmpty)
        {
            return;
        }

        svg.Append("<path d=\"");
        var previous = Step.Close;
        foreach (var node in shape.Outline.Nodes)
        {
            svg.Append(
                previous == Step.Control
                    ? ' '
                    : node.Step switch
                    {
                        Step.Move => 'M',
                        Step.Line => 'L',
                        Step.Close => 'Z',
                        _ => 'C',
                    }
            );
            if ((previous = node.Step) != Step.Close)
            {
                svg.Append($"{x + (node.X * scale):0.##} {y + (node.Y * scale):0.##}");
            }
        }

        svg.Append('"');
        Paint("fill", shape.Fill);
        if (shape.Pen?.Scaled(scale) is { } pen)
        {
            Paint("stroke", pen.Ink);
            svg.Append($" stroke-width=\"{pen.Width:0.##}\" stroke-linecap=\"round\" stroke-linejoin=\"round\"");
            var dashes = string.Join(' ', pen.Dashes.Select(dash => $"{dash:0.##}"));
            svg.Append(dashes.Length == 0 ? "" : $" stroke-dasharray=\"{dashes}\"");
        }

        svg.Append("/>");
    }

    private static string Trace(Typeface face, ushort id)
    {
        var path = new StringBuilder();
        foreach (var contour in GlyphContours.Read(face.File, id))
        {
            // Between two control points, TrueType implies a point on the curve halfway.
            string Anchor(ContourPoint control, ContourPoint next) =>
                next.OnCurve ? $"{next.X:0} {0 - next.Y:0}" : $"{(control.X + next.X) / 2:0} {0 - ((control.Y + next.Y) / 2):0}";

            path.Append('M').Append(contour[^1].OnCurve ? Anchor(contour[^1], contour[^1]) : Anchor(contour[^1], contour[0]));
            foreach (var (n, point) in contour.Index())
            {
                path.Append(
                    !point.OnCurve ? $"Q{point.X:0} {0 - point.Y:0} {Anchor(point, contour[(n + 1) % contour.Length])}"
                    : contour[(n + contour.Length - 1) % contour.Length].OnCurve ? $"L{Anchor(point, point)}"
                    : ""
                );
            }

            path.Append('Z');
        }

        return path.ToString();
    }

    // Canvas is the page's own background colour, light or dark.
    private void Paint(string attribute, Ink? ink) =>
        svg.Append(
            ink switch
            {
                null => $" {attribute}=\"none\"",
                { TextStrength: null } => $" {attribute}=\"#{ink.Rgb:x6}\"",
                { TextStrength: 0 } => $" {attribute}=\"Canvas\"",
                { TextStrength: 1 } => $" {attribute}=\"currentColor\"",
                _ => $" {attribute}=\"currentColor\" {attribute}-opacity=\"{ink.TextStrength}\"",
            }
        );
}
