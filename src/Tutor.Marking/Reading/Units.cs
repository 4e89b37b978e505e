using System.Buffers;
using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace Tutor.Marking.Reading;

/// <summary>Blanks out the part's own unit, in any of its usual spellings, wherever it ends a value.</summary>
internal static partial class Units
{
    private static readonly SearchValues<char> PlainNumber = SearchValues.Create("0123456789.-");

    private static readonly string[][] Synonyms =
    [
        ["year", "yr", "y"],
        ["month", "mo"],
        ["week", "wk"],
        ["day", "d"],
        ["hour", "hr", "h"],
        ["minute", "min"],
        ["second", "sec", "s"],
        ["degree", "deg", "°", "^°", "^{°}"],
        ["%", "percent", "per cent"],
        ["tonne", "ton"],
        ["kilogram", "kg"],
        ["gram", "g"],
        ["people", "person", "individual"],
        ["radian", "rad"],
        ["litre", "liter", "l", "L"],
    ];

    private static readonly ConcurrentDictionary<string, string[]> Known = new();

    /// <summary>What a word such as "million" multiplies by, or null for any other word.</summary>
    public static int? Scale(string? word) =>
        word?.TrimEnd('s') switch
        {
            "hundred" => 100,
            "thousand" => 1000,
            "million" => 1_000_000,
            "billion" => 1_000_000_000,
            _ => null,
        };

    /// <summary>Whether a word is a unit that others convert to, so that it cannot be passed over.</summary>
    public static bool IsMeasure(string word) =>
        Array.Exists(Synonyms, names => names[0] != "people" && names.Contains(word.TrimEnd('s'), StringComparer.OrdinalIgnoreCase));

    /// <summary>For a unit that is also a sign in arithmetic, the sign and how many of the unit make 1.</summary>
    public static (char Sign, Expr PerOne)? AsSign(string? unit) =>
        unit is null ? null
        : Known.GetOrAdd(unit, SpellingsOf).Contains("°") ? ('°', new Quotient(180, Constant.Pi))
        : Known.GetOrAdd(unit, SpellingsOf).Contains("%") ? ('%', 100)
        : null;

    public static string Strip(string text, Dialect dialect)
    {
        if (dialect.Unit is null || !text.AsSpan().ContainsAnyExcept(PlainNumber))
        {
            return text;
        }

        foreach (var end in dialect.HasLists ? ValueEnds().Matches(text).Select(match => match.Index) : [text.Length])
        {
            var length = Known
                .GetOrAdd(dialect.Unit, SpellingsOf)
                .FirstOrDefault(spelling => Ends(text[..end], spelling, dialect))
                ?.Length
                ?? 0;
            text = text[..(end - length)] + new string(' ', length) + text[end..];
        }

        return text;
    }

    private static bool Ends(string value, string spelling, Dialect dialect) =>
        value.EndsWith(spelling, spelling.Length <= 2 ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase)
        && value[..^spelling.Length] is [.., not '/' and var before]
        && !(char.IsLetter(before) && char.IsLetter(spelling[0]))
        && (spelling[0] != '1' || (before == ' ' && value[..^spelling.Length].TrimEnd() is [.., ')' or (>= '0' and <= '9')]))
        && dialect.Symbols.Find(value[^spelling.Length..].TrimStart('/')) is null;

    private static string[] SpellingsOf(string unit)
    {
        var plain = new PlainText(unit).Text.Trim(' ');
        var (amount, per) = Per().Split(plain, 2) is [var top, var bottom] && bottom != "cent" ? (top, bottom) : (plain, null);
        IEnumerable<string> rates = per is null
            ? []
            : Forms(per)
                .SelectMany(form =>
                    (string[])
                        [
                            $" per {form}",
                            $"/{form}",
                            $" / {form}",
                            $" a {form}",
                            $" an {form}",
                            $" {form}^-1",
                            $" {form}^(-1)",
                            $" {form}^{{-1}}",
                            $" 1/{form}",
                        ]
                );
        var scale = amount.Split(' ')[0];
        return
        [
            .. Forms(amount == "1" ? "" : amount)
                .Concat(Scale(scale) is null ? [] : Forms(scale))
                .Append("")
                .SelectMany(form => rates.Append("").Select(rate => (form + rate).Trim(' ')))
                .Append(plain)
                .Where(spelling => spelling.Length > 0)
                .Distinct()
                .OrderByDescending(spelling => spelling.Length),
        ];
    }

    private static IEnumerable<string> Forms(string word)
    {
        var singular = word.Length > 2 && word.EndsWith('s') ? word[..^1] : word;
        return (Array.Find(Synonyms, names => names.Contains(singular, StringComparer.OrdinalIgnoreCase)) ?? [singular])
            .SelectMany(name => name.Length > 1 && char.IsLetter(name[^1]) ? [name, name + "s"] : new[] { name })
            .SelectMany(name => ((string[])["^($1)", "^$1", "^{$1}", "$1"]).Select(power => Exponent().Replace(name, power)))
            .SelectMany(name =>
                ((string[])[$"mu{PlainText.Break}", "mu", "mu ", "u"]).Select(micro =>
                    name.Replace($"mu{PlainText.Break}", micro)
                )
            )
            .Distinct();
    }

    [GeneratedRegex(@" *([,;)\]}]| and | or |$)")]
    private static partial Regex ValueEnds();

    [GeneratedRegex(@"(?:^| )(?:per|an?) | */ *")]
    private static partial Regex Per();

    [GeneratedRegex(@"\^[({]?([0-9])[)}]?")]
    private static partial Regex Exponent();
}
