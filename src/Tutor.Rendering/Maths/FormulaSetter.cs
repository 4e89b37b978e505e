using System.Text.RegularExpressions;
using RaTeX;
using Tutor.Questions.Files;
using Tutor.Rendering.Drawing;
using Tutor.Rendering.Fonts;
using Tutor.Rendering.Lines;

namespace Tutor.Rendering.Maths;

/// <summary>A formula at a size of one. One that does not typeset has a <paramref name="Fault"/> and an empty box.</summary>
internal sealed record Formula(Box Box, string? Fault = null);

/// <summary>Typesets LaTeX. This is the only class that knows RaTeX.</summary>
internal static partial class FormulaSetter
{
    private const int LongestSource = 20_000;
    private const int LongestCached = 1_000;
    private const double LargestSize = 5_000;

    private static readonly RatexOptions Inline = new() { Mode = RatexMode.Inline };
    private static readonly RatexOptions Display = new() { Mode = RatexMode.Display };
    private static readonly BoundedCache<(string Latex, bool Display), Formula> Cache = new(20_000, key =>
        Build(key.Latex, key.Display)
    );

    public static Formula Set(string latex, bool display) =>
        latex.Length > LongestCached ? Build(latex, display) : Cache[(latex, display)];

    private static Formula Build(string latex, bool display)
    {
        if (latex.Length > LongestSource)
        {
            return Faulty(latex, $"it is longer than {LongestSource:N0} characters");
        }

        try
        {
            var options = display ? Display : Inline;
            if (!Ratex.TryParseAndLayout(latex, options, out var list, out var error))
            {
                return Faulty(latex, ErrorPreamble().Replace(error.NativeMessage ?? "", ""));
            }

            if (BorrowedGlyphs(list) is { Length: > 0 } borrowed)
            {
                list = Ratex.ParseAndLayoutWithFallbackMetrics(latex, borrowed, options);
            }

            return Math.Abs(list.Width) + Math.Abs(list.Height) + Math.Abs(list.Depth) < LargestSize
                ? new Formula(ToBox(list))
                : Faulty(latex, "it is far larger than a page");
        }
        catch (Exception error) when (error is ArgumentException or RatexException or RatexProtocolException)
        {
            return Faulty(latex, "it holds a character or size that LaTeX cannot use");
        }
    }

    private static Formula Faulty(string latex, string cause) =>
        new(
            Box.Empty,
            $"the formula ${Excerpt.Of(latex)}$ does not typeset: {Excerpt.Of(cause, 120).TrimEnd('.')}. Correct its LaTeX."
        );

    /// <summary>The true sizes of characters that come from the text face, which RaTeX can only guess.</summary>
    private static FallbackGlyphMetrics[] BorrowedGlyphs(DisplayList list)
    {
        Dictionary<uint, FallbackGlyphMetrics>? borrowed = null;
        foreach (var item in list.Items)
        {
            if (item is GlyphPathItem { CodePoint: > 127 } glyph && Find(glyph) is ({ Index: 0 } face, var id))
            {
                (borrowed ??= [])[glyph.CodePoint] = new FallbackGlyphMetrics(glyph.CodePoint, face.Advance(id), 0.72, 0.2);
            }
        }

        return borrowed is null ? [] : [.. borrowed.Values];
    }

    private static (Typeface Face, ushort Id)? Find(GlyphPathItem glyph) =>
        Typeface.ForMaths(glyph.Font).Find((int)glyph.CodePoint);

    private static Box ToBox(DisplayList list)
    {
        var glyphs = new List<Glyph>(list.Items.Length);
        var marks = new List<Mark>(2);
        Outline? rules = null;
        foreach (var item in list.Items)
        {
            var (x, y) = (item.X, item.Y - list.Height);
            switch (item)
            {
                case GlyphPathItem glyph:
                    var found = Find(glyph);
                    if (found is null)
                    {
                        marks.Add(WordSetter.NoGlyph((int)glyph.CodePoint));
                    }

                    var (face, id) = found ?? Typeface.ForText(Emphasis.None).Find('?')!.Value;
                    glyphs.Add(new Glyph(face, id, (float)x, (float)y, (float)glyph.Scale));
                    break;
                case LineItem line:
                    (rules ??= new()).Rectangle(x, y - (line.Thickness / 2), line.Width, line.Thickness);
                    break;
                case RectItem rectangle when rectangle.Color == RatexColor.Black:
                    (rules ??= new()).Rectangle(x, y, rectangle.Width, rectangle.Height);
                    break;
                case PathItem path:
                    var outline = path.Commands.Aggregate(new Outline(), (traced, command) => Extend(traced, command, x, y));
                    marks.Add(path.Fill ? new Shape(outline, Ink.Text) : new Shape(outline, null, new Pen(Ink.Text, 0.045)));
                    break;
            }
        }

        marks.Add(new GlyphRun([.. glyphs]));
        if (rules is not null)
        {
            marks.Add(new Shape(rules, Ink.Text));
        }

        return new Box(Math.Max(list.Width, 0), list.Height, list.Depth, marks);
    }

    private static Outline Extend(Outline outline, PathCommand command, double x, double y) =>
        command switch
        {
            MoveTo to => outline.Move(x + to.X, y + to.Y),
            LineTo to => outline.Line(x + to.X, y + to.Y),
            QuadTo to => outline.Quadratic(x + to.X1, y + to.Y1, x + to.X, y + to.Y),
            CubicTo to => outline.Curve(x + to.X1, y + to.Y1, x + to.X2, y + to.Y2, x + to.X, y + to.Y),
            _ => outline.Close(),
        };

    [GeneratedRegex(@"^(parse error: )?(ParseError( at position \d+)?: )?")]
    private static partial Regex ErrorPreamble();
}
