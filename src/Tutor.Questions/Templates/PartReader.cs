using Tutor.Questions.Files;
using Tutor.Questions.Language;
using Tutor.Questions.Text;

namespace Tutor.Questions.Templates;

internal static class PartReader
{
    private static readonly string[] Common =
    [
        "id",
        "prompt",
        "marks",
        "type",
        "answer",
        "label",
        "symbols",
        "hint",
        "solution",
        "space",
        "follows",
        "followsIf",
        "followCredit",
        "mistakes",
    ];

    private static readonly Dictionary<AnswerType, string[]> Allowed = AnswerType.All.ToDictionary(
        type => type,
        type => (string[])[.. Common, .. type.Fields]
    );

    public static PartTemplate Read(
        YamlItem item,
        PassageContext context,
        IReadOnlyList<PartTemplate> earlier,
        IReadOnlyDictionary<string, Formula> definitions
    )
    {
        var type = TypeOf(item);
        var names = item["symbols"] is { } own ? context.Names.With(Names.ReadSymbols(own)) : context.Names;
        context = context with { Names = names };
        Formula? Optional(string field) => item[field] is { } value ? names.Read(value) : null;
        var answer = type.Name == "manual" ? null : Answer(item.Required("answer"), type, context);
        var (prompt, solution) = (Passage.Read(item["prompt"], context, onSheet: true), Passage.Read(item["solution"], context));
        var id = item["id"] is { } named ? TemplateReader.Identifier(named) : ((char)('a' + earlier.Count)).ToString();
        return new PartTemplate(item, Rules(item, type, context))
        {
            Id = earlier.Any(part => part.Id == id) ? throw item.Fault($"two parts have the id '{id}'. Rename one.") : id,
            Marks = item["marks"] is { } marks
                ? marks.Number is > 0 and <= 1000
                    ? marks.Number
                    : throw marks.Fault("marks must be above 0 and at most 1000.")
                : 1,
            Answer = answer,
            System = Optional("system")
                ?? (type.Name == "set" && answer?.Formula is { } members ? SourceOfEquilibria(members, definitions) : null),
            At = Optional("at"),
            Options = item["options"] is { Items: null } list
                ? [new(names.Read(list), null)]
                :
                [
                    .. (item["options"]?.Items ?? []).Select(option => new AnswerTemplate(
                        null,
                        Passage.Read(option, context, onSheet: true)
                    )),
                ],
            Shuffle = item["shuffle"]?.Flag ?? false,
            Prompt = prompt,
            Label = Passage.Read(item["label"], context, onSheet: true),
            Unit = Passage.Read(item["unit"], context, onSheet: true),
            Hint = Passage.Read(item["hint"], context),
            Solution = solution,
            Rubric = Passage.Read(item["rubric"], context),
            Axes =
                item["axes"] is { } axes ? context.Figure(axes.Text, axes.Fault)
                : type.Name == "manual"
                && item["prompt"]?.Text.Contains("sketch", StringComparison.OrdinalIgnoreCase) == true
                && solution?.Figures is [var drawn, ..]
                    ? drawn
                : null,
            Space = item["space"] is { } space
                ? space.Integer is >= 0 and <= 40
                    ? space.Integer
                    : throw space.Fault("space is a number of lines from 0 to 40.")
                : null,
            Follows = [.. (item["follows"]?.List ?? []).Select(source => Followed(source, earlier, names))],
            FollowsIf = Optional("followsIf"),
            FollowCredit = Share(item["followCredit"]) ?? 1,
            Mistakes = [.. (item["mistakes"]?.List ?? []).Select(mistake => ReadMistake(mistake, type, context))],
        };
    }

    private static AnswerType TypeOf(YamlItem item)
    {
        var name = item.Required("type");
        var type = AnswerType.All.FirstOrDefault(known => known.Name.Equals(name.Text, StringComparison.OrdinalIgnoreCase))
            ?? throw name.Fault(
                $"unknown type '{Excerpt.Of(name.Text)}'. {Spelling.Suggest(name.Text, AnswerType.All.Select(known => known.Name))}"
            );
        foreach (
            var (key, _) in item.Entries.Where(entry => !Allowed[type].Contains(entry.Key.Text, StringComparer.OrdinalIgnoreCase))
        )
        {
            if (
                AnswerType.All.Where(other => other.Fields.Contains(key.Text)).Select(other => other.Name).ToList()
                is [_, ..] users
            )
            {
                throw key.Fault($"'{key.Text}' is not for a part of type {type.Name}, but for: {string.Join(", ", users)}.");
            }
        }

        item.Allow(Allowed[type]);
        return type;
    }

