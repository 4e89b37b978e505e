using Tutor.Dynamics.Figures;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Core;

namespace Tutor.Rendering.Tests.Support;

/// <summary>Reads PDFs back with an independent, strict parser.</summary>
internal static class ReadBack
{
    public static PrintedDocument Print(string markdown, Figure? figure = null) =>
        PrintedDocument.From(
            new Printout("Test", markdown) { Figures = figure is null ? null : new Dictionary<string, Figure> { ["f"] = figure } }
        );

    public static List<Page> Pages(this PrintedDocument document) => Pages(document.ToBytes());

    public static List<Page> Pages(byte[] pdf)
    {
        using var document = PdfDocument.Open(pdf, ParsingOptions.LenientParsingOff);
        return [.. document.GetPages()];
    }

    public static string Text(this PrintedDocument document) => string.Join('\n', document.Pages().SelectMany(Lines));

    /// <summary>The text in the order drawn, with a new line wherever it moves down and back or a long way.</summary>
    public static List<string> Lines(this Page page)
    {
        var lines = new List<string>();
        foreach (var (n, letter) in page.Letters.Index())
        {
            var (from, to) = (page.Letters[Math.Max(n - 1, 0)].EndBaseLine, letter.StartBaseLine);
            if (n == 0 || Math.Abs(to.Y - from.Y) > 24 || (Math.Abs(to.Y - from.Y) > 11 && to.X < from.X - 20))
            {
                lines.Add("");
            }

            lines[^1] += (to.X - from.X > 5 && lines[^1].Length > 0 ? " " : "") + letter.Value;
        }

        return lines;
    }

    public static IEnumerable<Letter> Inked(this Page page) => page.Letters.Where(letter => letter.Value != " ");

    /// <summary>Fails if any letter or line strays outside the 6.5 inch text block, or one letter covers another.</summary>
    public static void AssertTidy(this PrintedDocument document)
    {
        foreach (var page in document.Pages())
        {
            var margin = (page.Width - 468) / 2;
            var letters = page.Inked().ToList();
            var paths = page.Paths.Select(path => path.GetBoundingRectangle()).OfType<PdfRectangle>();
            Assert.All(letters.Select(letter => letter.BoundingBox).Concat(paths), box =>
                Assert.True(
                    box.Left >= margin - 1.5
                        && box.Right <= page.Width - margin + 1.5
                        && box.Bottom >= 36
                        && box.Top <= page.Height - 54,
                    $"{box} is outside the margins of page {page.Number}."
                )
            );

            // The stroke of "not equal" is meant to cross its sign.
            letters = [.. letters.Where(letter => letter.Value != "\u0338").OrderBy(letter => letter.BoundingBox.Left)];
            foreach (var (n, first) in letters.Index())
            {
                var covered = letters
                    .Skip(n + 1)
                    .TakeWhile(second => second.BoundingBox.Left < first.BoundingBox.Right)
                    .FirstOrDefault(second => Overlap(first.BoundingBox, second.BoundingBox) > 0.6);
                Assert.True(covered is null, $"{first.Value} covers {covered?.Value} at {first.Location} on page {page.Number}.");
            }
        }
    }

    private static double Overlap(PdfRectangle a, PdfRectangle b) =>
        Math.Max(0, Math.Min(a.Right, b.Right) - Math.Max(a.Left, b.Left))
        * Math.Max(0, Math.Min(a.Top, b.Top) - Math.Max(a.Bottom, b.Bottom))
        / Math.Max(a.Area, b.Area);
}
