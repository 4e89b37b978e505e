using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Tutor.Marking.Reading;

/// <summary>Typed text with Unicode and LaTeX rewritten as keyboard maths. Each character remembers where it came from.</summary>
internal sealed partial class PlainText
{
    /// <summary>Ends a name without being a space, so that βS is two names.</summary>
    public const char Break = '\u0001';

    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿⁱᵗˣʸᵏʳᵀᐟ";
    private const string Raised = "0123456789+-()nitxykrT/";
    private const string Subscripts = "₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢₖₘₙₒₚₛₜₓ";
    private const string Lowered = "0123456789aehikmnopstx";
    private const string Fractions = "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑";
    private const string FractionDigits = "1213231434152535451656171838587819";

    private readonly string source;
    private readonly StringBuilder output = new();
    private readonly List<int> origins = [];
    private int at;
    private int depth;

    public PlainText(string typed)
    {
        source = typed;
        if (Ascii.IsValid(typed) && !typed.AsSpan().ContainsAny('\\', '$', '{'))
        {
            Text = typed;
            return;
        }

        while (at < source.Length)
        {
            Step();
        }

        Text = output.ToString();
    }

    public string Text { get; }

    public int Origin(int index) =>
        ReferenceEquals(Text, source) ? index
        : index < origins.Count ? origins[index]
        : source.Length;

    public bool IsFraction(int index) =>
        source.AsSpan(Origin(index)) is [var first, .. var rest]
        && (Fractions.Contains(first) || (first == '\\' && rest.TrimStart("dtc").StartsWith("frac")));

    private void Emit(string text, int origin)
    {
        output.Append(text);
        origins.AddRange(Enumerable.Repeat(origin, text.Length));
    }

    private void Step()
    {
        var start = at;
        var character = source[at++];
        if (character == '\\')
        {
            Command(start);
        }
        else if (character == '{' && Take(",}"))
        {
            Emit(",", start);
        }
        else if (Superscripts.Contains(character))
        {
            Emit($"^({Script(Superscripts, Raised)})", start);
        }
        else if (character == '₁' && Take(",₂"))
        {
            Emit("_1,2", start);
        }
        else if (Subscripts.Contains(character))
        {
            Emit($"_{Script(Subscripts, Lowered)}{Break}", start);
        }
        else if (Fractions.IndexOf(character) is >= 0 and var fraction)
        {
            Fraction($"{FractionDigits[2 * fraction]}/{FractionDigits[(2 * fraction) + 1]}", start);
        }
        else if (char.IsHighSurrogate(character) && at < source.Length && char.IsLowSurrogate(source[at]))
        {
            Emit(Spellings.OfStyledLetter(char.ConvertToUtf32(character, source[at++])) ?? source[start..at], start);
        }
        else if (Greek.NameOf(character) is { } name)
        {
            Name(name, start);
        }
        else if (char.GetUnicodeCategory(character) != UnicodeCategory.Format)
        {
            Emit(Spellings.Of(character), start);
        }
    }

    private void Name(string name, int origin) =>
        Emit(
            (output.Length > 0 && char.IsLetterOrDigit(output[^1]) ? Break : "")
                + name
                + (at < source.Length && char.IsLetter(source[at]) && !Subscripts.Contains(source[at]) ? Break : ""),
            origin
        );

    /// <summary>The plain form of the run of raised or lowered characters that has just begun.</summary>
    private string Script(string styled, string plain)
    {
        var run = string.Concat(
            source.Skip(at - 1).TakeWhile(styled.Contains).Select(character => plain[styled.IndexOf(character)])
        );
        at += run.Length - 1;
        return run;
    }

    /// <summary>After a whole number, a fraction makes a mixed number.</summary>
    private void Fraction(string digits, int origin)
    {
        var before = output.ToString().TrimEnd(' ');
        var lead = before.AsSpan().TrimEnd("0123456789");
        Emit(
            lead.Length < before.Length && lead is not [.., '^' or '_' or '.']
                ? $"{(before.Length < output.Length ? "" : " ")}{digits}{Break}"
                : $"({digits})",
            origin
        );
    }

