using Tutor.Exams.Papers;
using Tutor.Exams.Rosters;
using Tutor.Exams.Submissions;
using Tutor.Questions.Files;

namespace Tutor.Exams.Grading;

/// <summary>Works out whose paper a delivery answers, and whether it can be marked against that paper.</summary>
internal sealed class Sorter
{
    private readonly ExamKey key;
    private readonly StudentIndex index;
    private readonly Lazy<Dictionary<string, int>> byFileName;
    private readonly Lazy<ILookup<string, string>> byFingerprint;

    /// <param name="sender">The id or email address of the one student whom every delivery comes from, if any.</param>
    public Sorter(ExamKey key, string? sender)
    {
        this.key = key;
        index = new StudentIndex([.. key.Papers.Select(paper => paper.Student)]);
        byFileName = new(() => key.Papers.Index().ToDictionary(paper => paper.Item.Student.FileName, paper => paper.Index));
        byFingerprint = new(() =>
            key.Papers.ToLookup(paper => paper.Fingerprint, paper => paper.Student.Id, StringComparer.OrdinalIgnoreCase)
        );
        Sender = sender is null
            ? null
            : index.Find(sender)
                ?? throw new InputException(
                    $"no student in the key has the id or email address '{Excerpt.Of(sender)}'. "
                        + "Add them to the roster and generate again."
                );
    }

    /// <summary>That student's place in the key.</summary>
    public int? Sender { get; }

    public bool IsSender(string id) => index.Find(id) == Sender;

    public Claim Sort(Delivery delivery)
    {
        var submission = delivery.Submission;
        var named = submission?.Student is { } id ? index.Find(id) : Sender ?? FromFileName(delivery.Sender);
        var fault = delivery.Fault ?? Mismatch(submission!, named);
        var answers = fault is null ? SortedAnswers.Of(submission!, key.Papers[named!.Value]) : null;

        // The submission is let go here: only what fits the paper stays in memory.
        return new Claim(
            delivery with
            {
                Submission = null,
                Fault = fault,
                Warnings =
                    fault is null && Sender is null
                        ? [.. delivery.Warnings, .. Misnamed(delivery, named!.Value)]
                        : delivery.Warnings,
            },
            Sender ?? named ?? FromFileName(delivery.Sender),
            answers
        );
    }

    private IEnumerable<string> Misnamed(Delivery delivery, int named) =>
        FromFileName(delivery.Sender) is { } other && other != named
            ?
            [
                $"{delivery.Place} is named after {key.Papers[other].Student.Id}, but was graded as {key.Papers[named].Student.Id}, whom it names inside.",
            ]
            : [];

    private int? FromFileName(string name) => byFileName.Value.TryGetValue(name, out var place) ? place : index.Find(name);

    private string? Mismatch(Submission submission, int? named)
    {
        if (submission.Exam is { } exam && !exam.Equals(key.Exam.Id, StringComparison.OrdinalIgnoreCase))
        {
            return $"this is for the exam '{Excerpt.Of(exam)}', not '{key.Exam.Id}'. Check that it is the right file.";
        }

        if (Sender is { } sender && named != sender)
        {
            return $"this names the student '{Excerpt.Of(submission.Student!)}' but comes from {key.Papers[sender].Student.Id}. "
                + "Hand in your own answer file.";
        }

        if (named is not { } place)
        {
            return submission.Student is null
                ? $"this does not say whose it is.{Owner(submission)} Fill in 'student'."
                : $"unknown student '{Excerpt.Of(submission.Student)}'.{Owner(submission)} "
                    + "Correct the id, or add them to the roster and generate again.";
        }

        var paper = key.Papers[place];
        return submission.Paper is null || submission.Paper.Equals(paper.Fingerprint, StringComparison.OrdinalIgnoreCase)
            ? null
            : $"this answers paper {Excerpt.Of(submission.Paper)}, "
                + $"but {paper.Student.Id} was issued paper {paper.Fingerprint}.{Owner(submission)} "
                + "Check the code on the sheet, and that this is the key it was printed from.";
    }

    // Output for one student must not name another.
    private string Owner(Submission submission) =>
        Sender is null && byFingerprint.Value[submission.Paper ?? ""].ToList() is [var owner]
            ? $" That paper was issued to {owner}."
            : "";
}

/// <param name="Paper">The place in the key of the student it seems to come from, if any.</param>
/// <param name="Answers">Null if it cannot be marked; the delivery's fault says why.</param>
internal sealed record Claim(Delivery Delivery, int? Paper, SortedAnswers? Answers);