    private static AnswerKey Rules(YamlItem item, AnswerType type, PassageContext context)
    {
        var names = context.Names;
        int Which(string field, params string[] words) =>
            item[field] is not { } value ? -1
            : Array.IndexOf(words, value.Text.ToLowerInvariant()) is >= 0 and var index ? index
            : throw value.Fault($"{field} is {string.Join(" or ", words)}, not '{Excerpt.Of(value.Text)}'.");
        return new(type, new Word(""))
        {
            Symbols = names.Symbols,
            Tolerance = item["tolerance"] is { } tolerance ? ReadTolerance(tolerance) : Tolerance.Default,
            UpTo = (UpTo)(Which("upTo", "constant", "factor") + 1),
            Variable = item["variable"] is { } letter
                ? names.Symbols.Find(letter.Text) ?? throw letter.Fault($"declare '{letter.Text}' in 'symbols'.")
                : null,
            Label = item["label"]?.Text is { } label && !label.Contains("{{") ? label : null,
            Prompt = item["prompt"]?.Text,
            Statement = context.Statement,
            Strict = item["strict"]?.Flag ?? false,
            ProvesInstability = Which("proves", "stability", "instability") == 1,
        };
    }

    private static Tolerance ReadTolerance(YamlItem item)
    {
        if (item.Pairs is not [_, ..])
        {
            return item.Scalar == "exact"
                ? Tolerance.Exact
                : throw item.Fault(
                    "a tolerance is 'exact', or such as {relative: 0.01}, {absolute: 1}, {figures: 3} or {decimals: 2}."
                );
        }

        item.Allow("relative", "absolute", "figures", "decimals");
        Rational? Size(string field) =>
            item[field] is not { } value ? null
            : value.Number >= 0 ? Decimals.From(value.Number)
            : throw value.Fault($"{field} cannot be negative.");
        int? Digits(string field, int least) =>
            item[field] is not { } value ? null
            : value.Integer >= least && value.Integer <= 12 ? value.Integer
            : throw value.Fault($"{field} must be from {least} to 12.");
        return Size("relative") >= 1
            ? throw item.Fault("relative is a share below 1: write 0.05 for 5%.")
            : new(Size("relative"), Size("absolute"), Digits("figures", 1), Digits("decimals", -12));
    }

    private static double? Share(YamlItem? item) =>
        item is null ? null
        : item.Number is >= 0 and <= 1 ? item.Number
        : throw item.Fault("credit is a share of the part's marks, from 0 to 1.");

    private static AnswerTemplate Answer(YamlItem item, AnswerType type, PassageContext context)
    {
        var names = context.Names;
        if (!type.IsWords)
        {
            // The constants of a general solution need no declaring.
            return new(
                type.Name == "general-solution"
                    ? Formula.Read(item, name => names.IsKnown(name) || name is [_] or [_, >= '0' and <= '9'], names.All)
                    : names.Read(item),
                null
            );
        }

        var isExpression =
            names.Values.Contains(item.Text)
            || item.Text.StartsWith("if(", StringComparison.Ordinal)
            || Formula.TryParse(item.Text, _ => true)
                is Word
                    or Call { Name: not "not" }
                    and not Call { Name: "exp" or "ln" or "sqrt" };
        return isExpression ? new(names.Read(item), null) : new(null, Passage.Read(item, context));
    }

    private static Mistake ReadMistake(YamlItem item, AnswerType type, PassageContext context)
    {
        item.Allow("answer", "feedback", "credit", "when");
        return new(
            item,
            Answer(item.Required("answer"), type, context),
            Passage.Read(item.Required("feedback"), context, onSheet: true),
            Share(item["credit"]) ?? 0,
            item["when"] is { } when ? context.Names.Read(when) : null
        );
    }

    private static (int, string) Followed(YamlItem source, IReadOnlyList<PartTemplate> earlier, Names names)
    {
        var index = earlier.ToList().FindIndex(part => part.Id == source.Text);
        return index < 0
                ? throw source.Fault(
                    $"no earlier part has the id '{Excerpt.Of(source.Text)}'. {Spelling.Suggest(source.Text, earlier.Select(part => part.Id))}"
                )
            : earlier[index].Answer?.Formula?.Expr is Symbol name && names.Values.Contains(name.Name) ? (index, name.Name)
            : throw source.Fault(
                $"part '{source.Text}' can be followed only if its answer is a single name from 'let'. Give its answer a name there."
            );
    }

    /// <summary>The model whose equilibria an answer lists, so that feedback can say which equation a wrong point fails.</summary>
    private static Formula? SourceOfEquilibria(Formula answer, IReadOnlyDictionary<string, Formula> definitions) =>
        answer.Expr switch
        {
            Symbol name when definitions.TryGetValue(name.Name, out var definition) => SourceOfEquilibria(
                definition,
                definitions
            ),
            Call { Name: "nonnegative" or "positive" } filter => SourceOfEquilibria(
                answer with
                {
                    Expr = filter.Argument,
                },
                definitions
            ),
            Call { Name: "equilibria" } call => answer with { Expr = call.Argument },
            _ => null,
        };
}
