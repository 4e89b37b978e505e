using System.Text;
using Tutor.Questions.Files;
using Tutor.Questions.Language;
using Tutor.Questions.Text;

namespace Tutor.Questions.Templates;

internal static class TemplateReader
{
    private const int MaxParts = 26;

    public static Template Read(string text, string file)
    {
        if (Encoding.UTF8.GetByteCount(text) > Template.MaxBytes)
        {
            throw new InputException($"the template is larger than the limit of {Template.MaxBytes / 1024} KB.", file);
        }

        var root = YamlFile.Parse(text, file);
        if (root["format"] is { Integer: not 1 } format)
        {
            throw format.Fault($"this template has format {format.Text}, but this Tutor reads format 1. Install a newer Tutor.");
        }

        root.Allow(
            "format",
            "id",
            "title",
            "topic",
            "tags",
            "minutes",
            "symbols",
            "parameters",
            "let",
            "require",
            "figures",
            "statement",
            "parts",
            "examples"
        );
        var names = new Names(Names.ReadSymbols(root["symbols"]));
        List<Parameter> parameters =
        [
            .. (root["parameters"]?.Entries ?? []).Select(entry => Parameter.Read(entry.Key, entry.Value, names)),
        ];
        var definitions = new OrderedDictionary<string, Formula>();
        foreach (var (key, value) in root["let"]?.Entries ?? [])
        {
            var formula = names.Read(value);
            definitions.Add(names.Declare(key), formula);
        }

        var figures = (root["figures"]?.Entries ?? []).ToDictionary(
            entry => Identifier(entry.Key),
            entry => FigureTemplate.Read(entry.Value, names)
        );
        var context = new PassageContext(names, definitions.Keys, figures.Keys) { Statement = root["statement"]?.Text };
        var parts = new List<PartTemplate>();
        foreach (var item in root.Required("parts").List)
        {
            parts.Add(
                parts.Count < MaxParts
                    ? PartReader.Read(item, context, parts, definitions)
                    : throw item.Fault($"a question has at most {MaxParts} parts.")
            );
        }

        var id = Identifier(root.Required("id"));
        return new Template
        {
            Id = id,
            Title = root["title"]?.Text.Trim() ?? id,
            Topic = root["topic"]?.Text ?? "other",
            Tags = [.. (root["tags"]?.List ?? []).Select(tag => tag.Text)],
            Minutes = root["minutes"]?.Integer,
            Source = text,
            File = file,
            Symbols = names.Symbols,
            Parameters = parameters,
            Definitions = definitions,
            Requirements = [.. Conditions(root["require"]).Select(names.Read)],
            Figures = figures,
            Statement = Passage.Read(root["statement"], context, onSheet: true),
            Parts = parts.Count > 0 ? parts : throw root.Required("parts").Fault("a question needs at least one part."),
            Examples = [.. (root["examples"]?.List ?? []).Select(item => ReadExample(item, parameters, parts, names.Symbols))],
        };
    }

    public static bool IsIdentifier(string text) =>
        text.Length is > 0 and <= 80
        && char.IsAsciiLetterOrDigit(text[0])
        && text.All(c => char.IsAsciiLetterOrDigit(c) || c is '-' or '_');

    public static string Identifier(YamlItem item) =>
        IsIdentifier(item.Text)
            ? item.Text
            : throw item.Fault($"'{Excerpt.Of(item.Text)}' cannot be an id. Use letters, digits, - and _.");

    /// <summary>In a list written on one line, YAML cuts gcd(a, b) = 1 at its comma; the pieces are joined again.</summary>
    private static IEnumerable<YamlItem> Conditions(YamlItem? list)
    {
        YamlItem? open = null;
        foreach (var item in list?.List ?? [])
        {
            open = open is null ? item : new YamlItem(open.File, open.Line) { Scalar = $"{open.Text}, {item.Text}" };
            if (open.Text.Count(c => c == '(') <= open.Text.Count(c => c == ')') || ReferenceEquals(item, list!.List[^1]))
            {
                yield return open;
                open = null;
            }
        }
    }

    private static Example ReadExample(YamlItem item, List<Parameter> parameters, List<PartTemplate> parts, SymbolTable symbols)
    {
        item.Allow("parameters", "answers");
        var names = parameters.SelectMany(parameter => parameter.Names).ToList();
        var values = (item["parameters"]?.Entries ?? []).ToDictionary(
            entry =>
                names.Contains(entry.Key.Text)
                    ? entry.Key.Text
                    : throw entry.Key.Fault(
                        $"there is no parameter '{entry.Key.Text}'. {Spelling.Suggest(entry.Key.Text, names)}"
                    ),
            entry => Parameter.Literal(entry.Value, new Names(symbols))
        );
        return new(
            item,
            values,
            [
                .. item.Required("answers")
                    .Entries.Select(entry =>
                        parts.FindIndex(part => part.Id == entry.Key.Text) is >= 0 and var index
                            ? (index, entry.Value)
                            : throw entry.Key.Fault(
                                $"there is no part '{entry.Key.Text}'. {Spelling.Suggest(entry.Key.Text, parts.Select(part => part.Id))}"
                            )
                    ),
            ]
        );
    }
}
