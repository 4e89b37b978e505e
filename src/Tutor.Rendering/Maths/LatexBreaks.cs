using System.Text;
using System.Text.RegularExpressions;

namespace Tutor.Rendering.Maths;

/// <summary>Places where a formula may be broken, from best to worst.</summary>
internal enum BreakKind
{
    Gap,
    Comma,
    Relation,
    Operator,
}

/// <summary>A token, from Start to End in the source, at which a formula may be broken.</summary>
internal readonly record struct LatexBreak(int Start, int End, BreakKind Kind, bool InBrackets);

/// <summary>Finds where LaTeX can be cut into pieces that each typeset alone.</summary>
internal static partial class LatexBreaks
{
    public static List<LatexBreak> Find(string latex)
    {
        var breaks = new List<LatexBreak>();
        var (groups, brackets, afterOperand, isArgument) = (0, 0, false, false);
        BreakKind? previous = null;
        for (var at = 0; at < latex.Length;)
        {
            var token = LatexTokens.At(latex, at);
            var start = at;
            at += token.Length;
            if (char.IsWhiteSpace(token[0]))
            {
                continue;
            }

            if (groups == 0 && ReachesToTheEnd(token))
            {
                return [];
            }

            groups +=
                token is "{" or @"\left" or @"\begin" ? 1
                : token is "}" or @"\right" or @"\end" ? -1
                : 0;
            brackets +=
                token is "(" or "[" ? 1
                : token is ")" or "]" ? -1
                : 0;
            var kind = isArgument ? null : KindOf(token);
            if (
                kind is { } found
                && groups == 0
                && (afterOperand || (found == BreakKind.Gap && previous == BreakKind.Comma))
                && !(found == BreakKind.Comma && brackets > 0)
                && latex.AsSpan(at).TrimStart() is [not ('^' or '_' or '='), ..]
            )
            {
                breaks.Add(new LatexBreak(start, at, found, brackets > 0));
            }

            previous = kind;
            isArgument = token is "^" or "_" or @"\not" or @"\big" or @"\Big" or @"\bigl" or @"\bigr";
            afterOperand = token is @"\," or @"\;" or @"\ " or @"\!"
                ? afterOperand
                : kind is null && token is not ("(" or "[" or @"\{" or @"\cdot" or @"\times" or "/" or ":" or ";" or @"\in");
        }

        return breaks;
    }

    /// <summary>The formula with fixed brackets in place of the growing ones that are not inside a group.</summary>
    public static string WithFixedBrackets(string latex)
    {
        var (result, groups) = (new StringBuilder(), 0);
        for (var at = 0; at < latex.Length;)
        {
            var token = LatexTokens.At(latex, at);
            at += token.Length;
            groups +=
                token is "{" or @"\begin" ? 1
                : token is "}" or @"\end" ? -1
                : 0;
            result.Append(
                groups > 0 ? token
                : token is @"\left" ? @"\bigl"
                : token is @"\right" ? @"\bigr"
                : token
            );
        }

        return result.ToString();
    }

    /// <summary>The rows of a formula that is one aligned or gathered block, without their alignment marks.</summary>
    public static List<string>? Rows(string latex)
    {
        if (AlignedBlock().Match(latex) is not { Success: true } block)
        {
            return null;
        }

        var body = block.Groups["body"].Value;
        var (rows, depth) = (new List<string> { "" }, 0);
        for (var at = 0; at < body.Length && depth >= 0;)
        {
            var token = LatexTokens.At(body, at);
            at += token.Length;
            depth +=
                token is "{" or @"\begin" ? 1
                : token is "}" or @"\end" ? -1
                : 0;
            if (depth == 0 && token is @"\\")
            {
                at += RowSpacing().Match(body[at..]).Length;
                rows.Add("");
            }
            else
            {
                rows[^1] += depth == 0 && token is "&" ? " " : token.ToString();
            }
        }

        rows.RemoveAll(string.IsNullOrWhiteSpace);
        return depth == 0 && rows.Count > 0 ? [.. rows.SkipLast(1), rows[^1] + block.Groups["stop"].Value] : null;
    }

    private static BreakKind? KindOf(ReadOnlySpan<char> token) =>
        token switch
        {
            @"\quad" or @"\qquad" => BreakKind.Gap,
            "," => BreakKind.Comma,
            "+" or "-" or @"\pm" or @"\mp" or @"\cup" => BreakKind.Operator,
            _ => LatexTokens.IsRelation(token) ? BreakKind.Relation : null,
        };

    private static bool ReachesToTheEnd(ReadOnlySpan<char> token) =>
        token
            is @"\displaystyle"
                or @"\textstyle"
                or @"\scriptstyle"
                or @"\over"
                or @"\choose"
                or @"\atop"
                or @"\rm"
                or @"\bf"
                or @"\it"
                or @"\small"
                or @"\large"
                or @"\Large"
                or "%"
                or @"\\";

    [GeneratedRegex(
        @"^\s*\\begin\{(aligned|gathered|align\*|split)\}(?<body>.*)\\end\{\1\}\s*(?<stop>[.,;]?)\s*$",
        RegexOptions.Singleline
    )]
    private static partial Regex AlignedBlock();

    [GeneratedRegex(@"^\[[\d.]+[a-z]{2}\]")]
    private static partial Regex RowSpacing();
}
