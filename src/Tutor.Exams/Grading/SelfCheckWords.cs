using System.Text.RegularExpressions;
using Tutor.Exams.Results;
using Tutor.Marking;

namespace Tutor.Exams.Grading;

/// <summary>A mark as it is put to a student who is checking their own work, with nobody to review it.</summary>
public static partial class SelfCheckWords
{
    public static string Heading(PartResult part) =>
        part.Verdict switch
        {
            Verdict.Correct => "Correct",
            Verdict.Partial => "Partly right",
            Verdict.FollowThrough => "Right method",
            Verdict.Wrong => "Not right yet",
            Verdict.Blank => "No answer yet",
            Verdict.Unreadable => "This cannot be read",
            _ => "Tutor cannot decide",
        };

    /// <summary>Plain text; empty if the heading says it all.</summary>
    public static string Feedback(PartResult part) =>
        part.IsPending
            ? $"{PromiseOfReview().Replace(part.Feedback, ".")} Try writing it another way."
            : PartMessage.Advice(part);

    public static string Marks(double marks) => marks == 1 ? "1 mark" : $"{marks:0.##} marks";

    public static string Score(double score, double max) => $"{score:0.##} of {Marks(max)}";

    [GeneratedRegex(@"(, so a|\. A) person will [^.]*\.")]
    private static partial Regex PromiseOfReview();
}
