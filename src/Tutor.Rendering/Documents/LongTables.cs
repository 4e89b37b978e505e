using System.Text;

namespace Tutor.Rendering.Documents;

/// <summary>
/// Markdig nests a table's cells one inside the next, so it slows and then gives up at a few thousand of them.
/// A long table is therefore parsed in sections, each under a copy of its head, and joined again.
/// </summary>
internal static class LongTables
{
    private const int SectionRows = 100;

    public static string Divide(string markdown)
    {
        if (markdown.AsSpan().Count("\n|") <= SectionRows)
        {
            return markdown;
        }

        var (lines, divided) = (markdown.Split('\n'), new StringBuilder());
        int? rule = null;
        foreach (var (n, line) in lines.Index())
        {
            rule = !line.StartsWith('|') ? null : rule ?? (n > 0 && IsRule(line) ? n : null);
            if (rule is { } at && n > at + 1 && (n - at - 1) % SectionRows == 0)
            {
                divided.Append($"\n{lines[at - 1]}\n{lines[at]}\n");
            }

            divided.Append(line).Append('\n');
        }

        return divided.ToString();
    }

    /// <summary>The two as one table, if the second is the next section of the first.</summary>
    public static Table? Join(Table first, Table second) =>
        first.Body.Count > 0
        && first.Body.Count % SectionRows == 0
        && first.Alignments.SequenceEqual(second.Alignments)
        && HeadOf(first).SequenceEqual(HeadOf(second))
            ? first with
            {
                Body = [.. first.Body, .. second.Body],
            }
            : null;

    private static bool IsRule(string line) => line.Contains('-') && !line.AsSpan().ContainsAnyExcept("|-: \r");

    private static IEnumerable<Inline> HeadOf(Table table) => table.Header?.Cells.SelectMany(cell => cell) ?? [];
}
