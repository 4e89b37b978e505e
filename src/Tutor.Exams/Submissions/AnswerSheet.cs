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
        var found = tables
            .Select(table => (Table: table, At: table.FindHeadings(IsHeadings)))
            .Where(sheet => sheet.At >= 0)
            .ToList();
        return found.Count == 0
            ? throw new InputException(
                "no row has the headings of an answer sheet. Head the columns student, 1a, 1b and so on.",
                file
            )
            : found.SelectMany(sheet =>
                Rows(sheet.Table, sheet.At, found.Count > 1 ? $"{file}[{sheet.Table.Sheet}]" : file, warn)
            );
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
        var parts = Enumerable
            .Range(0, headings.Cells.Length)
            .Where(column => PartLabel.Read(headings[column]) is not null)
            .ToList();
        var ignored = headings
            .Cells.Where((cell, column) => cell.Length > 0 && !parts.Contains(column) && column != exam && column != paper)
            .Where(cell => !RosterColumns.IsAboutStudents(cell))
            .ToList();
        if (ignored.Count > 0)
        {
            warn(
                $"{file}:{headings.Line}: these columns name no part and were not read: "
                    + $"{Excerpt.Of(string.Join(", ", ignored), 200)}."
            );
        }

        // A row made ready for a student who then sent nothing must not become a zero.
        if (rows.RemoveAll(row => parts.TrueForAll(column => row[column].Length == 0)) is > 0 and var empty)
        {
            warn($"{file}: rows with no answers ({empty}) were not counted as submissions.");
        }

        // An unquoted comma shifts every later answer into the wrong part. A separator at the end of every row does not.
        var padded =
            rows.Count > 1 && rows.TrueForAll(row => row.Cells.Length == headings.Cells.Length + 1 && row.Cells[^1] == "");
        return rows.ConvertAll(row =>
        {
            var answers = parts.ConvertAll(column => new Answer(headings[column], row[column]) { Doubt = Doubt(row[column]) });
            var delivery = new Delivery(file, row.Line) { Sender = row[id] };
            return row.Cells.Length > headings.Cells.Length && !padded
                ? delivery with
                {
                    Fault = "the row has more cells than there are headings. Put quotes round answers with commas.",
                }
                : delivery with
                {
                    Submission = new Submission(Filled(row[exam]), Filled(row[id]), Filled(row[paper]), answers),
                };
        });
    }

    private static string? Filled(string cell) => cell.Length > 0 ? cell : null;

    private static string? Doubt(string cell) =>
        SpoiltCell.Kind(cell) is { } kind ? $"A spreadsheet seems to have turned this answer into {kind}." : null;
}
