namespace Tutor.Marking;

/// <summary>Marks typed text. Nothing a student types makes it throw, and its work on one answer is bounded.</summary>
public static class Marker
{
    public const int MaxLength = 2000;

    private const int MaxReadings = 24;
    private const long MaxOperations = 600_000;

    /// <summary>How the feedback starts when a bug has sent an answer to review.</summary>
    public const string BugNotice = "Tutor failed on this answer, so a person will mark it.";

    public static MarkResult Mark(AnswerKey key, string? given) =>
        key.Type is Types.Manual.ManualType
            ? new(Verdict.Review, 0, "", key.Type.Judge(key.Answer, key).Feedback)
            : Guarded(() => BestReading(key, given));

    /// <summary>The usual reading alone, with no judgement: the verdict is blank, unreadable or review.</summary>
    public static MarkResult Read(AnswerKey key, string? given) => Guarded(() => Readings(key, given).First().Reading);

    /// <summary>Whether a value that was read is the key's own answer.</summary>
    public static bool Matches(AnswerKey key, Expr value) =>
        Guarded(() => key.Type.Matches(value, key) ? new(Verdict.Correct, 1, "", "") : MarkResult.Blank).Verdict
        == Verdict.Correct;

    // Even a bug must not cost one student a mark, or stop the others being graded.
    private static MarkResult Guarded(Func<MarkResult> mark)
    {
        try
        {
            using var limit = new WorkLimit(MaxOperations);
            return mark();
        }
        catch (Exception error)
        {
            return new(Verdict.Review, 0, "", $"{BugNotice} ({error.GetType().Name} in {error.TargetSite?.Name})");
        }
    }

    private static MarkResult BestReading(AnswerKey key, string? given)
    {
        MarkResult? best = null,
            other = null;
        foreach (var (reading, counts) in Readings(key, given))
        {
            var result =
                reading.Feedback.Length > 0
                    ? reading
                    : Judged(reading, best is null || counts ? key : key with { VerdictOnly = true });
            if (
                best is null
                || (counts && (result.Credit > best.Credit || (result.Verdict, best.Verdict) is (Verdict.Review, Verdict.Wrong)))
            )
            {
                best = result;
            }
            else if (other is null && result.Verdict == Verdict.Correct)
            {
                other = result;
            }

            if (best.Verdict == Verdict.Correct)
            {
                return best;
            }
        }

        return other is null
            ? best!
            : best! with
            {
                Verdict = Verdict.Review,
                Credit = 0,
                Slip = null,
                Position = null,
                Feedback = best.Value is null
                    ? $"This is not in the form that was asked for, so a person will decide whether you meant {other.ReadAs}."
                    : $"This can be read as {best.ReadAs}, which is the usual reading, or as {other.ReadAs}. A person will decide which you meant.",
            };
    }

    private static MarkResult Judged(MarkResult reading, AnswerKey key)
    {
        Judgement judgement;
        try
        {
            judgement = key.Type.Judge(reading.Value!, key);
        }
        catch (UndefinedException error)
        {
            judgement = Judgement.Wrong($"Your answer has no value. {error.Message}", "undefined");
        }
        catch (MathException)
        {
            judgement = Judgement.Undecided;
        }

        return reading with
        {
            Verdict = judgement.Verdict,
            Credit = judgement.Credit,
            Feedback = judgement.Feedback,
            Slip = judgement.Slip,
        };
    }

    /// <summary>Each distinct reading, the usual one first, and whether it counts as much as that one. There is always at least one result.</summary>
    private static IEnumerable<(MarkResult Reading, bool Counts)> Readings(AnswerKey key, string? given)
    {
        if (string.IsNullOrWhiteSpace(given) || given.Length > MaxLength)
        {
            yield return (
                string.IsNullOrWhiteSpace(given)
                    ? MarkResult.Blank
                    : Unreadable($"The answer is longer than the limit of {MaxLength:N0} characters.", MaxLength),
                true
            );
            yield break;
        }

        var (pending, seen) = (new Queue<Choices>([new()]), new List<Expr>());
        MarkResult? failure = null;
        for (var tried = 0; tried < MaxReadings && pending.TryDequeue(out var choices); tried++)
        {
            var reading = Attempt(key, given, choices);
            if (reading.Value is null)
            {
                failure ??= reading;
            }
            else if (!seen.Contains(reading.Value))
            {
                seen.Add(reading.Value);
                yield return (reading, choices.Counts);
            }

            foreach (var alternative in choices.Alternatives())
            {
                pending.Enqueue(alternative);
            }
        }

        foreach (var reading in seen.Count == 0 ? Rescued(key, given, failure!) : [])
        {
            yield return reading;
        }
    }

    /// <summary>The readings of a certain paraphrase, or else the failure and whatever else the text might mean.</summary>
    private static List<(MarkResult Reading, bool Counts)> Rescued(AnswerKey key, string given, MarkResult failure)
    {
        List<(MarkResult, bool)> doubtful = [(failure, true)];
        foreach (var (text, counts) in Paraphrases.Of(given, key).Where(form => form.Text != given))
        {
            var readings = Readings(key with { Prompt = null }, text).Where(other => other.Reading.Value is not null).ToList();
            if (counts && readings.Count > 0)
            {
                return readings;
            }

            doubtful.AddRange(readings.Select(other => (other.Reading, false)));
        }

        return doubtful;
    }

    private static MarkResult Attempt(AnswerKey key, string given, Choices choices)
    {
        try
        {
            var value = key.Type.Read(given, key, choices);
            return new(Verdict.Review, 0, key.Type.Write(value, key), choices.Misgiving ?? "") { Value = value };
        }
        catch (MathException error)
        {
            var position = Math.Min(given.Length, (error as SyntaxException)?.Position ?? 0);
            return Unreadable(
                error is SyntaxException { Position: > 0 } ? $"At character {position + 1}: {error.Message}" : error.Message,
                position
            );
        }
    }

    private static MarkResult Unreadable(string feedback, int position) =>
        new(Verdict.Unreadable, 0, "", feedback) { Position = position };
}
