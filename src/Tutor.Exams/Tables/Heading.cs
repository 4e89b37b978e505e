namespace Tutor.Exams.Tables;

internal static class Heading
{
    /// <summary>Only the letters and digits, in lower case, so that <c>Student ID</c> and <c>student_id</c> agree.</summary>
    public static string Key(string text) => string.Concat(Narrow(text).Where(char.IsLetterOrDigit)).ToLowerInvariant();

    /// <summary>Trimmed, with the full-width forms of East Asian keyboards as ASCII and without invisible characters.</summary>
    public static string Narrow(string text) =>
        System.Text.Ascii.IsValid(text)
            ? text.Trim()
            : string.Concat(
                    text.Where(character => character is not ('\u200B' or '\u200E' or '\u200F' or '\u2060' or '\u00AD'))
                        .Select(character => character is >= '\uFF01' and <= '\uFF5E' ? (char)(character - 0xFEE0) : character)
                )
                .Trim();
}
