using Tutor.Questions.Text;

namespace Tutor.Rendering;

/// <summary>One student's paper, or a practice sheet. Questions are numbered from 1 and parts lettered from a.</summary>
/// <remarks>Everything but the instructions and the questions is plain text.</remarks>
public sealed record Paper(string Title, IReadOnlyList<PaperQuestion> Questions)
{
    public string? Course { get; init; }

    /// <summary>A date such as 2027-03-02 is spelt out by the layout; any other text is printed as it is.</summary>
    public string? Date { get; init; }

    public int? Minutes { get; init; }

    /// <summary>Markdown.</summary>
    public string? Instructions { get; init; }

    public PageSize PageSize { get; init; }

    /// <summary>Null for a practice sheet.</summary>
    public string? StudentId { get; init; }

    public string? StudentName { get; init; }

    /// <summary>The short code that tells this variant from others.</summary>
    public string? Fingerprint { get; init; }

    /// <summary>Where this student hands in, printed as a QR code.</summary>
    public string? HandInUrl { get; init; }
}

/// <param name="Solution">Needed only to print a solution.</param>
public sealed record PaperQuestion(QuestionText Text, SolutionText? Solution = null);
