namespace Tutor.Rendering;

internal static class Excerpt
{
    /// <summary>The start of some text, on one line, to quote in a message.</summary>
    public static string Of(string text, int length = 60)
    {
        var runes = text.Trim().EnumerateRunes().Take(length + 1)
            .Select(rune => System.Text.Rune.IsControl(rune) ? " " : $"{rune}").ToList();
        return runes.Count > length ? string.Concat(runes.Take(length)) + "…" : string.Concat(runes);
    }
}
