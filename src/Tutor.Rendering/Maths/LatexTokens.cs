namespace Tutor.Rendering.Maths;

internal static class LatexTokens
{
    /// <summary>The command or single character that starts at a position.</summary>
    public static ReadOnlySpan<char> At(string latex, int start)
    {
        var end = start + 1;
        if (latex[start] == '\\')
        {
            while (end < latex.Length && char.IsAsciiLetter(latex[end]))
            {
                end++;
            }

            end = Math.Max(end, start + 2);
        }
        else if (char.IsHighSurrogate(latex[start]))
        {
            end++;
        }

        return latex.AsSpan(start, Math.Min(end, latex.Length) - start);
    }

    public static bool IsRelation(ReadOnlySpan<char> token) =>
        token
            is "="
                or "<"
                or ">"
                or @"\le"
                or @"\leq"
                or @"\ge"
                or @"\geq"
                or @"\ne"
                or @"\neq"
                or @"\approx"
                or @"\equiv"
                or @"\sim"
                or @"\simeq"
                or @"\propto"
                or @"\to"
                or @"\rightarrow"
                or @"\Rightarrow"
                or @"\Longrightarrow"
                or @"\Leftrightarrow"
                or @"\implies"
                or @"\iff"
                or @"\lt"
                or @"\gt";
}
