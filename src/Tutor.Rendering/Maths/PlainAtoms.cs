using System.Text.RegularExpressions;
using Tutor.Rendering.Terminal;

namespace Tutor.Rendering.Maths;

/// <summary>Joins pieces of plain-text maths, with the spaces and brackets that keep their meaning on one line.</summary>
internal static partial class PlainAtoms
{
    /// <param name="tight">Whether to leave out the spaces round signs, as in an exponent.</param>
    public static string Join(List<Atom> atoms, bool tight = false)
    {
        var parts = new List<string>(atoms.Count);
        var pad = tight ? "" : " ";
        for (var n = 0; n < atoms.Count; n++)
        {
            var (text, kind) = atoms[n];
            var (before, after) = (Neighbour(atoms, n, -1), Neighbour(atoms, n, 1));
            var touching = n + 1 < atoms.Count && StartsOperand(atoms[n + 1]);
            var spacedBefore = n > 0 && atoms[n - 1].Kind == AtomKind.Space;
            var spacedAfter = n + 1 < atoms.Count && atoms[n + 1].Kind == AtomKind.Space;
            var (left, right) = (spacedBefore ? "" : pad, spacedAfter ? "" : pad);
            parts.Add(
                kind switch
                {
                    AtomKind.Relation => left + text + right,
                    AtomKind.Operator when EndsOperand(before) && !spacedBefore => left + text + right,
                    AtomKind.Operator when EndsOperand(before) && !IsWord(before) && atoms[n - 1].Text == " " => text + right,
                    AtomKind.Punctuation => text + right,
                    AtomKind.Fraction when Multiplies(before, after) => $"({text})",
                    AtomKind.Function => (EndsOperand(before) && !spacedBefore ? " " : "")
                        + text
                        + (touching && (after?.Kind != AtomKind.Open || !text.All(char.IsAsciiLetter)) ? " " : ""),
                    AtomKind.OpenEnded when touching && after?.Kind != AtomKind.Function => text + " ",
                    _ => text,
                }
            );
        }

        return parts.Exists(part => part.Contains('\n')) ? SideBySide(parts) : string.Concat(parts).Trim();
    }

    /// <summary>
    /// A denominator goes in brackets unless it is one number or symbol, a differential, or bracketed already.
    /// </summary>
    public static string Fraction(string top, string bottom)
    {
        var isDerivative = top is ['d' or '∂', ..] && bottom.StartsWith(top[0]);
        var isSingle = SingleTerm().IsMatch(OutsideBrackets(isDerivative ? bottom[1..] : bottom));
        return $"{(SeveralTerms().IsMatch(OutsideBrackets(top)) ? $"({top})" : top)}/{(isSingle ? bottom : $"({bottom})")}";
    }

    private static bool Multiplies(Atom? before, Atom? after) =>
        (after is { } next && StartsOperand(next) && !IsWord(next))
        || (EndsOperand(before) && !IsWord(before))
        || before?.Kind == AtomKind.Function
        || before?.Text == "÷";

    private static bool IsWord(Atom? atom) =>
        atom is { Kind: AtomKind.Ordinary, Text: [_, _, ..] text } && text.All(char.IsAsciiLetter);

    private static bool StartsOperand(Atom atom) =>
        atom.Text != "."
        && atom.Kind is AtomKind.Ordinary or AtomKind.OpenEnded or AtomKind.Fraction or AtomKind.Function or AtomKind.Open;

    private static bool EndsOperand(Atom? atom) =>
        atom?.Kind is AtomKind.Ordinary or AtomKind.OpenEnded or AtomKind.Fraction or AtomKind.Close;

    private static Atom? Neighbour(List<Atom> atoms, int index, int step)
    {
        index += step;
        index += index >= 0 && index < atoms.Count && atoms[index] is { Kind: AtomKind.Space, Text: " " } ? step : 0;
        return index >= 0 && index < atoms.Count ? atoms[index] : null;
    }

    private static string OutsideBrackets(string text)
    {
        var depth = 0;
        return string.Concat(
            DigitGap()
                .Replace(text, "")
                .Where(character =>
                    (
                        character == '(' ? depth++
                        : character == ')' ? --depth
                        : depth
                    ) == 0
                )
        );
    }

    private static string SideBySide(List<string> parts)
    {
        var blocks = parts.ConvertAll(part => part.Split('\n'));
        var lines = new string[blocks.Max(block => block.Length)];
        foreach (var block in blocks)
        {
            var (top, width) = (((lines.Length - 1) / 2) - ((block.Length - 1) / 2), block.Max(Columns.Width));
            for (var n = 0; n < lines.Length; n++)
            {
                lines[n] += Columns.Pad(block.ElementAtOrDefault(n - top) ?? "", width);
            }
        }

        return string.Join('\n', lines.Select(line => line.TrimEnd()));
    }

    [GeneratedRegex(@"(?<=\d) (?=\d{3})")]
    private static partial Regex DigitGap();

    [GeneratedRegex(@"[ /]|.[+−±]|\^.$")]
    private static partial Regex SeveralTerms();

    [GeneratedRegex(@"^(√?[\d.]+|√?[\p{L}∞]\p{M}*|√?\(\))[\p{No}\p{Lm}⁺⁻₊₋*′]*$")]
    private static partial Regex SingleTerm();
}
