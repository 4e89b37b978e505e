using Tutor.Exams.Grading;
using Tutor.Exams.Papers;
using Tutor.Exams.Rosters;
using Tutor.Exams.Tables;
using Tutor.Questions.Files;

namespace Tutor.Exams.Results;

/// <summary>The marks as tables. A student who was not graded has empty cells, never a zero.</summary>
public static class Gradebook
{
    public static void Save(Grades grades, string folder)
    {
        AtomicFile.Write(Path.Combine(folder, "results.json"), stream => JsonResults.Write(grades, showAnswers: false, stream));
        Full(grades).SaveCsv(Path.Combine(folder, "gradebook.csv"));
        Full(grades).SaveWorkbook(Path.Combine(folder, "gradebook.xlsx"), "Gradebook");
        Moodle(grades).SaveCsv(Path.Combine(folder, "moodle.csv"), marked: false);
        Canvas(grades).SaveCsv(Path.Combine(folder, "canvas.csv"), marked: false);
        var changes = Path.Combine(folder, "changes.csv");
        if (grades.Changes is not null || File.Exists(changes))
        {
            Changes(grades.Changes ?? []).SaveCsv(changes);
        }
    }

    internal static Sheet Full(Grades grades)
    {
        var labels = grades
            .Results.SelectMany(result => result.Parts)
            .Select(part => part.Label)
            .Distinct()
            .OrderBy(PartLabel.Order)
            .ToList();
        return new Sheet(
            ["student", "name", "status", "score", "max", "pending", "percent", .. labels],
            grades.Class.Select(Row)
        );

        object?[] Row(Standing standing)
        {
            var (student, status, result) = standing;
            var marks = (result?.Parts ?? []).ToDictionary(
                part => part.Label,
                part => part.IsPending ? (object)"review" : part.Score
            );
            var percent = result is { Max: > 0 }
                ? Math.Round(100 * result.Score / result.Max, 1, MidpointRounding.AwayFromZero)
                : (double?)null;
            return
            [
                student.Id,
                student.Name,
                status.ToString().ToLowerInvariant(),
                result?.Score,
                result?.Max,
                result?.Pending,
                percent,
                .. labels.Select(label => marks.GetValueOrDefault(label)),
            ];
        }
    }

    /// <summary>
    /// One unknown student aborts Moodle's import, so those with no grade, who may have left the course, get no row.
    /// </summary>
    private static Sheet Moodle(Grades grades) =>
        new(
            ["ID number", "Username", "Email address", grades.Title],
            grades.Results.Select(
                object?[] (result) =>
                    [IdNumber(result.Student), result.Student[Detail.Username], result.Student[Detail.Email], result.Score]
            )
        );

    private static Sheet Canvas(Grades grades) =>
        new(
            ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", grades.Title],
            grades
                .Results.Select(result =>
                    new object?[]
                    {
                        result.Student.Name is { Length: > 0 } name ? name : result.Student.Id,
                        result.Student[Detail.CanvasId],
                        IdNumber(result.Student),
                        result.Student[Detail.Username],
                        result.Student[Detail.Section],
                        result.Score,
                    }
                )
                .Prepend(["Points Possible", null, null, null, null, grades.Results.Max(result => (double?)result.Max)])
        );

    /// <summary>
    /// The registry's number: the roster's own column for it, or else the id unless that is a name of another kind.
    /// </summary>
    private static string IdNumber(Student student) =>
        student.Details.GetValueOrDefault(Detail.IdNumber) ?? (student.Details.Values.Contains(student.Id) ? "" : student.Id);

    private static Sheet Changes(IReadOnlyList<MarkChange> changes) =>
        new(
            ["student", "part", "before", "after", "given"],
            changes.Select(
                object?[] (change) =>
                    [change.Student, change.After.Label, change.Before.Score, change.After.Score, change.After.Given]
            )
        );
}
