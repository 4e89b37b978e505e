using Tutor.Exams.Papers;
using Tutor.Exams.Rosters;
using Tutor.Questions.Files;

namespace Tutor.Exams.Grading;

/// <summary>The outcome of one run of grading.</summary>
/// <param name="Exam">The exam's id.</param>
/// <param name="Class">Everyone, in the order in which their papers were issued.</param>
public sealed record Grades(string Exam, string Title, IReadOnlyList<Standing> Class, IReadOnlyList<Problem> Problems)
{
    /// <summary>The marks that corrected templates moved; null if no template was corrected.</summary>
    public IReadOnlyList<MarkChange>? Changes { get; init; }

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public IEnumerable<StudentResult> Results => Class.Select(standing => standing.Result).OfType<StudentResult>();

    public IEnumerable<Student> With(Status status) =>
        Class.Where(standing => standing.Status == status).Select(standing => standing.Student);
}

/// <param name="Result">Null unless the student was graded.</param>
public sealed record Standing(Student Student, Status Status, StudentResult? Result = null)
{
    /// <summary>The questions that the marks were given for, after any correction.</summary>
    internal IReadOnlyList<ExamQuestion> Questions { get; init; } = [];

    /// <summary>The fingerprint of the student's paper.</summary>
    internal string Paper { get; init; } = "";
}

public enum Status
{
    Graded,

    /// <summary>Sent nothing.</summary>
    Absent,

    /// <summary>Sent something that could not be graded; a problem says why.</summary>
    Ungraded,
}

/// <summary>A fault in one submission or review row. It stops nothing else.</summary>
public sealed record Problem(string File, int? Line, string Message)
{
    public override string ToString() => Excerpt.Of(Line is null ? $"{File}: {Message}" : $"{File}:{Line}: {Message}", 2000);
}

public sealed record MarkChange(string Student, PartResult Before, PartResult After);
