using Tutor.Questions.Files;
using Tutor.Questions.Language;
using Tutor.Questions.Templates;

namespace Tutor.Questions.Variants;

/// <summary>A part's answer key and known mistakes for one variant, whether freshly solved or read from a key.</summary>
/// <param name="MistakeAt">The wrong answer of a listed mistake, or null where it does not apply.</param>
internal sealed record SolvedPart(PartTemplate Part, AnswerKey Key, Func<int, Expr?> MistakeAt)
{
    /// <param name="shuffle">Orders the options of a choice that asks for it.</param>
    public static SolvedPart Solve(PartTemplate part, Scope scope, Func<DrawSeed>? shuffle)
    {
        List<string> options = [.. part.Options.SelectMany(option => Model.Entries(option.Evaluate(scope))).Select(OptionText)];
        Expr Answer(AnswerTemplate template) =>
            template.Evaluate(scope) is var value && options.Count > 0 ? Option(value, options) : value;
        var key = part.Rules with
        {
            Answer = part.Answer is null ? part.Rules.Answer : Answer(part.Answer),
            Options =
                part.Shuffle && shuffle?.Invoke() is { } seed
                    ? [.. options.OrderBy(option => seed.Pick($"{part.Id}\n{option}", int.MaxValue))]
                    : options,
            Unit = part.Unit?.Render(scope),
            System = part.System is { } system ? Scope.At(system.Source, () => Model.From(scope.Evaluate(system))) : null,
            At = part.At is null ? null : scope.Evaluate(part.At),
        };
        Scope.At(part.Answer?.Formula?.Source ?? part.Source, () =>
        {
            key.Type.Check(key);
            return key;
        });
        return new(part, WithTime(key), index =>
            part.Mistakes[index] is var mistake && (mistake.When is null || scope.Holds(mistake.When))
                ? Answer(mistake.Answer)
                : null
        );
    }

    public static SolvedPart Restore(PartTemplate part, IssuedPart issued)
    {
        Expr? Stored(string field) =>
            issued.Fields?.GetValueOrDefault(field) is { } text ? StoredValue.Read(text, part.Rules.Symbols) : null;
        var key = part.Rules with
        {
            Answer = part.IsManual ? part.Rules.Answer : StoredValue.Read(issued.Answer, part.Rules.Symbols),
            Options = [.. (Stored("options")?.Children ?? []).Select(OptionText)],
            Unit = issued.Fields?.GetValueOrDefault("unit") ?? part.Unit?.Fixed,
            System = Stored("system") is { } system ? Model.From(system) : null,
            At = Stored("at"),
        };
        return new(part, WithTime(key), index => Stored($"mistake{index + 1}"));
    }

    public IssuedPart Issue()
    {
        (string Name, Expr? Value)[] values =
        [
            ("options", Key.Options.Count > 0 ? new ListExpr(Key.Options.Select(option => new Word(option))) : null),
            ("system", Key.System?.Expr),
            ("at", Key.At),
            .. Part.Mistakes.Select((_, index) => ($"mistake{index + 1}", TryMistake(index))),
        ];
        var fields = values
            .Where(field => field.Value is not null)
            .ToDictionary(field => field.Name, field => StoredValue.Write(field.Value!));
        if (Key.Unit is not null && Part.Unit?.Fixed is null)
        {
            fields["unit"] = Key.Unit;
        }

        return Part.IsManual
            ? new(Part.Id, "", "", null)
            : new(Part.Id, StoredValue.Write(Key.Answer), Typed(Key), fields.Count > 0 ? fields : null);
    }

    public static string Typed(AnswerKey key) => key.Type.Write(Typing.Rounded(key, 6, keepShortExact: true), key);

    /// <summary>Puts a listed mistake's feedback and credit in place of the marker's own.</summary>
    public MarkResult WithMistakes(MarkResult result, Func<Scope> scope)
    {
        foreach (
            var (index, mistake) in result is { Verdict: Verdict.Wrong or Verdict.Partial, Value: not null }
                ? Part.Mistakes.Index()
                : []
        )
        {
            if (
                TryMistake(index) is { } wrong
                && IsValid(Key with { Answer = wrong })
                && Marker.Matches(WithTime(Key with { Answer = wrong }), result.Value!)
            )
            {
                var (credit, feedback) = (Math.Max(result.Credit, mistake.Credit), mistake.Feedback.RenderPlain(scope));
                return result with
                {
                    Verdict = credit > 0 ? Verdict.Partial : Verdict.Wrong,
                    Credit = credit,
                    Feedback = feedback,
                    Slip = mistake.Feedback.Fixed is null ? $"listed mistake {index + 1}" : feedback,
                };
            }
        }

        return result;
    }

    private static bool IsValid(AnswerKey key)
    {
        try
        {
            key.Type.Check(key);
            return true;
        }
        catch (MathException)
        {
            return false;
        }
    }

    /// <summary>Time needs no declaring: where an answer has it, students may use it too.</summary>
    private static AnswerKey WithTime(AnswerKey key) =>
        key.Symbols.Find("t") is null && key.Type.Name != "general-solution" && key.Answer.Has(Symbol.Time)
            ? key with
            {
                Symbols = key.Symbols.With(new([("t", Domain.Positive)])),
            }
            : key;

    private static string OptionText(Expr option) => option is Word word ? word.Text : $"${LatexPrinter.Print(option)}$";

    /// <summary>An author may name an option by its text or, before any shuffle, its letter.</summary>
    private static Word Option(Expr answer, List<string> options) =>
        new(
            answer is not Word && options.Contains(answer.ToString()) ? answer.ToString()
            : OptionText(answer) is [>= 'A' and <= 'Z' and var letter] text && !options.Contains(text)
                ? options.ElementAtOrDefault(letter - 'A') ?? text
            : OptionText(answer)
        );

    // A mistake that has no value in some variant is for validation to report, and must not stop an exam.
    private Expr? TryMistake(int index)
    {
        try
        {
            return MistakeAt(index);
        }
        catch (InputException)
        {
            return null;
        }
    }
}
