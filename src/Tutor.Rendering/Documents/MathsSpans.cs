using System.Text;
using Tutor.Questions.Files;

namespace Tutor.Rendering.Documents;

/// <summary>
/// Markdown with each formula swapped for a numbered marker. Maths is taken out before Markdown is parsed because no
/// inline parser could protect it from the block rules: a bar would end a table cell, and a line of a display that
/// starts with a plus would start a list.
/// </summary>
internal sealed class MathsSpans
{
    // Unicode sets these code points aside for a program's internal use.
    private const char Opener = '\uFDD0';
    private const char Closer = '\uFDD1';

    private readonly List<(string Latex, bool Display)> formulas = [];

    public MathsSpans(string markdown, ICollection<string> faults)
    {
        var source = markdown.Replace(Opener, '\uFFFD');
        var masked = new StringBuilder(source.Length);
        var at = 0;
        while (source.AsSpan(at).IndexOfAny('\\', '`', '$') is >= 0 and var skipped)
        {
            masked.Append(source, at, skipped);
            at += skipped;
            var end = source[at] == '`' ? EndOfCode(source, at) : Math.Min(at + 2, source.Length);
            if (source[at] != '$')
            {
                masked.Append(source, at, end - at);
                at = end;
                continue;
            }

            var fence = source.AsSpan(at).StartsWith("$$") ? "$$" : "$";
            var close = FindCloser(source, at + fence.Length, fence);
            if (close < 0)
            {
                var start = Excerpt.Of(source[at..Math.Min(at + 40, source.Length)], 30);
                faults.Add(
                    $"the {fence} that starts \"{start}\" is never closed. "
                        + $"End the formula with {fence}, or write \\$ for a dollar sign."
                );
                masked.Append(fence);
                at += fence.Length;
                continue;
            }

            masked.Append(Opener).Append(formulas.Count).Append(Closer);
            formulas.Add((Trim(source[(at + fence.Length)..close]), fence == "$$"));
            at = close + fence.Length;
        }

        Masked = masked.Append(source, at, source.Length - at).ToString();
    }

    public string Masked { get; }

    /// <summary>Text with maths between dollar signs and no other markup, such as the label of an axis.</summary>
    public static List<Inline> ReadLabel(string label)
    {
        var spans = new MathsSpans(label, []);
        return
        [
            .. spans
                .Split(spans.Masked)
                .Select(part =>
                    part.Display is null ? new Words(part.Text.Replace(@"\$", "$")) : (Inline)new InlineMaths(part.Text)
                ),
        ];
    }

    /// <summary>The plain text (Display is null) and the formulas in a piece of the masked text.</summary>
    public IEnumerable<(string Text, bool? Display)> Split(string text)
    {
        var at = 0;
        while (
            text.IndexOf(Opener, at) is >= 0 and var open
            && text.IndexOf(Closer, open) is >= 0 and var close
            && uint.TryParse(text.AsSpan()[(open + 1)..close], out var index)
            && index < formulas.Count
        )
        {
            if (open > at)
            {
                yield return (text[at..open], null);
            }

            yield return formulas[(int)index];
            at = close + 1;
        }

        if (at < text.Length)
        {
            yield return (text[at..], null);
        }
    }

    /// <summary>Masked text as it was written, for places where maths is not typeset.</summary>
    public string Unmask(string text) =>
        string.Concat(
            Split(text)
                .Select(part =>
                    part.Display switch
                    {
                        null => part.Text,
                        true => $"$${part.Text}$$",
                        _ => $"${part.Text}$",
                    }
                )
        );

    // A final backslash and space is a command, and would be a fault without its space.
    private static string Trim(string latex) => latex.Trim() is var trimmed && trimmed.EndsWith('\\') ? trimmed + " " : trimmed;

    private static int FindCloser(string source, int start, string fence)
    {
        var (braces, first) = (0, -1);
        for (var at = start; at < source.Length && (fence == "$$" || !StartsBlankLine(source, at)); at++)
        {
            if (source[at] == '$' && source.AsSpan(at).StartsWith(fence))
            {
                // A dollar inside braces belongs to \text{…}, unless the braces never close.
                if (braces <= 0 || fence == "$$")
                {
                    return first < 0 || braces == 0 ? at : first;
                }

                first = first < 0 ? at : first;
            }

            braces +=
                source[at] == '{' ? 1
                : source[at] == '}' ? -1
                : 0;
            at += source[at] == '\\' ? 1 : 0;
        }

        return first;
    }

    private static int EndOfCode(string source, int start)
    {
        int RunAt(int at) => source.AsSpan(at).IndexOfAnyExcept('`') is >= 0 and var length ? length : source.Length - at;
        var ticks = RunAt(start);
        bool Continues(int at) => at < source.Length && (ticks >= 3 || !StartsBlankLine(source, at));
        for (var at = start + ticks; Continues(at); at += Math.Max(RunAt(at), 1))
        {
            if (RunAt(at) == ticks)
            {
                return at + ticks;
            }
        }

        return start + ticks;
    }

    private static bool StartsBlankLine(string source, int at) =>
        source[at] == '\n' && source.AsSpan(at + 1).TrimStart(" \t\r") is ['\n', ..];
}
