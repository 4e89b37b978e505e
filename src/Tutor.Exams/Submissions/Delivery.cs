namespace Tutor.Exams.Submissions;

/// <summary>One file or spreadsheet row that was handed in: a submission, or the fault that kept it from being one.</summary>
internal sealed record Delivery(string File, int? Line = null)
{
    public Submission? Submission { get; init; }

    public string? Fault { get; init; }

    /// <summary>Who sent it, going by the file's name or the row's id, for when the content does not say.</summary>
    public string Sender { get; init; } = "";

    /// <summary>Whether this is a file of some other kind, such as a scan, found in a folder or zip.</summary>
    public bool Foreign { get; init; }

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public string Place => Line is null ? File : $"{File}:{Line}";
}
