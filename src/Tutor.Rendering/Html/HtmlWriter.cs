using System.Security.Cryptography;
using System.Text;
using Tutor.Dynamics.Figures;
using Tutor.Rendering.Documents;
using Tutor.Rendering.Drawing;
using Tutor.Rendering.Figures;
using Tutor.Rendering.Fonts;
using Tutor.Rendering.Maths;
using Tutor.Rendering.Terminal;

namespace Tutor.Rendering.Html;

/// <summary>Writes one fragment of HTML.</summary>
internal sealed class HtmlWriter
{
    /// <summary>Computer Modern is small for its size, so maths is set this much larger than the text round it.</summary>
    private const double MathsSize = 1.12;

    private const double UnitsPerEm = 100,
        PhoneWidth = 18,
        FigureWidth = 290,
        FigureScale = 1.6;
    private const int DeepestClass = 12;

    private readonly StringBuilder html = new();
    private readonly SvgCanvas canvas;

    /// <param name="source">What the fragment is made from, which its ids are derived from.</param>
    public HtmlWriter(string source) =>
        canvas = new SvgCanvas(html, "g" + Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(source)), 0, 4));

    public override string ToString() => html.ToString();

    public void Write(IEnumerable<Block> blocks)
    {
        foreach (var block in blocks)
        {
            Write(block);
            html.Append('\n');
        }
    }

    public void Write(IReadOnlyList<Inline> text)
    {
        var taken = 0;
        for (var n = 0; n < text.Count; n++)
        {
            switch (text[n])
            {
                case Words words:
                    WriteWords(words.Text[taken..], words.Emphasis);
                    taken = 0;
                    break;
                case InlineMaths maths:
                    // A browser would otherwise start a line with the comma that follows a picture.
                    var tail = text.ElementAtOrDefault(n + 1) is Words { Emphasis: Emphasis.None } after
                        ? string.Concat(after.Text.TakeWhile(char.IsPunctuation).Take(3))
                        : "";
                    WriteFormula(maths.Latex, display: false, tail);
                    taken = tail.Length;
                    break;
                default:
                    html.Append("<br>");
                    break;
            }
        }
    }

    /// <summary>A long formula is several pictures, so that it can wrap. The first speaks for them all.</summary>
    public void WriteFormula(string latex, bool display, string tail = "")
    {
        var (formula, spoken) = (FormulaSetter.Set(latex, display), Escape(PlainMaths.From(latex)));
        if (formula.Fault is not null || formula.Box.Flaws().Any())
        {
            // The browser may well have a font for a character that the embedded ones lack.
            html.Append(
                formula.Fault is null
                    ? spoken
                    : $"<code class=\"maths-fault\" title=\"{Escape(formula.Fault)}\">{Escape(latex)}</code>"
            );
            html.Append(Escape(tail));
            return;
        }

        // Equations that stand side by side are grouped, so that they part before any of them breaks.
        const string Group = "<span class=\"maths-group\">";
        var pieces = FormulaPieces.Flowing(latex, display, formula.Box, PhoneWidth);
        var grouped = display && pieces.Any(piece => piece.After?.Kind == BreakKind.Gap);
        html.Append(grouped ? Group : "");
        foreach (var (n, (box, after)) in pieces.Index())
        {
            var holdsTail = after is null && tail.Length > 0;
            html.Append(holdsTail ? "<span class=\"maths-end\">" : "");
            WritePiece(box, display, n == 0 ? $"role=\"img\" aria-label=\"{spoken}\"" : "aria-hidden=\"true\"");
            html.Append(holdsTail ? $"{Escape(tail)}</span>" : "");
            html.Append(grouped && after?.Kind == BreakKind.Gap ? "</span>" + Group : "");
        }

        html.Append(grouped ? "</span>" : "");
    }

    private static string Escape(string text) =>
        text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;").Replace("'", "&#39;");

    /// <summary>
    /// The picture ends at the baseline and what lies deeper overflows it, so it aligns with no style attribute.
    /// Its class, in quarters of an em, lets the stylesheet keep that depth clear.
    /// </summary>
    private void WritePiece(Box box, bool display, string alternative)
    {
        var (width, height) = (Math.Max(box.Width, 0.01), Math.Max(box.Height, 0.5));
        var depth = Math.Clamp((int)Math.Ceiling((box.Depth * MathsSize * 4) - 0.2), 0, DeepestClass + 1);
        if (depth > DeepestClass)
        {
            // Anything this deep is centred on the line, near enough.
            (box, height) = (new Box(width, box.Extent, 0, [box.At(0, -box.Depth)]), box.Extent);
        }

        var kind =
            depth > DeepestClass ? " maths-tall"
            : depth > (display ? 0 : 1) ? $" depth-{depth}"
            : "";
        html.Append($"<svg class=\"maths{kind}\" {alternative} ");
        html.Append($"width=\"{width * MathsSize:0.###}em\" height=\"{height * MathsSize:0.###}em\" ");
        html.Append($"viewBox=\"0 0 {width * UnitsPerEm:0.#} {height * UnitsPerEm:0.#}\" preserveAspectRatio=\"xMinYMax\" ");
        html.Append("overflow=\"visible\" fill=\"currentColor\">");
        box.Draw(canvas, 0, height * UnitsPerEm, UnitsPerEm);
        html.Append("</svg>");
    }

    private void Write(Block block)
    {
        switch (block)
        {
            case Paragraph paragraph:
                Element("p", () => Write(paragraph.Text));
                break;
            case Heading heading:
                Element($"h{heading.Level}", () => Write(heading.Text));
                break;
            case DisplayMaths display:
                Element("div", () => WriteFormula(display.Latex, display: true), " class=\"maths-display\"");
                break;
            case ItemList list:
                Element(
                    list.FirstNumber is null ? "ul" : "ol",
                    () => Each(list.Items, item => Element("li", () => Write(item))),
                    list.FirstNumber is null or 1 ? "" : $" start=\"{list.FirstNumber}\""
                );
                break;
            case Table table:
                Element(
                    "div",
                    () => Element("table", () => Each(table.Rows, row => WriteRow(table, row))),
                    " class=\"table-frame\""
                );
                break;
            case FigureRow row:
                Element("div", () => Each(row.Figures, WriteFigure), " class=\"figures\"");
                break;
            case CodeLines code:
                Element("pre", () => WriteWords(string.Join('\n', code.Lines), Emphasis.Code));
                break;
            case Aside aside:
                Element("blockquote", () => Write(aside.Body));
                break;
            case Divider:
                html.Append("<hr>");
                break;
        }
    }

    private void WriteWords(string text, Emphasis emphasis)
    {
        text = Escape(text);
        text = emphasis.HasFlag(Emphasis.Code) ? $"<code>{text}</code>" : text;
        text = emphasis.HasFlag(Emphasis.Italic) ? $"<em>{text}</em>" : text;
        html.Append(emphasis.HasFlag(Emphasis.Bold) ? $"<strong>{text}</strong>" : text);
    }

    private void WriteRow(Table table, TableRow row) => Element("tr", () =>
        {
            foreach (var (cell, alignment) in row.Cells.Zip(table.Alignments))
            {
                var side = alignment == Alignment.Left ? "" : $" class=\"align-{alignment.ToString().ToLowerInvariant()}\"";
                Element(ReferenceEquals(row, table.Header) ? "th" : "td", () => Write(cell), side);
            }
        });

    private void WriteFigure(Figure figure) => Element("figure", () =>
        {
            var box = FigurePainter.Paint(figure, FigureWidth);
            html.Append($"<svg class=\"plot\" role=\"img\" aria-label=\"{Escape(TerminalWriter.Label(figure.Description))}\" ");
            html.Append($"width=\"{box.Width * FigureScale:0}\" height=\"{box.Extent * FigureScale:0}\" ");
            html.Append($"viewBox=\"0 0 {box.Width:0.#} {box.Extent:0.#}\" overflow=\"visible\" fill=\"currentColor\">");
            box.Draw(canvas, 0, box.Height, 1);
            html.Append("</svg>");
            if (figure.Caption is { Length: > 0 } caption)
            {
                Element("figcaption", () => Write(MathsSpans.ReadLabel(caption)));
            }
        });

    private void Element(string tag, Action writeContent, string attributes = "")
    {
        html.Append($"<{tag}{attributes}>");
        writeContent();
        html.Append($"</{tag}>");
    }

    private static void Each<T>(IEnumerable<T> items, Action<T> write) => items.ToList().ForEach(write);
}
