using System.Text;

namespace Tutor.Questions.Text;

/// <summary>
/// Fits values into the text round them. A value is first written between private-use characters; once the whole
/// text is known, it becomes maths or prose according to where it stands, and is signed and bracketed to suit.
/// </summary>
internal static class Splice
{
    private const char Atom = '\uE000',
        Factor = '\uE001',
        Term = '\uE002',
        Terms = '\uE003',
        Words = '\uE004',
        Whole = '\uE005',
        End = '\uE006';

    public static string Mark(Expr value) =>
        value switch
        {
            Word word => $"{Words}{string.Concat(word.Text.Where(c => c is < Atom or > End))}{End}",
            _ => $"{KindOf(value)}{LatexPrinter.Print(value)}{End}",
        };

    public static string Finish(string text)
    {
        var (output, inMaths) = (new StringBuilder(text.Length), false);
        for (var at = 0; at < text.Length; at++)
        {
            var character = text[at];
            if (character is >= Atom and < End && text.IndexOf(End, at) is > 0 and var end)
            {
                var value = text[(at + 1)..end];
                if (inMaths)
                {
                    InMaths(output, character, value, text.AsSpan(end + 1).TrimStart(' '));
                }
                else
                {
                    output.Append(
                        character == Words || (value.Length < 5 && value.All(char.IsAsciiDigit)) ? value : $"${value}$"
                    );
                }

                at = end;
                continue;
            }

            var pair = at + 1 < text.Length && (character == '\\' || character == text[at + 1]) && text[at + 1] is '$' or '\\';
            inMaths ^= character == '$';
            output.Append(text, at, pair ? 2 : 1);
            at += pair ? 1 : 0;
        }

        return output.ToString().Trim();
    }

    private static char KindOf(Expr value) =>
        Shape.SplitSign(value).Size switch
        {
            Sum => value is Negation ? Term : Terms,
            Symbol or Constant or Approx or Number { IsDecimal: true } or Number { Value.IsInteger: true } => Atom,
            ListExpr or Relation or Logic or Truth or Call { Name: "ode" or "recurrence" } => Whole,
            Power or Call => Factor,
            _ => Term,
        };

    private static void InMaths(StringBuilder output, char kind, string latex, ReadOnlySpan<char> after)
    {
        if (kind is Words or Whole)
        {
            output.Append(kind == Words ? LatexPrinter.Text(latex) : latex);
            return;
        }

        var before = output.ToString(Math.Max(0, output.Length - 8), Math.Min(8, output.Length)).TrimEnd(' ');
        var (last, negative) = (before.LastOrDefault(), latex[0] == '-');
        if (last is '^' or '_')
        {
            output.Append($"{{{latex}}}");
        }
        else if (NeedsBrackets(kind, latex, before, after))
        {
            output.Append(latex.Contains(@"\frac") ? $@"\left({latex}\right)" : $"({latex})");
        }
        else
        {
            // "+ -3" becomes "- 3", and a coefficient of 1 before a letter is left out.
            output.Length -= negative && last == '+' ? output.Length - output.ToString().LastIndexOf('+') : 0;
            var unit = latex is "1" or "-1" && after is [var next, ..] && char.IsAsciiLetter(next);
            output.Append(char.IsAsciiLetter(last) && output[^1] != ' ' ? " " : "").Append(unit ? latex[..^1] : latex);
            output.Append(char.IsAsciiLetter(latex[^1]) && after is [var letter, ..] && char.IsAsciiLetter(letter) ? " " : "");
        }
    }

    private static bool NeedsBrackets(char kind, string latex, ReadOnlySpan<char> before, ReadOnlySpan<char> after)
    {
        var negative = latex[0] == '-';
        var raised = after.StartsWith("^") && !after[1..].TrimStart('{').StartsWith(@"\circ");
        var boundBefore = before.EndsWith(@"\cdot") || before.EndsWith(@"\times") || before.EndsWith("-") || before.EndsWith("/");
        var boundAfter = after.StartsWith(@"\cdot") || after.StartsWith(@"\times") || after.StartsWith(@"\, d") || after is ['/', ..];
        return (raised && (kind != Atom || negative || latex.Contains('^')))
            || (before.EndsWith("/") && (kind == Term || latex.Contains(@"\times")))
            || (boundBefore && negative)
            || (kind == Terms && (boundBefore || boundAfter));
    }
}
