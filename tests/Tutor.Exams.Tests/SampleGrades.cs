using Tutor.Exams.Grading;
using Tutor.Exams.Rosters;
using Tutor.Marking;

namespace Tutor.Exams.Tests;

/// <summary>A graded class made by hand, for the tests of everything that comes after marking.</summary>
internal static class SampleGrades
{
    public const string Hostile = "=cmd|'<b>&{{ 1 + 1 }}\u0007;=2";

    /// <summary>00417 has 2 of 8 with 3 pending; 00418 is absent; 00419 sent a broken file.</summary>
    public static Grades Class { get; } =
        new(
            "midterm",
            "Midterm",
            [
                Graded(
                    new Student("00417", Hostile)
                    {
                        Details = new Dictionary<string, string> { ["email"] = "z@example.edu", ["canvasId"] = "9001" },
                    },
                    Part("1a", Verdict.Correct, 2, 2),
                    Part("1b", Verdict.Wrong, 0, 3) with
                    {
                        Given = Hostile,
                    },
                    Part("2a", Verdict.Review, 0, 3)
                ),
                new(new Student("00418"), Status.Absent),
                new(new Student("00419"), Status.Ungraded),
            ],
            [new Problem("00419.json", 3, "this is not valid JSON.")]
        );

    public static Standing Graded(Student student, params PartResult[] parts) =>
        new(student, Status.Graded, new StudentResult(student, parts));

    public static PartResult Part(string label, Verdict verdict, double score, double max) =>
        new(label, "number", verdict, score, max, "1/2", "0.5", "Some feedback.") { ModelAnswer = "31337", Title = "Growth" };
}
