using System.Text.RegularExpressions;

namespace Tutor.Marking.Reading;

/// <summary>Finds the name a student puts before an answer, such as "N(t) =", "dV/dt =" or "(x, y) =".</summary>
internal sealed partial class Labels(TokenStream tokens, Dialect dialect, Choices choices)
{
    private const int MaxTokens = 24;
    private const string Name = @"(?>[\p{L}\p{M}][\p{L}\p{M}\p{N}_]*)";
    private const string Marks = @"(?>'|\*|\^\*|\^\(\*\)|\|?_?\([^()]*\)|_\w+|,\d|(?<=_)±|(?<=1)/2)*";
    private const string Accented = "ÎĪŜŷȳŶȲÑẋẏ",
        Unaccented = "IISyyYYNxy";

    /// <summary>The names in a label such as "(S, I) =", or none if it is not a tuple.</summary>
    public static string[] Tuple(string label) =>
        Squeezed(label) is ['(', .. var inside, ')'] && inside.Contains(',') ? Array.ConvertAll(inside.Split(','), Letters) : [];

    /// <summary>The letters and digits of a label's name, without its decorations or a final (t).</summary>
    public static string Letters(string label) =>
        label.Length == 1 && char.IsLetter(label[0])
            ? label
            : string.Concat(label.Replace("(t)", "").Where(char.IsLetterOrDigit));

    /// <summary>Which of some names a label means, or −1. A bar, a hat, a subscript or another case does not hide one.</summary>
    public static int Place(string label, string[] names)
    {
        var bare = Decoration().Replace(label, "");
        bare = bare is [var first, ..] && Accented.IndexOf(first) is >= 0 and var k ? Unaccented[k] + bare[1..] : bare;
        int Only(Func<string, bool> fits) => names.Where(fits).ToList() is [var name] ? Array.IndexOf(names, name) : -1;
        int[] guesses =
        [
            Array.IndexOf(names, label),
            Only(name => bare.StartsWith(name, StringComparison.Ordinal)),
            Only(name => bare.StartsWith(name, StringComparison.OrdinalIgnoreCase)),
        ];
        return guesses.FirstOrDefault(place => place >= 0, -1);
    }

    /// <summary>Skips a label and returns it, or returns null if there is none.</summary>
    /// <param name="first">False for the working between a first label and the answer, which may be anything.</param>
    public string? Take(bool first)
    {
        DropArgument();
        DropPointName();
        Unchain();
        return tokens.HasLabelEnd && Length() is { } length ? Take(length, first) : null;
    }

    private string Take(int length, bool first)
    {
        var parts = Enumerable.Range(0, length).Select(tokens.Ahead).ToList();
        var label = Squeezed(string.Concat(parts.Select(token => token.Text)));
        tokens.Index += length + 1;

        // In "ln N =" or "x^2 =" the left side is something worked out, so the right side may not be the answer.
        var plain =
            Plain().IsMatch(label)
            && parts[0].Kind != TokenKind.Function
            && !parts.Exists(token => token.Text is "not" or ['l', 'n', ..] or ['l', 'o', 'g', >= 'A' and <= 'Z'])
            && !(parts is [{ Opens: false }, { Opens: true }, ..] && parts.Skip(1).Any(token => token.Text == parts[0].Text));
        if (first && !plain && !dialect.TakesAnyLabel && label != Squeezed(dialect.Label ?? ""))
        {
            choices.Doubt($"The left side, {label}, is not just a name for the answer, so a person will mark it.");
        }

        return label;
    }

    public static string Squeezed(string label) =>
        string.Concat(label.Where(c => !char.IsWhiteSpace(c) && c != PlainText.Break))
            .Replace('{', '(')
            .Replace('}', ')')
            .TrimEnd('=');

    /// <summary>In an equation, "y(x) =" usually says that y is a function of x.</summary>
    private void DropArgument()
    {
        if (
            dialect.HasEquations
            && tokens.Next.Value is Symbol name
            && dialect.Symbols.Find(name.Name) is not null
            && tokens.Ahead(1).Is("(")
            && tokens.Ahead(2).Value is Symbol
            && tokens.Ahead(3).Is(")")
            && tokens.Ahead(4).Is("=")
            && !choices.Other("argument or factor")
        )
        {
            tokens.Remove(1, 3);
        }
    }

    /// <summary>"P(3, 1)" and "E2(3, 1)" are the point (3, 1).</summary>
    private void DropPointName()
    {
        if (
            dialect.HasLists
            && tokens.Next is { Kind: TokenKind.Unknown, Text: ['P' or 'Q' or 'E'] or ['P' or 'Q' or 'E', .., >= '0' and <= '9'] }
            && tokens.Ahead(1).Is("(")
            && Length() is null
        )
        {
            tokens.Take();
        }
    }

    /// <summary>"x = y = 0" gives two coordinates.</summary>
    private void Unchain()
    {
        bool Names(int offset) => dialect.Coordinates.Contains(tokens.Ahead(offset).Text) && tokens.Ahead(offset + 1).Is("=");
        if (dialect.HasLists && Names(0) && Names(2))
        {
            var value = Enumerable.Range(4, MaxTokens).Select(tokens.Ahead).TakeWhile(token => token is { Kind: not TokenKind.End, Separates: false, Opens: false, Closes: false }).ToList();
            tokens.Insert(2, tokens.Ahead(4 + value.Count).Opens ? [] : [.. value, tokens.Ahead(1) with { Text = "," }]);
        }
    }

    private bool EndsLabel(Token token) => token.Is("=") || token.Is(":") || (dialect.HasLists && token.Is("in"));

    private int? Length()
    {
        var (depth, named, length) = (0, false, 0);
        for (; length < MaxTokens && tokens.Ahead(length) is var token && (depth > 0 || !EndsLabel(token)); length++)
        {
            depth +=
                token.Opens ? 1
                : token.Closes ? -1
                : 0;
            var secondIndex =
                token.Is(",")
                && length == 1
                && char.IsAsciiDigit(tokens.Next.Text[^1])
                && tokens.Ahead(2).Kind == TokenKind.Numeral
                && tokens.Ahead(3).Is("=");
            var computes =
                token.Is("+")
                || token.Is("-")
                || (token.Separates && !secondIndex)
                || (dialect.HasEquations && (token.Is("^") || token.Is("*") || token.Is("/")));
            var variable = token.Value is Symbol symbol && dialect.Symbols.Find(symbol.Name) is not null;
            if (
                token.Kind == TokenKind.End
                || depth < 0
                || token.Is("=")
                || (length == 0 && token.Kind == TokenKind.Numeral)
                || (depth == 0 && computes && !(token.Is("-") && length > 0 && tokens.Ahead(length - 1).Is("^")))
                || (dialect.HasEquations && variable && (depth == 0 || !named))
            )
            {
                return null;
            }

            named |= token.Kind == TokenKind.Unknown || token.Value is Symbol;
        }

        var isSide = dialect.HasEquations && tokens.Ahead(length).Is("=") && dialect.Constants == ArbitraryConstants.None;
        return length is 0 or MaxTokens || isSide || !(named || (length == 1 && !dialect.HasEquations)) ? null : length;
    }

    [GeneratedRegex($@"^({Name}{Marks}|\(*d\(?{Name}{Marks}\)*/\(*d{Name}\)*{Marks}|\(({Name}{Marks},)+{Name}{Marks}\){Marks})$")]
    private static partial Regex Plain();

    [GeneratedRegex("^(bar|overline|(wide)?hat|tilde)(?=.)")]
    private static partial Regex Decoration();
}
