using System.Globalization;
using System.Text;

namespace Tutor.Rendering.Terminal;

/// <summary>Measures and wraps text in the columns of a terminal.</summary>
internal static class Columns
{
    /// <summary>A space at which a line breaks only if it must.</summary>
    public const char Tie = '\u00A0';

    public static int Width(string text) =>
        text.EnumerateRunes()
            .Sum(rune =>
                Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.Format ? 0
                : rune.Value is (>= 0x2E80 and <= 0xA4CF) or (>= 0xAC00 and <= 0xD7A3) or (>= 0xFF01 and <= 0xFF60) or >= 0x1F300
                    ? 2
                : 1
            );

    /// <summary>The widest cell of each column.</summary>
    public static List<int> Widths(List<List<string>> rows) =>
        [.. Enumerable.Range(0, rows.Max(row => row.Count)).Select(n => rows.Max(row => Width(row.ElementAtOrDefault(n) ?? "")))];

    public static string Pad(string text, int width, bool right = false)
    {
        var padding = new string(' ', Math.Max(0, width - Width(text)));
        return right ? padding + text : text + padding;
    }

    /// <summary>Text without the characters that would move the cursor, recolour the screen or reverse the line.</summary>
    public static string Printable(string text) =>
        string.Concat(
            text.Select(character => character is '\t' or '\n' or '\u2028' or '\u2029' ? ' ' : character)
                .Where(character =>
                    !char.IsControl(character)
                    && character is not ((>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069'))
                )
        );

    public static List<string> Wrap(string text, int width)
    {
        var (lines, used) = (new List<string> { "" }, 0);
        void Put(string piece, string joiner)
        {
            var size = Width(piece);
            if (used > 0 && used + joiner.Length + size > width)
            {
                lines.Add("");
                used = 0;
            }

            lines[^1] += used == 0 ? piece : joiner + piece;
            used += used == 0 ? size : joiner.Length + size;
        }

        var tied = text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        foreach (var word in tied.SelectMany(word => Width(word) > width ? word.Split(Tie) : [word]))
        {
            var pieces = Width(word) > width ? word.EnumerateRunes().Select(rune => rune.ToString()) : [word];
            foreach (var (n, piece) in pieces.Index())
            {
                Put(piece, n == 0 ? " " : "");
            }
        }

        return lines;
    }
}