    private void Command(int start)
    {
        for (; at < source.Length && char.IsAsciiLetter(source[at]); at++) { }

        at += at == start + 1 && at < source.Length ? 1 : 0;
        var name = source[(start + 1)..at];
        switch (name)
        {
            case "frac"
            or "dfrac"
            or "tfrac"
            or "cfrac"
                when SmallFraction().Match(source, at) is { Success: true } small
                    && int.Parse(small.Groups["top"].Value) < int.Parse(small.Groups["bottom"].Value):
                at += small.Length;
                Fraction($"{small.Groups["top"]}/{small.Groups["bottom"]}", start);
                break;
            case "frac" or "dfrac" or "tfrac" or "cfrac":
                Argument("((", ")", start);
                Argument("/(", "))", start);
                break;
            case "binom" or "dbinom":
                Argument("(", ";", start);
                Argument("", ")", start);
                break;
            case "sqrt" when source.AsSpan(at) is ['[', >= '2' and <= '9' and var index, ']', ..]:
                at += 3;
                Argument("((", $")^(1/{index}))", start);
                break;
            case "sqrt":
                Argument($"{Break}sqrt(", ")", start);
                break;
            case "text"
            or "textrm"
            or "mathrm"
            or "mathit"
            or "mathbf"
            or "mathbb"
            or "operatorname"
            or "mbox"
            or "boxed"
            or "vec"
            or "boldsymbol":
                Argument("", "", start);
                break;
            case "begin" or "end":
                var environment = SkipGroup();
                _ = name == "begin" && environment == "array" ? SkipGroup() : "";
                Emit(name == "begin" ? "[" : "]", start);
                break;
            case "\\":
                at += RowGap().Match(source, at).Length;
                Emit(";", start);
                break;
            case "left" or "right":
                Take(".");
                break;
            default:
                Plain(name, start);
                break;
        }
    }

    private void Plain(string command, int start)
    {
        if (Spellings.OfCommand(command) is { } spelling)
        {
            Emit(spelling, start);
        }
        else
        {
            Name(command.StartsWith("var", StringComparison.Ordinal) ? command[3..] : command, start);
        }
    }

    private string SkipGroup()
    {
        var end = at < source.Length && source[at] == '{' ? source.IndexOf('}', at) : -1;
        var inside = end < 0 ? throw new SyntaxException("A { } group is missing here.", at) : source[(at + 1)..end];
        at = end + 1;
        return inside;
    }

    private void Argument(string before, string after, int origin)
    {
        if (++depth > Parser.MaxDepth)
        {
            throw new SyntaxException($"The nesting is deeper than the limit of {Parser.MaxDepth} levels.", origin);
        }

        Emit(before, origin);
        while (Take(" ")) { }

        var braced = Take("{");
        for (var open = 0; !(braced && open == 0 && Take("}"));)
        {
            open +=
                at >= source.Length
                    ? throw new SyntaxException("This LaTeX command is not finished. Close its { } groups.", origin)
                : source[at] == '{' && !source.AsSpan(at).StartsWith("{,}") ? 1
                : source[at] == '}' ? -1
                : 0;
            Step();
            if (!braced)
            {
                break;
            }
        }

        Emit(after, at - 1);
        depth--;
    }

    private bool Take(string text)
    {
        var found = source.AsSpan(at).StartsWith(text);
        at += found ? text.Length : 0;
        return found;
    }

    [GeneratedRegex(@"\G *(\{(?<top>[0-9]{1,3})\}|(?<top>[0-9])) *(\{(?<bottom>[0-9]{1,3})\}|(?<bottom>[0-9]))")]
    private static partial Regex SmallFraction();

    [GeneratedRegex(@"\G\[-?[0-9.]+(pt|em|ex|mm|cm)\]")]
    private static partial Regex RowGap();
}
