using System.Globalization;
using CsvHelper;
using MiniExcelLibs;
using MiniExcelLibs.OpenXml;
using Tutor.Questions.Files;

namespace Tutor.Exams.Tables;

/// <summary>A table to write. A cell is a string, a number or null, and no string becomes a formula.</summary>
internal sealed record Sheet(IReadOnlyList<string> Headings, IEnumerable<object?[]> Rows)
{
    public static bool LooksLikeFormula(string text) => text is ['=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠', ..];

    /// <param name="marked">Whether to start with a byte-order mark, without which Excel garbles accents.</param>
    public void WriteCsv(Stream stream, bool marked)
    {
        using var text = new StreamWriter(stream, leaveOpen: true);
        text.Write(marked ? "\uFEFF" : "");
        using var csv = new CsvWriter(text, CultureInfo.InvariantCulture);
        foreach (var row in Rows.Prepend([.. Headings]))
        {
            foreach (var cell in row)
            {
                var shown = cell is string words ? Guard(OneLine(words)) : cell?.ToString() ?? "";

                // Where the semicolon is the list separator, an unquoted one would start a new cell.
                csv.WriteField(shown, shown.AsSpan().IndexOfAny(",;\"") >= 0);
            }

            csv.NextRecord();
        }
    }

    public void SaveCsv(string path, bool marked = true) => AtomicFile.Write(path, stream => WriteCsv(stream, marked));

    public void SaveWorkbook(string path, string name)
    {
        var rows = Rows.Select(row =>
            Headings.Zip(row).ToDictionary(cell => cell.First, cell => cell.Second is string words ? OneLine(words) : cell.Second)
        );
        var style = new OpenXmlConfiguration
        {
            TableStyles = TableStyles.None,
            DynamicColumns = [.. Headings.Select((heading, index) => Column(heading, index))],
        };
        AtomicFile.Write(path, stream => stream.SaveAs(rows, sheetName: name, configuration: style));
    }

    private static MiniExcelLibs.Attributes.DynamicExcelColumn Column(string heading, int index) =>
        new(heading) { Index = index, Width = heading == "name" ? 28 : 11 };

    private static string OneLine(string text) => Excerpt.Of(text, 4000);

    private static string Guard(string text) => LooksLikeFormula(text) ? "'" + text : text;
}
