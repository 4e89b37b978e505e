using Tutor.Questions.Files;
using Tutor.Questions.Language;
using Tutor.Questions.Variants;

namespace Tutor.Questions.Templates;

/// <summary>One random choice. A choice between records gives a value to each of their fields.</summary>
internal sealed class Parameter
{
    private const int MaxCount = 100;

    private readonly string name;
    private readonly YamlItem source;
    private readonly int? count;
    private readonly List<Expr[]>? options;
    private readonly (Formula From, Formula To, Formula? Step, Formula? Except)? range;

    private Parameter(YamlItem key, YamlItem spec, Names names)
    {
        (name, source) = (key.Text, spec);
        if (spec.Pairs is null)
        {
            throw spec.Fault(
                $"write '{key.Text}: {{from: 1, to: 9}}' or '{key.Text}: {{choose: [a, b]}}'. A fixed value belongs in 'let'."
            );
        }

        spec.Allow(spec["choose"] is null ? ["from", "to", "step", "except", "count", "choose"] : ["choose", "count"]);
        count = spec["count"] is { } many
            ? many.Integer is >= 1 and <= MaxCount
                ? many.Integer
                : throw many.Fault($"count must be from 1 to {MaxCount}.")
            : null;
        List<YamlItem> keys = [key];
        if (spec["choose"] is { } choose)
        {
            var fields = choose.List is [{ Pairs: { } first }, ..] ? first.Select(pair => pair.Key).ToList() : null;
            options =
            [
                .. choose.List.Select(option => fields is null ? [Literal(option, names)] : Record(option, fields, names)),
            ];
            keys =
                options.Count >= (count ?? 1)
                    ? fields ?? keys
                    : throw choose.Fault($"there must be at least {count ?? 1} to choose from.");
        }
        else
        {
            Formula? Optional(string field) => spec[field] is { } item ? names.Read(item) : null;
            range = (names.Read(spec.Required("from")), names.Read(spec.Required("to")), Optional("step"), Optional("except"));
        }

        Names = keys.ConvertAll(names.Declare);
    }

    public IReadOnlyList<string> Names { get; }

    public static Parameter Read(YamlItem key, YamlItem spec, Names names) => new(key, spec, names);

    /// <summary>A value as written in a list of choices: an expression if it reads as one in known names, and otherwise words.</summary>
    public static Expr Literal(YamlItem item, Names names) =>
        item.Items is { } items
            ? new ListExpr(items.Select(inner => Literal(inner, names)))
            : (item.Quoted ? null : Formula.TryParse(item.Text, names.IsKnown)) ?? new Word(item.Text.Trim());

    /// <summary>A value for each name.</summary>
    public Expr[] Draw(DrawSeed seed, int attempt, Scope scope)
    {
        var remaining = options?.ToList();
        var draws = Enumerable
            .Range(0, count ?? 1)
            .Select(index =>
            {
                var label = $"{name}\n{attempt}\n{index}";
                if (remaining is null)
                {
                    return [FromRange(seed, label, scope)];
                }

                var chosen = remaining[seed.Pick(label, remaining.Count)];
                remaining.Remove(chosen);
                return Array.ConvertAll(chosen, value => scope.Evaluate(new(value, source)));
            })
            .ToList();
        return count is null ? draws[0] : [.. Names.Select((_, field) => new ListExpr(draws.Select(draw => draw[field])))];
    }

    private static Expr[] Record(YamlItem option, List<YamlItem> fields, Names names) =>
        option.Pairs?.Length == fields.Count && fields.TrueForAll(field => option.Entries.Any(pair => pair.Key.Text == field.Text))
            ? [.. fields.Select(field => Literal(option.Entries.First(pair => pair.Key.Text == field.Text).Value, names))]
            : throw option.Fault(
                $"every choice must have the same fields: {string.Join(", ", fields.Select(field => field.Text))}."
            );

    private Expr FromRange(DrawSeed seed, string label, Scope scope)
    {
        var (first, last, gap, except) = range!.Value;
        var (from, to, step) = (scope.Evaluate(first), scope.Evaluate(last), gap is null ? 1 : scope.Evaluate(gap));
        var size =
            Values.Fraction(step) is { Sign: > 0 } unit && Values.Fraction(to) - Values.Fraction(from) is { Sign: >= 0 } span
                ? (span / unit).Floor() + 1
                : throw source.Fault(
                    $"'{name}' cannot run from {from} to {to} in steps of {step}. Use plain numbers, from the lower to the higher, and a positive step."
                );
        if (gap is null && new[] { from, to }.Any(end => !Values.Fraction(end)!.Value.IsInteger))
        {
            throw source.Fault($"'{name}' has an end that is not whole, so it needs a step, such as 'step: 0.1'.");
        }

        var excluded = except is null ? [] : Model.Entries(scope.Evaluate(except));
        return Enumerable
            .Range(0, 1000)
            .Select(retry =>
                from
                + (
                    seed.Pick(
                        retry == 0 ? label : $"{label}\n{retry}",
                        size.AsInt ?? throw source.Fault($"'{name}' has too many values. Use a larger step.")
                    ) * step
                )
            )
            .FirstOrDefault(value => !excluded.Contains(value))
            ?? throw source.Fault($"'except' leaves '{name}' no values.");
    }
}
