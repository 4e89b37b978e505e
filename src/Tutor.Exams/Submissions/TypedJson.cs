using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Tutor.Exams.Submissions;

/// <summary>
/// Mends what typing and pasting do to JSON, keeping every line where it was: LaTeX with single backslashes,
/// curly quotes, odd spaces, tabs inside text, comments, and a value such as <c>1/2</c> left without quotes.
/// </summary>
internal static partial class TypedJson
{
    public static string Mend(string text)
    {
        var mended = new StringBuilder(text.Length + 16);
        for (var at = 0; at < text.Length;)
        {
            var rest = text.AsSpan(at);
            if (IsQuote(rest[0]))
            {
                var end = EndOfText(rest);
                mended.Append('"').Append(Escapes(rest[1..end])).Append(end < rest.Length && IsQuote(rest[end]) ? "\"" : "\n");
                at += end + 1;
            }
            else if (rest is ['/', '/' or '*', ..])
            {
                var close = rest[1] == '/' ? "\n" : "*/";
                var length = rest[2..].IndexOf(close) is >= 0 and var end ? end + 2 + close.Length : rest.Length;
                mended.Append(' ').Append('\n', rest[..length].Count('\n'));
                at += length;
            }
            else if (rest[0] == ':')
            {
                var end = EndOfBareValue(rest);
                var value = rest[1..end].Trim();
                mended.Append(Literal().IsMatch(value) ? $":{value}" : $":\"{Escapes(value)}\"");
                at += end;
            }
            else
            {
                mended.Append(rest[0] != '\n' && (char.IsWhiteSpace(rest[0]) || rest[0] == '\u200B') ? ' ' : rest[0]);
                at++;
            }
        }

        return mended.ToString();
    }

    /// <summary>
    /// A JSON string that mending leaves alone: with <c>\n</c> for a line break, a following u would read as LaTeX.
    /// </summary>
    public static string Quote(string text)
    {
        var encoded = JsonEncodedText.Encode(text, Json.Compact.Encoder).Value;
        encoded = Escape().Replace(encoded, escape => escape.Groups["latex"].Success ? Spelt(escape.Value[1]) : escape.Value);
        return $"\"{encoded}\"";

        static string Spelt(char letter) => $"\\u{(int)"\b\f\n\r\t"["bfnrt".IndexOf(letter)]:X4}";
    }

    private static bool IsQuote(char character) => character is '"' or '“' or '”' or '„';

    /// <summary>
    /// Where quoted text ends. After a straight quote, a curly one ends it only if the line has no straight one to do
    /// so.
    /// </summary>
    private static int EndOfText(ReadOnlySpan<char> text)
    {
        var (at, curly) = (1, -1);
        for (; at < text.Length && text[at] != '\n'; at++)
        {
            if (text[at] == '"' || (IsQuote(text[at]) && text[0] != '"'))
            {
                return at;
            }

            curly = IsQuote(text[at]) ? at : curly;
            at += text[at] == '\\' && text[(at + 1)..] is ['"' or '\\', ..] ? 1 : 0;
        }

        return curly > 0 ? curly : at;
    }

    /// <summary>Stops at any comma or bracket. If that cuts a value short, what is left is still refused as JSON.</summary>
    private static int EndOfBareValue(ReadOnlySpan<char> text)
    {
        var at = 1;
        while (
            text[at..] is not ([] or [',' or '{' or '}' or '[' or ']' or '\n' or '\'', ..] or ['/', '/' or '*', ..])
            && !IsQuote(text[at])
        )
        {
            at++;
        }

        return at;
    }

    private static ReadOnlySpan<char> Escapes(ReadOnlySpan<char> content)
    {
        if (!content.ContainsAny('\\', '\t'))
        {
            return content;
        }

        // In "\frac{1}{2}" or "\theta" JSON sees a valid escape, and would pass on a form feed or a tab in silence.
        var text = content.ToString();
        if (Escape().Matches(text).Any(escape => escape.Groups["latex"].Success))
        {
            var hasRows = text.Contains("\\begin");
            text = Escape()
                .Replace(text, escape =>
                    escape.Groups["latex"].Success || (hasRows && escape.Value == @"\\")
                        ? escape.Value.Replace(@"\", @"\\")
                        : escape.Value
                );
        }

        return text.Replace("\t", "\\t");
    }

    [GeneratedRegex(
        """\\(u[0-9a-fA-F]{4}|["\\/]|(?<latex>[^nrt]|(?=(nu|ne(?![\^*])|neq|nabla|not|notin|rho|right\w*|"""
            + "r[vV]ert|rbrace|rbrack|rangle|rm|tanh?|tau|theta|times|text[a-z]*|tfrac|to|top|tilde)(?![a-zA-Z])).))"
    )]
    private static partial Regex Escape();

    [GeneratedRegex(@"^(-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][-+]?[0-9]+)?|true|false|null|)$")]
    private static partial Regex Literal();
}
