using System.Collections.Immutable;
using System.Text.Json;
using Tutor.Questions.Files;
using Tutor.Questions.Language;
using Tutor.Questions.Templates;
using Tutor.Questions.Text;

namespace Tutor.Questions.Variants;

/// <summary>One part on its own, as a JSON object with the part's fields and the typed answer in <c>given</c>.</summary>
public static class MarkRequest
{
    private static readonly Dictionary<string, Formula> NoDefinitions = [];

    /// <exception cref="InputException">The part has a fault.</exception>
    public static MarkResult Mark(JsonElement request)
    {
        if (request.ValueKind != JsonValueKind.Object || !request.TryGetProperty("given", out var typed))
        {
            throw new InputException("""a line is an object with "type", "answer" and "given".""");
        }

        // A file of test cases may carry its expected verdicts and reasons along.
        var item = Fields(request, except: ["id", "given", "verdict", "why"]);
        var part = PartReader.Read(item, new PassageContext(new Names(SymbolTable.Empty), [], []), [], NoDefinitions);
        var scope = new Scope(part.Rules.Symbols, NoDefinitions, []);
        var solved = SolvedPart.Solve(part, scope, null);
        var given = typed.ValueKind == JsonValueKind.Null ? null : Typed(typed);
        return solved.WithMistakes(Marker.Mark(solved.Key, given), () => scope);
    }

    private static string Typed(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.String => value.GetString()!,
            JsonValueKind.Array => $"[{string.Join(", ", value.EnumerateArray().Select(Typed))}]",
            _ => value.GetRawText(),
        };

    private static YamlItem Fields(JsonElement value, params ReadOnlySpan<string> except)
    {
        var pairs = ImmutableArray.CreateBuilder<(YamlItem, YamlItem)>(value.GetPropertyCount());
        foreach (var field in value.EnumerateObject())
        {
            if (field.Name is var name && !except.Contains(name))
            {
                pairs.Add((new YamlItem("", 1) { Scalar = name }, Item(field.Value)));
            }
        }

        return new("", 1) { Pairs = pairs.DrainToImmutable() };
    }

    private static YamlItem Item(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Object => Fields(value),
            JsonValueKind.Array => new("", 1) { Items = [.. value.EnumerateArray().Select(Item)] },
            _ => new("", 1) { Scalar = value.ValueKind == JsonValueKind.Null ? "" : Typed(value) },
        };
}
