namespace Tutor.Rendering.Documents;

internal static class Punctuation
{
    /// <summary>Turns typewriter quotes, dashes and dots into a printer's.</summary>
    /// <param name="before">The character before the text, which decides whether a first quote opens or closes.</param>
    public static string Refine(string text, char before)
    {
        text = text.Replace("---", "—").Replace("--", "–").Replace("...", "…");
        if (!text.AsSpan().ContainsAny('\'', '"'))
        {
            return text;
        }

        var refined = text.ToCharArray();
        for (var n = 0; n < refined.Length; before = refined[n++])
        {
            var opens = char.IsWhiteSpace(before) || before is '(' or '[' or '—' or '–' or '“' or '‘';
            refined[n] = refined[n] switch
            {
                '"' => opens ? '“' : '”',
                '\'' => opens ? '‘' : '’',
                var other => other,
            };
        }

        return new string(refined);
    }
}
