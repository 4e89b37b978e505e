using Tutor.Questions.Files;
using Tutor.Questions.Language;
using Tutor.Questions.Templates;

namespace Tutor.Questions.Variants;

/// <summary>Marks a question's parts in order against the answers as issued, with follow-through and known mistakes.</summary>
public sealed class QuestionMarker
{
    private const long MaxOperations = 2_000_000;

    private readonly Template template;
    private readonly IssuedQuestion issued;
    private readonly List<MarkResult> results = [];
    private Variant? variant;

    private QuestionMarker(Template template, IssuedQuestion issued) => (this.template, this.issued) = (template, issued);

    private Variant Variant => variant ??= Variant.With(template, issued.Parameters);

    /// <param name="given">What was typed for each part, in order; null or missing where nothing was.</param>
    /// <exception cref="InputException">The issued question is damaged or is not this template's. No answer causes this.</exception>
    public static IReadOnlyList<MarkResult> Mark(Template template, IssuedQuestion issued, IReadOnlyList<string?> given)
    {
        var marker = new QuestionMarker(template, issued);
        foreach (var (index, part) in template.Parts.Index())
        {
            marker.results.Add(marker.Mark(part, index, given.ElementAtOrDefault(index)));
        }

        return marker.results;
    }

    private MarkResult Mark(PartTemplate part, int index, string? given)
    {
        if (string.IsNullOrWhiteSpace(given) && !part.IsManual)
        {
            return MarkResult.Blank;
        }

        var solved = Restore(part, index);
        var result = Marker.Mark(solved.Key, given);
        if (
            result.Verdict is Verdict.Wrong or Verdict.Partial
            && FollowThrough(part, solved.Key, given!) is { } followed
            && (followed.Credit > result.Credit || followed.Verdict == Verdict.Review)
        )
        {
            return followed.Value is null
                ? result with
                {
                    Verdict = Verdict.Review,
                    Credit = 0,
                    Feedback = followed.Feedback,
                    Slip = null,
                }
                : followed;
        }

        return solved.WithMistakes(result, () => Variant.Scope);
    }

    private SolvedPart Restore(PartTemplate part, int index)
    {
        try
        {
            var solved =
                issued.Parts.ElementAtOrDefault(index) is { } stored && stored.Id == part.Id
                    ? SolvedPart.Restore(part, stored)
                    : throw new MathException("It is missing.");
            solved.Key.Type.Check(solved.Key);
            return solved;
        }
        catch (MathException error)
        {
            throw new InputException($"the stored answer to part '{part.Id}' of {template.Id} is damaged. {error.Message}");
        }
    }

    /// <summary>The best result from letting the student's earlier answers stand in: all of them first, then fewer.</summary>
    private MarkResult? FollowThrough(PartTemplate part, AnswerKey key, string given)
    {
        var sources = part.Follows.Where(source => results[source.Part].Value is not null).Take(5).ToList();
        MarkResult? best = null;
        for (
            var subset = (1 << sources.Count) - 1;
            subset > 0 && best?.Verdict is not (Verdict.Correct or Verdict.FollowThrough);
            subset--
        )
        {
            var result = Following(part, key, given, [.. sources.Where((_, bit) => (subset >> bit & 1) == 1)]);
            best = result is not null && (best is null || result.Credit > best.Credit) ? result : best;
        }

        return best;
    }

    private MarkResult? Following(PartTemplate part, AnswerKey key, string given, List<(int Part, string Name)> sources)
    {
        var wrong = sources.FindAll(source => results[source.Part].Verdict != Verdict.Correct);
        var letters = (wrong.Count > 0 ? wrong : sources).ConvertAll(source => $"({(char)('a' + source.Part)})");
        var used =
            letters.Count == 1
                ? $"answer to part {letters[0]}"
                : $"answers to parts {string.Join(", ", letters[..^1])} and {letters[^1]}";
        AnswerKey theirs;
        try
        {
            using var limit = new WorkLimit(MaxOperations);
            var scope = new Scope(template.Symbols, template.Definitions, Variant.Parameters);
            sources.ForEach(source => scope.Set(source.Name, Shape.Tidy(results[source.Part].Value!)));
            if (Variant.Unmet(template, scope) is not null || (part.FollowsIf is not null && !scope.Holds(part.FollowsIf)))
            {
                return null;
            }

            theirs = SolvedPart.Solve(part, scope, null).Key;
        }
        catch (Exception error) when (error is InputException or MathException)
        {
            return (error.InnerException ?? error) is TooLargeException
                ? new(
                    Verdict.Review,
                    0,
                    "",
                    $"Whether this follows from your {used} could not be worked out, so a person will mark it."
                )
                : null;
        }

        // Letters refer to the options as they were printed.
        if (!theirs.Options.ToHashSet().SetEquals(key.Options))
        {
            return null;
        }

        var result = Marker.Mark(theirs with { Options = key.Options }, given);
        var credit = result.Credit * (wrong.Count > 0 ? part.FollowCredit : 1);
        return result.Verdict switch
        {
            Verdict.Correct when wrong.Count == 0 => result with { Feedback = $"Correct, using your {used}." },
            Verdict.Correct => result with
            {
                Verdict = Verdict.FollowThrough,
                Credit = credit,
                Feedback = $"This follows correctly from your {used}.",
            },
            Verdict.Partial => result with { Credit = credit, Feedback = $"Following your {used}: {result.Feedback}" },
            Verdict.Review => result,
            _ => null,
        };
    }
}
