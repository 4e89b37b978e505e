using Tutor.Rendering.Fonts;

namespace Tutor.Rendering.Drawing;

/// <summary>Where a <see cref="Box"/> is drawn: a PDF page or an SVG picture.</summary>
internal interface ICanvas
{
    void Glyph(Typeface face, ushort id, double x, double y, double size);

    void Shape(Shape shape, double x, double y, double scale);

    void Flaw(string message) { }
}
