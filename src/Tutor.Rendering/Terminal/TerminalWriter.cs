using Tutor.Rendering.Documents;
using Tutor.Rendering.Maths;

namespace Tutor.Rendering.Terminal;

/// <summary>Sets blocks as lines of plain text.</summary>
internal static class TerminalWriter
{
    private const string DisplayIndent = "    ";
    private const int Narrowest = 16,
        LongestTied = 40;

    public static IEnumerable<string> Lines(IEnumerable<Block> blocks, int width) =>
        blocks.SelectMany(block => Lines(block, Math.Max(width, Narrowest)).Prepend("")).Skip(1);

    public static string Line(IReadOnlyList<Inline> text) => Tied(text).Replace('\n', ' ').Replace(Columns.Tie, ' ');

    /// <summary>Text with maths between dollar signs and no other markup.</summary>
    public static string Label(string text) => Line(MathsSpans.ReadLabel(text));

    private static IEnumerable<string> Lines(Block block, int width) =>
        block switch
        {
            Paragraph paragraph => Wrap(paragraph.Text, width),
            Heading heading => Underlined(Wrap(heading.Text, width), heading.Level == 1 ? '═' : '─'),
            DisplayMaths display => Display(display.Latex, width - DisplayIndent.Length).Select(line => DisplayIndent + line),
            ItemList list => list.Items.SelectMany(
                (item, n) => Hanging(list.FirstNumber is { } first ? $"{first + n}. " : "• ", item, width)
            ),
            Table table => Table(table, width),
            FigureRow row => row.Figures.SelectMany(figure =>
                Columns.Wrap($"[{Label($"{figure.Description} {figure.Caption}".Trim())}]", width)
            ),
            CodeLines code => code.Lines.Select(line => DisplayIndent + Columns.Printable(line)),
            Aside aside => Lines(aside.Body, width - 2).Select(line => "│ " + line),
            _ => [new string('─', Math.Min(width, 80))],
        };

    /// <summary>Text in which the spaces of a short formula are ties, so that it stays on one line.</summary>
    private static string Tied(IReadOnlyList<Inline> text) =>
        string.Concat(
            text.Select(inline =>
                inline switch
                {
                    Words words => Columns.Printable(words.Text),
                    InlineMaths maths => Columns.Printable(PlainMaths.From(maths.Latex)) is var plain
                    && plain.Length <= LongestTied
                        ? plain.Replace(' ', Columns.Tie)
                        : plain,
                    _ => "\n",
                }
            )
        );

    private static List<string> Wrap(IReadOnlyList<Inline> text, int width) =>
        [.. Tied(text).Split('\n').SelectMany(line => Columns.Wrap(line, width))];

    private static IEnumerable<string> Underlined(List<string> lines, char rule) =>
        lines.Append(new string(rule, lines.Max(Columns.Width)));

    private static IEnumerable<string> Hanging(string label, IReadOnlyList<Block> body, int width) =>
        Lines(body, width - label.Length)
            .DefaultIfEmpty("")
            .Select((line, n) => (n == 0 ? label : new string(' ', label.Length)) + line);

    private static IEnumerable<string> Display(string latex, int width)
    {
        var lines = Array.ConvertAll(PlainMaths.From(latex, display: true).Split('\n'), Columns.Printable);
        if (lines.All(line => Columns.Width(line) <= width))
        {
            return lines;
        }

        // Equations that stood side by side get a line each, and a line that is still too long breaks before a relation.
        return (LatexBreaks.Rows(latex) ?? [latex])
            .SelectMany(row =>
                Columns.Printable(PlainMaths.From(row)).Replace("⇒   ", "⇒ ").Split("   ", StringSplitOptions.RemoveEmptyEntries)
            )
            .SelectMany(equation =>
                Columns
                    .Wrap(equation.Replace(' ', Columns.Tie).Replace($"{Columns.Tie}=", " ="), width - 2)
                    .Select((line, n) => n == 0 ? line : "  " + line)
            );
    }

    private static List<string> Table(Table table, int width)
    {
        const string Gutter = "  ";
        var rows = table.Rows.Select(row => row.Cells.Select(Line).ToList()).ToList();
        var widths = rows.Count == 0 ? [] : Columns.Widths(rows);
        for (var cap = width; widths.Sum() + (Gutter.Length * (widths.Count - 1)) > width && cap >= 8; cap--)
        {
            widths = widths.ConvertAll(column => Math.Min(column, cap));
        }

        var lines = new List<string>();
        foreach (var (index, row) in rows.Index())
        {
            var cells = row.Zip(widths, Columns.Wrap).ToList();
            for (var n = 0; n < cells.Max(cell => cell.Count); n++)
            {
                lines.Add(
                    string.Join(
                        Gutter,
                        cells.Select(
                            (cell, column) =>
                                Columns.Pad(
                                    cell.ElementAtOrDefault(n) ?? "",
                                    widths[column],
                                    table.Alignments[column] == Alignment.Right
                                )
                        )
                    )
                );
            }

            if (index == 0 && table.Header is not null)
            {
                lines.Add(string.Join(Gutter, widths.Select(column => new string('─', column))));
            }
        }

        return lines;
    }
}
