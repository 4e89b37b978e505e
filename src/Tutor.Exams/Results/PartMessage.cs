using Tutor.Exams.Grading;
using Tutor.Marking;
using Tutor.Questions.Files;

namespace Tutor.Exams.Results;

/// <summary>What a student is told about one part, as lines of plain text.</summary>
internal static class PartMessage
{
    public static IEnumerable<string> Lines(PartResult part, bool showAnswers)
    {
        (string Label, string Text)[] lines =
        [
            ("Your answer: ", part.Given),
            ("Read as: ", Reading(part)),
            ("", Advice(part)),
            ("Model answer: ", showAnswers ? part.ModelAnswer : ""),
        ];
        return lines.Where(line => line.Text.Length > 0).Select(line => line.Label + Excerpt.Of(line.Text, 1000));
    }

    /// <summary>The feedback, unless it only repeats the verdict.</summary>
    public static string Advice(PartResult part) =>
        part.Verdict == Verdict.Blank || part.Feedback == "Correct." ? "" : part.Feedback;

    /// <summary>How the answer was read, unless that is just as it was typed.</summary>
    public static string Reading(PartResult part) => Bare(part.ReadAs) == Bare(part.Given) ? "" : part.ReadAs;

    public static string Whole(PartResult part, bool showAnswers) =>
        string.Join('\n', Lines(part, showAnswers).Prepend(Headline(part)));

    public static string Headline(PartResult part) =>
        part.IsPending ? $"awaiting review, out of {part.Max}" : $"{part.Verdict.Name()}, {part.Score} of {part.Max}";

    /// <summary>Every part as a named test. The student's id is added only where there is more than one student.</summary>
    public static IEnumerable<(string Name, PartResult Part)> Tests(Grades grades)
    {
        var several = grades.Results.Skip(1).Any();
        return grades.Results.SelectMany(result =>
            result.Parts.Select(part => ($"{(several ? result.Student.Id + " " : "")}{part.Label} {part.Title}".Trim(), part))
        );
    }

    /// <summary>The problems, or the fact that nothing at all arrived.</summary>
    public static List<string> Troubles(Grades grades) =>
        grades.Problems.Count == 0 && !grades.Results.Any()
            ? ["No answer file was found. Hand in the JSON file that came with your sheet."]
            : [.. grades.Problems.Select(problem => problem.ToString())];

    private static string Bare(string answer) => answer.Replace(" ", "").Replace("*", "");
}
