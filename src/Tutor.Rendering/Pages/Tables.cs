using Tutor.Rendering.Documents;
using Tutor.Rendering.Drawing;
using Tutor.Rendering.Fonts;
using Tutor.Rendering.Lines;

namespace Tutor.Rendering.Pages;

/// <summary>Sets a table with rules above, below and under its head. Cells wrap, and the head repeats on each page.</summary>
internal static class Tables
{
    private const double Padding = 0.55,
        SmallestType = 7,
        RowGap = 2.5;
    private const int LongestUnbroken = 8;

    public static void Add(Table table, Flow flow)
    {
        var (size, widths) = Measure(table, flow.Style.Size - 0.5, flow.Width);
        var total = widths.Sum(width => width + (2 * Padding * size));
        var scale = Math.Min(1, flow.Width / total);
        var left = flow.Left + ((flow.Width - (total * scale)) / 2);
        var column = flow.Column;
        Box Rule(double thickness) => Boxes.Stack(Boxes.Gap(RowGap), Boxes.Rule(total * scale, thickness, Ink.Text));
        List<Box> Lines(TableRow row, Emphasis emphasis) =>
            SetRow(row, table.Alignments, widths, new TextStyle(size, emphasis)).ConvertAll(line => line.Scaled(scale));

        var head = table.Header is null
            ? Rule(0.8)
            : Boxes.Stack([Rule(0.8), Boxes.Gap(RowGap), .. Lines(table.Header, Emphasis.Bold), Rule(0.4)]);
        var repeated = head.Extent < 120 ? Boxes.Indented(Boxes.Stack(head, Boxes.Gap(RowGap)), left) : null;
        var first = column.Rows.Count;
        column.Space(6);
        column.Add(head, left);
        foreach (var (index, row) in table.Body.Index())
        {
            var nearAnEnd = index < 2 || index == table.Body.Count - 1;
            column.Space(RowGap);
            foreach (var (n, line) in Lines(row, Emphasis.None).Index())
            {
                column.Cost(
                    n > 0 ? BreakCosts.Poor
                    : nearAnEnd ? BreakCosts.Never
                    : BreakCosts.Line
                );
                column.Add(line, left, header: repeated);
            }
        }

        column.Cost(2 * BreakCosts.Never);
        column.Add(Rule(0.8), left);
        column.Bind(first, table.Body.Count <= LongestUnbroken ? BreakCosts.Poor : 0);
        column.Space(10);
    }

    /// <summary>Chooses the type size and column widths. Type shrinks only when the longest words would not fit.</summary>
    private static (double Size, double[] Widths) Measure(Table table, double size, double width)
    {
        const double LongestWord = 12;
        var count = table.Alignments.Count;
        var (least, most) = (new double[count], new double[count]);
        foreach (var row in table.Rows)
        {
            var style = new TextStyle(1, ReferenceEquals(row, table.Header) ? Emphasis.Bold : Emphasis.None);
            foreach (var (n, cell) in row.Cells.Index())
            {
                var (line, word) = LineBreaker.Measure(cell, style);
                least[n] = Math.Max(least[n], Math.Clamp(word, 1, LongestWord));
                most[n] = Math.Max(most[n], Math.Max(line, 1));
            }
        }

        size = Math.Clamp(width / (least.Sum() + (2 * Padding * count)), SmallestType, size);
        var spare = (width / size) - (2 * Padding * count) - least.Sum();

        // Columns that want little are satisfied first; the rest share what is left.
        foreach (var (rank, n) in Enumerable.Range(0, count).OrderBy(n => most[n] - least[n]).ToList().Index())
        {
            var extra = Math.Max(0, Math.Min(most[n] - least[n], spare / (count - rank)));
            (least[n], spare) = (least[n] + extra, spare - extra);
        }

        return (size, Array.ConvertAll(least, em => (em * size) + 0.001));
    }

    private static List<Box> SetRow(TableRow row, IReadOnlyList<Alignment> alignments, double[] widths, TextStyle style)
    {
        var lines = new List<Box> { Box.Empty with { Height = 0.9 * style.Size } };
        var x = Padding * style.Size;
        foreach (var (column, cell) in row.Cells.Index())
        {
            var aligned = style with { Alignment = alignments[column] };
            foreach (var (n, text) in LineBreaker.Break(cell, aligned, widths[column]).Index())
            {
                if (n == lines.Count)
                {
                    lines.Add(Box.Empty);
                }

                var (height, depth) = (Math.Max(lines[n].Height, text.Height), Math.Max(lines[n].Depth, text.Depth));
                lines[n] = new Box(x + text.Width, height, depth, [.. lines[n].Marks, text.At(x, 0)]);
            }

            x += widths[column] + (2 * Padding * style.Size);
        }

        return lines;
    }
}
