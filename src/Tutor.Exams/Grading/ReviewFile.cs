using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using Tutor.Exams.Papers;
using Tutor.Exams.Rosters;
using Tutor.Exams.Tables;
using Tutor.Marking;
using Tutor.Questions.Files;

namespace Tutor.Exams.Grading;

/// <summary>
/// The spreadsheet of parts that a person must mark. The lecturer fills in <c>mark</c> and <c>comment</c>, and may add
/// a row to override any other mark. Every row they filled in is carried over when the file is written again.
/// </summary>
public sealed class ReviewFile
{
    private const int MaxRows = 1_000_000;

    private static readonly string[] Headings =
    [
        "student",
        "name",
        "part",
        "max",
        "mark",
        "comment",
        "given",
        "model",
        "reason",
        "check",
        "paper",
    ];

    private readonly string file;
    private readonly List<Row> rows;

    private ReviewFile(string file, List<Row> rows) => (this.file, this.rows) = (file, rows);

    public static ReviewFile Empty { get; } = new("", []);

    public static ReviewFile Read(string path, LegacyText legacy)
    {
        foreach (var table in Table.Read(path, legacy, MaxRows))
        {
            var at = table.FindHeadings(row => row.Column("student") >= 0 && row.Column("part") >= 0 && row.Column("mark") >= 0);
            if (at >= 0)
            {
                table.RefuseOverflow(at, table.Rows.Skip(at + 1));
                var columns = Array.ConvertAll(Headings, name => table.Rows[at].Column(name));
                var rows = table
                    .Rows.Skip(at + 1)
                    .Select(row => new Row(row.Line, Array.ConvertAll(columns, column => row[column])));
                return new ReviewFile(path, [.. rows.Where(row => row["mark"].Length + row["comment"].Length > 0)]);
            }
        }

        throw new InputException("this is not a review file. It needs columns headed student, part and mark.", path);
    }

    /// <summary>Only the rows about certain students.</summary>
    internal ReviewFile About(Func<string, bool> student) => new(file, rows.FindAll(row => student(row["student"])));

    /// <summary>Gives the lecturer's marks. A row that cannot be applied becomes a problem and changes nothing.</summary>
    internal Grades Apply(Grades grades)
    {
        if (rows.Count == 0)
        {
            return grades;
        }

        var (standings, problems) = (grades.Class.ToArray(), grades.Problems.ToList());
        foreach (var group in Locate(grades))
        {
            var (student, part) = group.Key;
            var marked = group.Where(row => row["mark"].Length > 0).ToList();
            if (marked.Count == 0)
            {
                continue;
            }

            if (student < 0 || part < 0)
            {
                problems.AddRange(
                    marked.Select(row => new Problem(file, row.Line, Misplaced(row, student < 0 ? null : standings[student])))
                );
                continue;
            }

            var result = standings[student].Result!;
            if (Fault(marked, result.Parts[part]) is { } fault)
            {
                problems.Add(new Problem(file, marked[^1].Line, fault));
                continue;
            }

            var parts = result.Parts.ToArray();
            parts[part] = Decide(parts[part], marked[0]);
            standings[student] = standings[student] with { Result = result with { Parts = parts } };
        }

        return grades with
        {
            Class = standings,
            Problems = problems,
        };
    }

    /// <summary>
    /// Writes the rows filled in so far and a row for each other pending part, part by part, as one marks a pile.
    /// </summary>
    /// <returns>Where the file that was there is kept, if it had rows that this one lacks.</returns>
    public string? Save(string path, Grades grades)
    {
        var backup = File.Exists(path) && !Includes(path) ? Backup.Keep(path) : null;
        var kept = Locate(grades);
        var pending =
            from student in grades.Class.Index()
            from part in (student.Item.Result?.Parts ?? []).Index()
            where part.Item.IsPending && !kept.Contains((student.Index, part.Index))
            select (Place: (student.Index, part.Index), Cells: Describe(student.Item, part.Item));

        // A row that the lecturer added is tied to its paper from now on.
        object?[] Tied(Row row, (int Student, int Part) place) =>
            [.. row.Cells[..^1], place.Part < 0 ? row["paper"] : grades.Class[place.Student].Paper];
        var all = kept.SelectMany(group => group.Select(row => (Place: group.Key, Cells: Tied(row, group.Key))))
            .Concat(pending)
            .OrderBy(row => (row.Place.Item2, row.Place.Item1));
        new Sheet(Headings, all.Select(row => row.Cells)).SaveCsv(path);
        return backup;
    }

