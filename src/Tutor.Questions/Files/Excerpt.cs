namespace Tutor.Questions.Files;

public static class Excerpt
{
    /// <summary>A user's text made fit to quote: on one line, of bounded length, with nothing that steers a terminal.</summary>
    public static string Of(string text, int length = 60)
    {
        var kept = text.Length <= length ? text : text[..(char.IsHighSurrogate(text[length - 1]) ? length - 1 : length)] + "…";
        return kept.Any(Steers)
            ? string.Concat(kept.Select(character => Steers(character) ? ' ' : character)).Trim()
            : kept.Trim();
    }

    private static bool Steers(char character) =>
        char.IsControl(character) || character is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069') or >= '\uFFFE';
}
