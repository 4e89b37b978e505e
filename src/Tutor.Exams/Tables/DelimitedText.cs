using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using Tutor.Questions.Files;

namespace Tutor.Exams.Tables;

/// <summary>Reads CSV with commas, semicolons, tabs or bars between the cells.</summary>
internal static class DelimitedText
{
    private static readonly string[] Separators = ["\t", ";", ",", "|"];

    public static IEnumerable<TableRow> Rows(string text, string file)
    {
        // Excel's own way to name the separator is a first line "sep=;".
        var declared = text.StartsWith("sep=", StringComparison.OrdinalIgnoreCase) && text.IndexOf('\n') == 5;
        var separator = declared ? text[4..5] : Separators.MaxBy(candidate => Fit(text, candidate))!;
        return Split(declared ? text[5..] : text, separator, line =>
            throw new InputException(
                "a cell opens a double quote and does not end at the closing one. Close it, and double any quote inside.",
                file,
                line
            )
        );
    }

    /// <summary>
    /// How well a separator explains the first rows. Answers and names are full of commas, so what counts is a row
    /// of several plain headings with rows of the same width under it.
    /// </summary>
    private static int Fit(string text, string separator)
    {
        var rows = Split(text[..Math.Min(text.Length, 50_000)], separator, _ => { }).Take(Table.MaxPreamble + 10).ToList();
        return rows.Select((row, index) => (Width: row.Cells.Length, Headings: row.Cells.Count(IsPlain), Below: rows.Skip(index)))
            .Where(row => row.Width > 1)
            .Select(row => (1 + row.Headings) * row.Below.Count(other => other.Cells.Length == row.Width))
            .DefaultIfEmpty(separator == "," ? 1 : 0)
            .Max();
    }

    private static bool IsPlain(string cell) => cell.Length > 0 && cell.AsSpan().IndexOfAny("\t;,|\"") < 0;

    private static IEnumerable<TableRow> Split(string text, string separator, Action<int> badQuote)
    {
        var line = 1;
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator,
            TrimOptions = TrimOptions.Trim,
            IgnoreBlankLines = false,

            // A quote in the middle of a cell is harmless. One left open would swallow the rows below it.
            BadDataFound = bad =>
            {
                if (bad.Field.TrimStart().StartsWith('"'))
                {
                    badQuote(line);
                }
            },
        };
        using var parser = new CsvParser(new StringReader(text), configuration);
        for (; parser.Read(); line = parser.RawRow + 1)
        {
            yield return new TableRow(line, Array.ConvertAll(parser.Record!, Clean));
        }
    }

    /// <summary>
    /// Undoes the two ways of making a spreadsheet keep a cell as text: <c>="00417"</c> and a leading apostrophe.
    /// </summary>
    private static string Clean(string cell) =>
        cell.Trim() switch
        {
            ['=', '"', .. var inner, '"'] => inner,
            ['\'', .. var rest] when Sheet.LooksLikeFormula(rest) || (rest.Length > 0 && rest.All(char.IsAsciiDigit)) => rest,
            var plain => plain,
        };
}
