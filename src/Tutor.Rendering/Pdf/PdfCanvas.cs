using Tutor.Rendering.Drawing;
using Tutor.Rendering.Fonts;

namespace Tutor.Rendering.Pdf;

/// <summary>A finished page: its compressed operators, which can be copied into any PDF that has the glyphs they use.</summary>
internal sealed record PdfPage(double Width, double Height, byte[] Content);

/// <summary>Draws the pages of one document as PDF operators, noting the glyphs and flaws it meets.</summary>
internal sealed class PdfCanvas : ICanvas
{
    private readonly PdfBytes output = new();
    private double pageHeight;
    private Ink fill = Ink.Text;
    private Pen? pen;
    private (Typeface? Face, int Size) font;
    private bool inText;
    private bool inString;

    /// <summary>Where the current string began, in hundredths of a point.</summary>
    private (int X, int Y) origin;

    /// <summary>Where the reader will put the next glyph of the current string.</summary>
    private double next;

    public GlyphUsage Usage { get; } = new();

    public List<string> Flaws { get; } = [];

    public PdfPage Draw(Box page)
    {
        (pageHeight, fill, pen, font) = (page.Extent, Ink.Text, null, default);
        output.Write("1 J 1 j\n"u8);
        page.Draw(this, 0, 0, 1);
        EndText();
        return new PdfPage(page.Width, page.Extent, output.Drain());
    }

    public void Flaw(string message) => Flaws.Add(message);

    public void Glyph(Typeface face, ushort id, double x, double y, double size)
    {
        var (rise, points) = (PdfBytes.ToHundredths(pageHeight - y), Math.Max(PdfBytes.ToHundredths(size), 1));
        var thousandth = points / 100_000.0;
        var shift = Math.Round((next - x) / thousandth);
        if (!inString || rise != origin.Y || face != font.Face || points != font.Size || Math.Abs(shift) > 2_000)
        {
            StartString(face, points, PdfBytes.ToHundredths(x), rise);
        }
        else if (shift != 0)
        {
            output.Write(")"u8).Number(shift).Write("("u8);
            next -= shift * thousandth;
        }

        output.Glyph(id);
        next += face.Advance(id) * points / 100;
        Usage.Add(face, id);
    }

    public void Shape(Shape shape, double x, double y, double scale)
    {
        if (shape.Outline.Nodes.IsEmpty)
        {
            return;
        }

        EndText();
        SetFill(shape.Fill ?? fill);
        if (shape.Pen is { } wanted)
        {
            SetPen(wanted.Scaled(scale));
        }

        foreach (var node in shape.Outline.Nodes)
        {
            if (node.Step != Step.Close)
            {
                output.Number(x + (node.X * scale)).Number(pageHeight - y - (node.Y * scale));
            }

            output.Write(
                node.Step switch
                {
                    Step.Move => "m "u8,
                    Step.Line => "l "u8,
                    Step.Curve => "c "u8,
                    Step.Close => "h "u8,
                    _ => [],
                }
            );
        }

        output.Write(
            shape.Pen is null ? "f\n"u8
            : shape.Fill is null ? "S\n"u8
            : "B\n"u8
        );
    }

    private void StartString(Typeface face, int size, int x, int y)
    {
        EndString();
        if (!inText)
        {
            SetFill(Ink.Text);
            output.Write("BT "u8);
            (inText, origin) = (true, default);
        }

        if (face != font.Face || size != font.Size)
        {
            output.Write("/F"u8).Number(face.Index).Hundredths(size).Write("Tf "u8);
            font = (face, size);
        }

        output.Hundredths(x - origin.X).Hundredths(y - origin.Y).Write("Td[("u8);
        (inString, origin, next) = (true, (x, y), x / 100.0);
    }

    private void EndString()
    {
        output.Write(inString ? ")]TJ\n"u8 : []);
        inString = false;
    }

    private void EndText()
    {
        EndString();
        output.Write(inText ? "ET\n"u8 : []);
        inText = false;
    }

    private void SetFill(Ink ink)
    {
        if (!ReferenceEquals(ink, fill))
        {
            SetColour(fill = ink, "g "u8, "rg "u8);
        }
    }

    private void SetPen(Pen wanted)
    {
        if (wanted != pen)
        {
            SetColour(wanted.Ink, "G "u8, "RG "u8);
            output.Number(wanted.Width).Write("w["u8);
            Array.ForEach(wanted.Dashes, dash => output.Number(dash));
            output.Write("]0 d "u8);
            pen = wanted;
        }
    }

    // Greys are not mixed from colours, so that a printer uses only black ink for them.
    private void SetColour(Ink ink, ReadOnlySpan<byte> grey, ReadOnlySpan<byte> colour)
    {
        double Channel(int shift) => ((ink.Rgb >> shift) & 255) / 255.0;
        if (ink.TextStrength is { } strength)
        {
            output.Number(1 - strength).Write(grey);
        }
        else
        {
            output.Number(Channel(16)).Number(Channel(8)).Number(Channel(0)).Write(colour);
        }
    }
}
