using Tutor.Rendering.Fonts;

namespace Tutor.Rendering.Drawing;

/// <summary>
/// Anything typeset or drawn: a word, a formula, a figure, a page. The origin is the left end of the baseline and
/// y grows downward, so the box reaches from -Height to Depth. Boxes are shared between threads and never changed.
/// </summary>
internal sealed record Box(double Width, double Height, double Depth, IReadOnlyList<Mark> Marks)
{
    public static Box Empty { get; } = new(0, 0, 0, []);

    public double Extent => Height + Depth;

    public Placed At(double x, double y) => new(this, x, y, 1);

    public Box Scaled(double scale) => new(Width * scale, Height * scale, Depth * scale, [new Placed(this, 0, 0, scale)]);

    public Box NoWiderThan(double width) => Width > width ? Scaled(width / Width) : this;

    /// <summary>This box with more marks drawn on top.</summary>
    public Box With(params ReadOnlySpan<Mark> marks) => this with { Marks = [.. Marks, .. marks] };

    public IEnumerable<string> Flaws() =>
        Marks.SelectMany(mark =>
            mark switch
            {
                Flaw flaw => [flaw.Message],
                Placed placed => placed.Box.Flaws(),
                _ => [],
            }
        );

    public void Draw(ICanvas canvas, double x, double y, double scale)
    {
        for (var n = 0; n < Marks.Count; n++)
        {
            switch (Marks[n])
            {
                case Placed placed:
                    placed.Box.Draw(canvas, x + (placed.X * scale), y + (placed.Y * scale), scale * placed.Scale);
                    break;
                case GlyphRun run:
                    foreach (var glyph in run.Glyphs)
                    {
                        canvas.Glyph(glyph.Face, glyph.Id, x + (glyph.X * scale), y + (glyph.Y * scale), glyph.Size * scale);
                    }

                    break;
                case Shape shape:
                    canvas.Shape(shape, x, y, scale);
                    break;
                case Flaw flaw:
                    canvas.Flaw(flaw.Message);
                    break;
            }
        }
    }
}

internal abstract record Mark;

internal sealed record Placed(Box Box, double X, double Y, double Scale) : Mark;

internal sealed record GlyphRun(Glyph[] Glyphs) : Mark;

internal sealed record Shape(Outline Outline, Ink? Fill, Pen? Pen = null) : Mark;

/// <summary>Something that could not be drawn as written. It travels with the box, so a cached box warns every time.</summary>
internal sealed record Flaw(string Message) : Mark;

internal readonly record struct Glyph(Typeface Face, ushort Id, float X, float Y, float Size);
