using Tutor.Questions.Files;

namespace Tutor.Questions.Language;

/// <summary>An expression in a template, with the place it was written.</summary>
internal sealed record Formula(Expr Expr, YamlItem Source)
{
    /// <summary>Reads an expression, or a YAML list of them, and checks its names.</summary>
    public static Formula Read(YamlItem item, Func<string, bool> isKnown, IEnumerable<string> suggestions)
    {
        var text = TextOf(item, isKnown);
        try
        {
            var expr = Parser.Parse(text);
            return FaultIn(expr, isKnown, suggestions) is { } fault ? throw item.Fault(fault) : new(expr, item);
        }
        catch (MathException error)
        {
            var place = error is SyntaxException syntax ? $" at character {syntax.Position + 1}" : "";
            throw item.Fault($"cannot read '{Excerpt.Of(text)}'{place}. {error.Message}");
        }
    }

    /// <summary>The expression, if the text is one and all its names are known.</summary>
    public static Expr? TryParse(string text, Func<string, bool> isKnown)
    {
        try
        {
            return Parser.Parse(text) is var expr && FaultIn(expr, isKnown, []) is null ? expr : null;
        }
        catch (MathException)
        {
            return null;
        }
    }

    public static string? FaultIn(Expr expr, Func<string, bool> isKnown, IEnumerable<string> suggestions)
    {
        string? fault = null;
        expr.Any(node =>
            (
                fault = node switch
                {
                    Call call => Function.Fault(call),
                    Symbol name when !isKnown(name.Name) =>
                        $"unknown name '{name.Name}'. {Spelling.Suggest(name.Name, suggestions)} A name comes from 'symbols', 'parameters' or an earlier line of 'let'.",
                    _ => null,
                }
            )
                is not null
        );
        return fault;
    }

    /// <summary>YAML splits [f(a, b), c] at every comma, so a list is joined up again and read as a whole.</summary>
    private static string TextOf(YamlItem item, Func<string, bool> isKnown) =>
        item.Items is { } items ? $"[{string.Join(", ", items.Select(inner => TextOf(inner, isKnown)))}]"
        : item.Quoted
        && item.Text.All(c => char.IsLetter(c) || c is ' ' or '-' or '\'' or ',' or '.' or ';' or ':')
        && TryParse(item.Text, isKnown) is null
            ? new Word(item.Text).ToString()
        : item.Text;
}