    private bool Includes(string other)
    {
        try
        {
            var theirs = other == file ? [] : Read(other, new LegacyText(_ => { })).rows;
            return rows.Select(row => row.Decision).ToHashSet().IsSupersetOf(theirs.Select(row => row.Decision));
        }
        catch (InputException)
        {
            return false;
        }
    }

    private static object?[] Describe(Standing standing, PartResult part) =>
        [
            standing.Student.Id,
            standing.Student.Name,
            part.Label,
            part.Max,
            null,
            null,
            part.Given,
            part.ModelAnswer,
            part.Feedback,
            Check(part),
            standing.Paper,
        ];

    private static bool IsForOtherPaper(Row row, Standing standing) =>
        row["paper"].Length > 0 && !row["paper"].Equals(standing.Paper, StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// Ties a mark to the answer that was marked. The answer itself cannot do so: a spreadsheet may rewrite it.
    /// </summary>
    private static string Check(PartResult part) =>
        "c" + Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(part.Given)), 0, 4);

    /// <summary>The rows by the places of their student and part, with -1 for one that is not found.</summary>
    private ILookup<(int Student, int Part), Row> Locate(Grades grades)
    {
        var index = new StudentIndex([.. grades.Class.Select(standing => standing.Student)]);
        return rows.ToLookup(row =>
        {
            var student = index.Find(row["student"]) ?? -1;
            var labels = (student < 0 || IsForOtherPaper(row, grades.Class[student]) ? null : grades.Class[student].Result)
                ?.Parts.Select(part => part.Label)
                .ToList()
                ?? [];
            return (student, PartLabel.Find(row["part"], labels));
        });
    }

    private static string Misplaced(Row row, Standing? standing) =>
        standing is null ? $"no student has the id '{Excerpt.Of(row["student"])}'. Correct it or delete the row."
        : IsForOtherPaper(row, standing)
            ? $"this mark is for paper {Excerpt.Of(row["paper"])}, but {standing.Student.Id} has paper {standing.Paper}, so it was not used. "
                + "Give each exam its own --out folder, or delete the row."
        : standing.Result is null
            ? $"{standing.Student.Id} has no graded submission. To mark them by hand, hand in their blank answer file."
        : $"{standing.Student.Id} has no part '{Excerpt.Of(row["part"])}'. Name it as the sheet does, such as 1a.";

    private static string? Fault(List<Row> marked, PartResult part) =>
        marked.Exists(row => !Equals(row.Mark, marked[0].Mark))
            ? $"line {marked[0].Line} gives the same student another mark for {part.Label}, so neither was used. Delete one."
        : !(marked[0].Mark >= 0 && marked[0].Mark <= part.Max)
            ? $"the mark for {part.Label} must be a number from 0 to {part.Max}, not '{Excerpt.Of(marked[0]["mark"])}'."
        : marked[0]["check"] is { Length: > 0 } check && !check.Equals(Check(part), StringComparison.OrdinalIgnoreCase)
            ? $"the answer to {part.Label} has changed to '{Excerpt.Of(part.Given)}' since it was marked. "
                + "Mark it again and clear the 'check' cell."
        : null;

    private static PartResult Decide(PartResult part, Row row)
    {
        var score = Points.Round(row.Mark);
        return part with
        {
            Verdict =
                score >= part.Max ? Verdict.Correct
                : score > 0 ? Verdict.Partial
                : Verdict.Wrong,
            Score = score,
            Feedback = row["comment"].Length > 0 ? row["comment"] : "Marked by hand.",
            Reviewed = true,
            Slip = null,
        };
    }

    /// <param name="Cells">In the order of <see cref="Headings"/>.</param>
    private sealed record Row(int Line, string[] Cells)
    {
        public double Mark =>
            double.TryParse(Heading.Narrow(this["mark"]).Replace(',', '.'), NumberStyles.Float, null, out var mark)
                ? mark
                : double.NaN;

        public (string, string, string, string) Decision => (this["student"], this["part"], this["mark"], this["comment"]);

        public string this[string heading] => Cells[Array.IndexOf(Headings, heading)];
    }
}
