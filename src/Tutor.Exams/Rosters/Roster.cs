using System.Text.RegularExpressions;
using Tutor.Exams.Tables;
using Tutor.Questions.Files;

namespace Tutor.Exams.Rosters;

/// <summary>Reads a class list as a registry, Moodle, Canvas or a person saved it.</summary>
public static partial class Roster
{
    private const int MaxIdLength = 200;

    public static IReadOnlyList<Student> Numbered(int count) =>
        count is >= 1 and <= Table.MaxRows
            ? [.. Enumerable.Range(1, count).Select(number => new Student($"v{number}"))]
            : throw new InputException($"--variants must be from 1 to the limit of {Table.MaxRows:N0}, not {count}.");

    /// <param name="idColumn">The heading of the column of ids, when it should not be left to the usual names.</param>
    public static IReadOnlyList<Student> Read(string path, LegacyText legacy, Action<string> warn, string? idColumn = null)
    {
        var tables = Table.Read(path, legacy);
        IReadOnlyList<string> wanted = idColumn is null ? RosterColumns.IdHeadings : [Heading.Key(idColumn)];
        var found = tables
            .Select(table => (Table: table, At: FindHeadings(table, wanted)))
            .Where(sheet => sheet.At >= 0)
            .ToList();
        if (found.Count == 0)
        {
            return idColumn is null && tables is [var only] && IsBareList(only)
                ? BareList(only, warn)
                : throw NoIds(path, tables, idColumn);
        }

        var (table, at) = found[0];
        if (found.Count > 1)
        {
            warn($"{path}: several sheets list students, and only '{Excerpt.Of(table.Sheet!)}' was read.");
        }

        var (headings, rows) = (table.Rows[at], table.Rows.Skip(at + 1).ToList());
        table.RefuseOverflow(at, rows.Where(row => !IsRemark(row)));
        var id = RosterColumns.FindIds(headings, rows, wanted);
        var repeats = (TableRow row) => row.Cells.SequenceEqual(headings.Cells);
        return Students(path, rows.Where(row => !repeats(row)), new RosterColumns(headings, id), warn);
    }

    /// <summary>The row with the most known headings, since a note above them may also say "Email" or "ID".</summary>
    private static int FindHeadings(Table table, IReadOnlyList<string> wanted) =>
        table
            .Rows.Take(Table.MaxPreamble)
            .Index()
            .Where(row => row.Item.Column(wanted) >= 0)
            .OrderByDescending(row => row.Item.Cells.Count(RosterColumns.IsAboutStudents))
            .Select(row => row.Index)
            .FirstOrDefault(-1);

    private static bool IsBareList(Table table) =>
        table.Rows.Count > 0 && table.Rows.All(row => row.Cells.Length <= 2 && row[0].Any(char.IsDigit) && !row[0].Contains(' '));

    private static List<Student> BareList(Table table, Action<string> warn)
    {
        warn($"{table.File}: there is no row of headings, so the first column was read as ids and any second as names.");
        return Students(table.File, table.Rows, new RosterColumns(new TableRow(0, ["id", "name"]), 0), warn);
    }

    private static List<Student> Students(string file, IEnumerable<TableRow> rows, RosterColumns columns, Action<string> warn)
    {
        var students = new List<Student>();
        var seen = new Dictionary<string, (Student Student, int Line)>(StringComparer.OrdinalIgnoreCase);
        foreach (var row in rows.Where(row => !(columns.IsCanvas && row[1].Length == 0 && row[0] is "" or "Points Possible")))
        {
            var (id, name) = (Heading.Narrow(row[columns.Id]), Excerpt.Of(columns.Name(row), 200));
            var student = new Student(id, name) { Details = columns.Details(row) };
            if (IsRemark(row) || (columns.IsCanvas && student.Name is "Student, Test" or "Test Student"))
            {
                warn(
                    $"{file}:{row.Line}: '{Excerpt.Of(row.Cells.First(cell => cell.Length > 0))}' is not a student, "
                        + "so the row was left out."
                );
            }
            else if (Fault(student) is { } fault)
            {
                throw new InputException(fault, file, row.Line);
            }
            else if (seen.TryAdd(student.Id, (student, row.Line)))
            {
                students.Add(students.Count < Table.MaxRows ? student : throw Table.TooLong(file, Table.MaxRows));
            }
            else
            {
                var (earlier, line) = seen[student.Id];
                warn(
                    earlier.Id == student.Id && earlier.Name == student.Name
                        ? $"{file}:{row.Line}: '{student.Id}' is also on line {line}, and gets one paper."
                        : throw new InputException(
                            $"the id '{student.Id}' is a duplicate of '{earlier.Id}' on line {line}. "
                                + "Give each student an id that differs in more than letter case.",
                            file,
                            row.Line
                        )
                );
            }
        }

        return students.Count > 0
            ? students
            : throw new InputException("there are no students under the headings. Add a row for each.", file);
    }

    private static bool IsRemark(TableRow row)
    {
        var filled = row.Cells.Where(cell => cell.Length > 0).ToList();
        return (Summary().IsMatch(filled[0]) && filled.Skip(1).All(cell => double.TryParse(cell, out _)))
            || filled[0].StartsWith("# ", StringComparison.Ordinal)
            || filled.All(cell => cell.All(mark => mark is '-' or '=' or ':'));
    }

    private static string? Fault(Student student) =>
        student.Id switch
        {
            "" => $"'{Excerpt.Of(student.Name.Length > 0 ? student.Name : "this row")}' has no id. "
                + "Fill it in, delete the row, or choose another column with --id-column.",
            { Length: > MaxIdLength } => $"the id is longer than the limit of {MaxIdLength} characters. Check the column.",
            var id when Excerpt.Of(id, MaxIdLength) != id =>
                $"the id '{Excerpt.Of(id)}' has a line break or control character in it. Retype it.",
            var id when Rounded().IsMatch(id) || (id[0] == '#' && SpoiltCell.Kind(id) is not null) =>
                $"a spreadsheet has turned this id into '{id}'. Export the roster again with the ids formatted as text.",
            _ => null,
        };

    private static InputException NoIds(string path, IReadOnlyList<Table> tables, string? idColumn)
    {
        var widest = tables
            .SelectMany(table => table.Rows.Take(Table.MaxPreamble))
            .MaxBy(row => row.Cells.Count(cell => cell.Length > 0));
        var headings = Excerpt.Of(string.Join(", ", widest?.Cells ?? []), 200);
        return new InputException(
            widest is null ? "the roster is empty. Give it the headings id and name, then a row for each student."
                : idColumn is null ? $"no column of student ids is among: {headings}. Head one 'id', or name it with --id-column."
                : $"no column is headed '{idColumn}'. Give --id-column one of: {headings}.",
            path,
            widest?.Line
        );
    }

    [GeneratedRegex(@"^(grand |overall )?(total|count|average|sum)( students)?:?( \d+)?$", RegexOptions.IgnoreCase)]
    private static partial Regex Summary();

    [GeneratedRegex(@"^\d([.,]\d+)?[Ee]\+\d+$")]
    private static partial Regex Rounded();
}
