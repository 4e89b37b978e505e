using Tutor.Exams.Papers;
using Tutor.Exams.Submissions;
using Tutor.Questions.Files;
using Tutor.Questions.Templates;

namespace Tutor.Exams.Grading;

/// <summary>Grades a class against its key. A fault in a submission becomes a problem, and the rest are graded.</summary>
public sealed record Grader(ExamKey Key, LegacyText Legacy)
{
    /// <summary>The id or email address of the one student whom all the submissions come from. Nobody else is listed.</summary>
    public string? Sender { get; init; }

    /// <summary>Templates to mark by in place of the key's own.</summary>
    public IReadOnlyList<Template> Corrections { get; init; } = [];

    public ReviewFile Review { get; init; } = ReviewFile.Empty;

    /// <summary>Where the results will go. If that is inside a folder of submissions, it is not searched.</summary>
    public string? Output { get; init; }

    /// <param name="paths">Files, folders and zips.</param>
    /// <param name="step">Called from any thread as each student in the key is finished.</param>
    public Grades Grade(IEnumerable<string> paths, Action? step = null)
    {
        var (sorter, correction) = (new Sorter(Key, Sender), new Correction(Key, Corrections));
        var claims = Cores
            .Map(new Inbox(Legacy, Output).Open(paths), job => job().Select(sorter.Sort).ToList())
            .SelectMany(found => found)
            .ToList();
        var byPaper = claims.ToLookup(claim => claim.Paper);
        var places = sorter.Sender is { } sender ? [sender] : Enumerable.Range(0, Key.Papers.Count);
        var outcomes = Cores.Map(places, place =>
        {
            var outcome = Grade(Key.Papers[place], [.. byPaper[place]], correction);
            step?.Invoke();
            return outcome;
        });

        // A scan beside an answer file is no fault, but a student who sent only a scan is not absent.
        var answered = claims.Where(claim => claim.Answers is not null).Select(claim => claim.Paper).Append(null).ToHashSet();
        var passedOver = claims.ToLookup(claim => claim.Delivery.Foreign && answered.Contains(claim.Paper));
        var problems = passedOver[false].SelectMany(Problems).Concat(outcomes.SelectMany(outcome => outcome.Problems)).Distinct();
        var warnings = claims.SelectMany(claim => claim.Delivery.Warnings).ToList();
        if (passedOver[true].Select(claim => claim.Delivery.File).ToList() is { Count: > 0 } files)
        {
            warnings.Add($"files of other kinds were not read ({files.Count}): {Excerpt.Of(string.Join(", ", files), 300)}");
        }

        var standings = outcomes.ConvertAll(outcome => outcome.Standing);
        var review = Sender is null ? Review : Review.About(sorter.IsSender);
        var grades = review.Apply(new Grades(Key.Exam.Id, Key.Exam.Title, standings, [.. problems]) { Warnings = warnings });
        return Corrections.Count == 0 ? grades : grades with { Changes = [.. grades.Class.Zip(outcomes).SelectMany(Changes)] };
    }

    private static IEnumerable<Problem> Problems(Claim claim) =>
        (claim.Answers?.Faults ?? [claim.Delivery.Fault!]).Select(fault => new Problem(
            claim.Delivery.File,
            claim.Delivery.Line,
            fault
        ));

    private static IEnumerable<MarkChange> Changes((Standing After, Outcome Outcome) student) =>
        (student.Outcome.Uncorrected?.Parts ?? [])
            .Zip(student.After.Result?.Parts ?? [], (before, after) => new MarkChange(student.After.Student.Id, before, after))
            .Where(change =>
                !change.After.Reviewed
                && (change.Before.Score, change.Before.IsPending) != (change.After.Score, change.After.IsPending)
            );

    private static Outcome Grade(IssuedPaper paper, List<Claim> claims, Correction correction)
    {
        var problems = new List<Problem>();
        if (Choose(paper, claims.FindAll(claim => claim.Answers is not null), problems) is not { Answers: var answers })
        {
            var status = claims.Count == 0 ? Status.Absent : Status.Ungraded;
            return new Outcome(
                new Standing(paper.Student, status) { Questions = paper.Questions, Paper = paper.Fingerprint },
                problems
            );
        }

        var result = paper.Mark(answers);
        var (questions, corrected) = correction.Apply(paper, answers, result, problems);
        return new Outcome(
            new Standing(paper.Student, Status.Graded, corrected) { Questions = questions, Paper = paper.Fingerprint },
            problems,
            result
        );
    }

    /// <summary>Nothing says which of two different submissions the student meant, so neither is marked.</summary>
    private static SortedAnswers? Choose(IssuedPaper paper, List<Claim> claims, List<Problem> problems)
    {
        var filled = claims.Select(claim => claim.Answers!).Where(answers => !answers.IsBlank).ToList();
        var agree = filled.TrueForAll(other => other.Answers.SequenceEqual(filled[0].Answers));
        var verdict = agree ? "The copies agree or are blank, so one was graded." : "They differ, so none was graded.";
        problems.AddRange(
            claims
                .Skip(1)
                .Select(claim => new Problem(
                    claim.Delivery.File,
                    claim.Delivery.Line,
                    $"{paper.Student.Id} has more than one submission: this and {claims[0].Delivery.Place}. "
                        + $"{verdict} Keep only the one that counts."
                ))
        );
        return agree ? filled.FirstOrDefault() ?? claims.FirstOrDefault()?.Answers : null;
    }

    /// <param name="Uncorrected">The marks by the key's own templates.</param>
    private sealed record Outcome(Standing Standing, List<Problem> Problems, StudentResult? Uncorrected = null);
}
