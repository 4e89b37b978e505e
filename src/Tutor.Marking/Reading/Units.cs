using System.Collections.Concurrent;

namespace Tutor.Marking.Reading;

/// <summary>Takes the part's own unit off the end of an answer, in any of its usual spellings.</summary>
internal static class Units
{
    private static readonly string[][] Synonyms =
    [
        ["year", "yr", "y"], ["month", "mo"], ["week", "wk"], ["day", "d"], ["hour", "hr", "h"], ["minute", "min"], ["second", "sec", "s"],
        ["degree", "deg", "°", "^°", "^{°}"], ["%", "percent", "per cent"], ["tonne", "ton"], ["kilogram", "kg"], ["gram", "g"],
        ["people", "person", "individual"], ["radian", "rad"], ["litre", "liter", "l"],
    ];

    private static readonly ConcurrentDictionary<string, string[]> Known = new();

    public static string Strip(string text, Dialect dialect)
    {
        foreach (var spelling in dialect.Unit is null ? [] : Known.GetOrAdd(dialect.Unit, SpellingsOf))
        {
            if (text.EndsWith(spelling, StringComparison.OrdinalIgnoreCase) && text[..^spelling.Length] is [.., var before] rest
                && !(char.IsLetter(before) && char.IsLetter(spelling[0])) && before != '/' && dialect.Symbols.Find(text[rest.Length..].TrimStart('/')) is null)
            {
                return rest.TrimEnd(' ', PlainText.Break);
            }
        }

        return text;
    }

    private static string[] SpellingsOf(string unit)
    {
        var plain = new PlainText(unit).Text.Trim();
        var (amount, per) = (" " + plain).Replace("/", " per ").Split(" per ", 2, StringSplitOptions.TrimEntries) is [var top, var bottom] && bottom != "cent" ? (top, bottom) : (plain, null);
        IEnumerable<string> rates = per is null ? [""] : Forms(per).SelectMany(form =>
            (string[])[$" per {form}", $"/{form}", $" / {form}", $" a {form}", $" {form}^-1", $" {form}^(-1)", $" {form}^{{-1}}", $" 1/{form}"]);
        return [.. Forms(amount).Append("").SelectMany(form => rates.Select(rate => (form + rate).Trim())).Append(plain)
            .Where(spelling => spelling.Length > 0).Distinct().OrderByDescending(spelling => spelling.Length)];
    }

    private static IEnumerable<string> Forms(string word)
    {
        var singular = word.Length > 2 && word.EndsWith('s') ? word[..^1] : word;
        return (Array.Find(Synonyms, names => names.Contains(singular, StringComparer.OrdinalIgnoreCase)) ?? [singular])
            .SelectMany(name => name.Length > 1 && char.IsLetter(name[^1]) ? [name, name + "s"] : new[] { name });
    }
}
