using Tutor.Rendering.Documents;
using Tutor.Rendering.Drawing;
using Tutor.Rendering.Lines;

namespace Tutor.Rendering.Pages;

/// <summary>The measurements of a sheet of paper, in points.</summary>
internal sealed record PageGeometry(double Width, double Height)
{
    public const double TextWidth = 468,
        Top = 58,
        Bottom = 72;

    public double Left => (Width - TextWidth) / 2;

    public double TextHeight => Height - Top - Bottom;

    public static PageGeometry Of(PageSize size) => size == PageSize.Letter ? new(612, 792) : new(595.28, 841.89);
}

/// <summary>Turns blocks into whole pages, each with its footer.</summary>
internal static class PageSetter
{
    private const double FooterDrop = 18;

    /// <param name="footer">For the centre of the footer, unless the blocks have a footer directive.</param>
    public static List<Box> Set(List<Block> blocks, MarkdownReader reader, PageGeometry page, string footer)
    {
        var (column, furniture) = (new Column(page.TextHeight - 120), new Furniture(reader));
        new Flow(column, furniture, 0, PageGeometry.TextWidth, TextStyle.Body).Add(blocks);
        var bodies = PageBreaker.Break(column.Rows, page.TextHeight);
        var directive = furniture.Footer ?? new Directive(DirectiveKind.Footer, [("centre", footer)], []);
        return
        [
            .. bodies.Select(
                (body, n) =>
                    new Box(
                        page.Width,
                        0,
                        page.Height,
                        [
                            body.At(page.Left, PageGeometry.Top),
                            Footer(directive, furniture, n + 1, bodies.Count)
                                .At(page.Left, page.Height - PageGeometry.Bottom + FooterDrop),
                        ]
                    )
            ),
        ];
    }

    private static Box Footer(Directive footer, Furniture furniture, int page, int pages)
    {
        const double Width = PageGeometry.TextWidth,
            Gap = 14,
            Baseline = 13;
        Box Text(string field, double widest) =>
            furniture.Label(footer[field].Replace("{page}", $"{page}").Replace("{pages}", $"{pages}"), new TextStyle(9), widest);

        var right = Text("right", Width / 4);
        var left = Text("left", footer["centre"].Length > 0 ? Width / 2 : Width - right.Width - Gap);
        var (from, to) = (left.Width + Gap, Width - right.Width - Gap);
        var centre = Text("centre", to - from);
        var middle = Math.Max(from, Math.Min((Width - centre.Width) / 2, to - centre.Width));
        return left.Width + centre.Width + right.Width == 0
            ? Box.Empty
            : Boxes
                .Rule(Width, 0.4, Ink.Muted)
                .With(left.At(0, Baseline), centre.At(middle, Baseline), right.At(Width - right.Width, Baseline));
    }
}
