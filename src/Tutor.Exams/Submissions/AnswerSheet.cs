using Tutor.Exams.Papers;
using Tutor.Exams.Rosters;
using Tutor.Exams.Tables;
using Tutor.Questions.Files;

namespace Tutor.Exams.Submissions;

/// <summary>Answers as one spreadsheet: a row a student and a column a part.</summary>
internal static class AnswerSheet
{
    public static IEnumerable<Delivery> Read(IReadOnlyList<Table> tables, string file, Action<string> warn)
    {
        var found = tables.Select(table => (Table: table, At: table.FindHeadings(IsHeadings)))
            .Where(sheet => sheet.At >= 0)
            .ToList();
        return found.Count == 0
            ? throw new InputException(
                "no row has the headings of an answer sheet. Head the columns student, 1a, 1b and so on.", file)
            : found.SelectMany(
                sheet => Rows(sheet.Table, sheet.At, found.Count > 1 ? $"{file}[{sheet.Table.Sheet}]" : file, warn));
    }

    private static bool IsHeadings(TableRow row) =>
        row.Column(RosterColumns.IdHeadings) >= 0 && row.Cells.Any(cell => PartLabel.Read(cell) is not null);

    private static List<Delivery> Rows(Table table, int at, string file, Action<string> warn)
    {
        var headings = table.Rows[at];
        if (headings.Column("score") >= 0 && headings.Column("pending") >= 0)
        {
            throw new InputException("this is a gradebook, which holds marks and not answers. Leave it out.", file);
        }

        var rows = table.Rows.Skip(at + 1).Where(row => !row.Cells.SequenceEqual(headings.Cells)).ToList();
        var id = RosterColumns.FindIds(headings, rows, RosterColumns.IdHeadings);
        var (exam, paper) = (headings.Column("exam"), headings.Column("paper"));
        var parts = Enumerable.Range(0, headings.Cells.Length)
            .Where(column => PartLabel.Read(headings[column]) is not null)
            .ToList();
        var ignored = headings.Cells
            .Where((cell, column) => cell.Length > 0 && !parts.Contains(column) && column != exam && column != paper)
            .Where(cell => !RosterColumns.IsAboutStudents(cell))
            .ToList();
        if (ignored.Count > 0)
        {
            warn(
                $"{file}:{headings.Line}: these columns name no part and were not read: "
                + $"{Excerpt.Of(string.Join(", ", ignored), 200)}.");
        }

        return rows.ConvertAll(row =>
        {
            var answers = parts.ConvertAll(column => new Answer(headings[column], row[column]) { Doubt = Doubt(row[column]) });
            var submission = new Submission(Filled(row[exam]), Filled(row[id]), Filled(row[paper]), answers);
            var delivery = new Delivery(file, row.Line) { Sender = row[id] };

            // An unquoted comma shifts every later answer into the wrong part.
            const string Shifted = "the row has more cells than there are headings. Put double quotes round answers with commas.";
            return row.Cells.Skip(headings.Cells.Length).Any(cell => cell.Length > 0)
                ? delivery with { Fault = Shifted }
                : delivery with { Submission = submission };
        });
    }

    private static string? Filled(string cell) => cell.Length > 0 ? cell : null;

    private static string? Doubt(string cell) =>
        SpoiltCell.Kind(cell) is { } kind ? $"A spreadsheet seems to have turned this answer into {kind}." : null;
}
