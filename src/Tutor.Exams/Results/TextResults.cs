using Tutor.Exams.Grading;
using Tutor.Questions.Files;

namespace Tutor.Exams.Results;

/// <summary>For reading in a terminal: one student part by part, or a class a line each.</summary>
internal static class TextResults
{
    public static void Write(Grades grades, bool showAnswers, Stream output)
    {
        using var text = new StreamWriter(output, leaveOpen: true) { NewLine = "\n" };
        var results = grades.Results.ToList();
        var whose = results is [{ Student: var one }] && one.Id != grades.Title ? $": {one.Id} {one.Name}" : "";
        text.WriteLine(Excerpt.Of(grades.Title + whose, 400));
        if (results is [var only])
        {
            Parts(text, only, showAnswers);
        }
        else if (results.Count > 0)
        {
            Totals(text, results);
        }

        if (grades.Class.Count > 1 || results.Count == 0)
        {
            text.WriteLine();
            text.WriteLine($"Graded {results.Count} of {grades.Class.Count}.");
            List(text, "Absent", grades, Status.Absent);
            List(text, "Not graded because of a problem", grades, Status.Ungraded);
        }

        if (grades.Changes is { } changes)
        {
            text.WriteLine();
            text.WriteLine($"Marks changed by the corrected templates: {changes.Count}");
            foreach (var (student, before, after) in changes)
            {
                text.WriteLine($"  {student} {after.Label}: {Mark(before)} -> {Mark(after)}");
            }
        }
    }

    private static string Mark(PartResult part) => part.IsPending ? "review" : $"{part.Score}";

    private static void Parts(StreamWriter text, StudentResult result, bool showAnswers)
    {
        text.WriteLine();
        foreach (var part in result.Parts)
        {
            text.WriteLine($"{part.Label,-4} {PartMessage.Headline(part)}");
            foreach (var line in PartMessage.Lines(part, showAnswers))
            {
                text.WriteLine($"     {line}");
            }
        }

        text.WriteLine();
        text.WriteLine(
            $"Score: {result.Score} of {result.Max}{(result.Pending > 0 ? $", with {result.Pending} awaiting review" : "")}"
        );
    }

    private static void Totals(StreamWriter text, List<StudentResult> results)
    {
        string[] Row(StudentResult result) =>
            [result.Student.Id, Excerpt.Of(result.Student.Name, 40), $"{result.Score}", $"{result.Max}", $"{result.Pending}"];
        List<string[]> rows =
        [
            ["Student", "Name", "Score", "Max", "Pending"],
            .. results.Select(Row),
        ];
        var widths = Enumerable.Range(0, 5).Select(column => rows.Max(row => row[column].Length)).ToList();
        text.WriteLine();
        foreach (var row in rows)
        {
            var cells = row.Select((cell, column) => column < 2 ? cell.PadRight(widths[column]) : cell.PadLeft(widths[column]));
            text.WriteLine(string.Join("  ", cells));
        }
    }

    private static void List(StreamWriter text, string heading, Grades grades, Status status)
    {
        if (grades.With(status).Select(student => student.Id).ToList() is { Count: > 0 } ids)
        {
            text.WriteLine($"{heading} ({ids.Count}): {string.Join(", ", ids)}");
        }
    }
}
