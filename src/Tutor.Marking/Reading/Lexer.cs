using System.Text.RegularExpressions;

namespace Tutor.Marking.Reading;

/// <summary>Turns typed text into tokens, less its unit and the words people put round an answer.</summary>
internal static partial class Lexer
{
    private const string ShortMarks = "+-*/^()[]{}|,;:=<>%°±∓_'";

    private static readonly string[] ShortMarkTexts = [.. ShortMarks.Select(char.ToString)];

    private static readonly (string Typed, string Mark)[] LongMarks =
    [
        ("+/-", "±"),
        ("+-", "±"),
        ("-/+", "∓"),
        ("-+", "∓"),
        ("**", "^"),
        ("<=", "<="),
        ("=<", "<="),
        (">=", ">="),
        ("=>", ">="),
        ("!=", "!="),
        ("=/=", "!="),
        ("<>", "!="),
        ("==", "="),
        (":=", "="),
        ("->", "="),
        ("&=", "="),
        ("~=", "="),
        ("&&", "and"),
        ("^°", "°"),
        ("^{°}", "°"),
    ];

    public static List<Token> Read(string typed, Dialect dialect, Choices choices)
    {
        // A raised point between digits is a product, or a British decimal point.
        var plain = new PlainText(
            typed.Contains('·') && RaisedPoint().IsMatch(typed) && choices.Other("raised point")
                ? RaisedPoint().Replace(typed, ".")
                : typed
        );
        var text = Units
            .Strip(WithoutPostscript(plain.Text.TrimEnd().TrimEnd('.', ';', ',').TrimEnd(), dialect), dialect)
            .Replace("per cent", "percent ");
        var (numerals, vocabulary, tokens) = (
            new Numerals(text, dialect, choices),
            new Vocabulary(text, dialect, choices),
            new List<Token>(text.Length + 1)
        );
        var (at, spaced) = (text.Length > 0 && !char.IsAsciiDigit(text[0]) ? Preamble().Match(text).Length : 0, false);
        void Add(TokenKind kind, string name, int end, Expr? value = null)
        {
            tokens.Add(new(kind, name, plain.Origin(at), spaced, value) { OpensFraction = name == "(" && plain.IsFraction(at) });
            (at, spaced) = (end, false);
        }

        while (at < text.Length)
        {
            var (character, last) = (text[at], tokens.Count > 0 ? tokens[^1] : new Token(TokenKind.End, "", 0, false));
            if (
                character == '\n'
                && dialect.HasLists
                && last.EndsValue
                && text.AsSpan(at).TrimStart() is [not (']' or ')' or '}' or ',' or ';'), ..]
            )
            {
                Add(TokenKind.Mark, ";", at + 1);
            }
            else if (char.IsWhiteSpace(character) || character == PlainText.Break)
            {
                (at, spaced) = (at + 1, spaced || character != PlainText.Break);
            }
            else if (char.IsAsciiDigit(character) || text.AsSpan(at) is ['.', >= '0' and <= '9', ..])
            {
                var (value, length) = numerals.Read(at, plain: last.Is("^") || last.Is("/") || last.Is("_"));
                Add(TokenKind.Numeral, text.Substring(at, length), at + length, value);
            }
            else if (
                character is 'x' or 'X'
                && last.Kind == TokenKind.Numeral
                && IsTimes(text.AsSpan(at + 1).TrimStart(), dialect, choices)
            )
            {
                Add(TokenKind.Mark, "*", at + 1);
            }
            else if (char.IsLetter(character) && vocabulary.Plain(at) is { } word)
            {
                Add(word.Kind, word.Text, word.End, word.Value);
            }
            else if (char.IsLetter(character))
            {
                foreach (var (kind, name, value, end) in vocabulary.Split(at) ?? [UnknownWord(text, at)])
                {
                    Add(kind, name, end, value);
                }
            }
            else
            {
                var (length, mark) = MarkAt(text.AsSpan(at), dialect);
                Add(mark is null ? TokenKind.Unknown : TokenKind.Mark, mark ?? text.Substring(at, length), at + length);
            }
        }

        Add(TokenKind.End, "", at);
        return dialect.HasSpacedItems ? Spacing.Separate(tokens, numerals.SpacesSeparate) : tokens;
    }

    private static string WithoutPostscript(string text, Dialect dialect) =>
        !text.Contains(' ') ? text
        : dialect.Constants == ArbitraryConstants.None ? Accuracy().Replace(text, "")
        : ConstantsNamed().Replace(Accuracy().Replace(text, ""), "");

    private static bool IsTimes(ReadOnlySpan<char> rest, Dialect dialect, Choices choices) =>
        dialect.Symbols.Find("x") is null ? rest is [>= '0' and <= '9', ..] : rest.StartsWith("10^") && !choices.Other("times");

    private static (TokenKind, string, Expr?, int) UnknownWord(string text, int at)
    {
        var end = at;
        for (; end < text.Length && (char.IsLetterOrDigit(text[end]) || text[end] == '_'); end++) { }

        return (TokenKind.Unknown, text[at..end], null, end);
    }

    private static (int Length, string? Mark) MarkAt(ReadOnlySpan<char> rest, Dialect dialect)
    {
        foreach (
            var (typed, mark) in rest is [_, '/' or '-' or '+' or '*' or '=' or '<' or '>' or '&' or '°' or '{', ..]
                ? LongMarks
                : []
        )
        {
            // Outside a set, "+-" is a plus followed by a minus.
            if (rest.StartsWith(typed) && (typed is not ("+-" or "-+") || dialect.HasLists))
            {
                return (typed.Length, mark);
            }
        }

        return rest[0] switch
        {
            '&' => (1, ","),
            '~' => (1, "="),
            _ when ShortMarks.IndexOf(rest[0]) is >= 0 and var index => (1, ShortMarkTexts[index]),
            _ => (rest.Length > 1 && char.IsSurrogatePair(rest[0], rest[1]) ? 2 : 1, null),
        };
    }

    [GeneratedRegex("(?<=[0-9])·(?=[0-9])")]
    private static partial Regex RaisedPoint();

    [GeneratedRegex(
        @"\s+\(?(to\s+)?[0-9]+\s*(s\.?\s?f|d\.?\s?p|sig\.? figs?|significant figures|decimal places)\.?\)?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Accuracy();

    [GeneratedRegex(
        @"([,;]\s*\(?|\s\(|\s(?=where|with|for))((where|with|for)\s+)?(([A-Za-z](_?\{?[0-9]\}?)?\u0001?(\s*,\s*|\s+and\s+)?){1,4}\s+(in\s+R|((is|are)\s+)?(an?\s+)?((arbitrary|real|any)\s+)*(constants?|arbitrary))|((arbitrary|any|some)\s+)?constants?(\s+[A-Za-z]_?[0-9]?(,|\s+and)?){1,4})\)?$"
    )]
    private static partial Regex ConstantsNamed();

    [GeneratedRegex(
        @"^\s*((about|after|approx(imately|\.)?|roughly|around|answer:|ans:)\s+|[=~]\s*|lim_[({][^)}]*[)}]\s*)?",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Preamble();
}
