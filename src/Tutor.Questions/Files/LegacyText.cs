using System.Text;

namespace Tutor.Questions.Files;

/// <summary>
/// How to read text that is not Unicode. A file does not say which code page it is in, so either the user names one,
/// or text that looks Western European is read as such with a warning.
/// </summary>
public sealed class LegacyText
{
    private readonly Action<string> warn;
    private readonly Encoding? named;

    /// <param name="codePage">A name such as <c>windows-1250</c>, or a number.</param>
    public LegacyText(Action<string> warn, string? codePage = null) =>
        (this.warn, named) = (warn, codePage is null ? null : Find(codePage));

    private LegacyText(Action<string> warn, LegacyText other) => (this.warn, named) = (warn, other.named);

    public LegacyText WarningTo(Action<string> listener) => new(listener, this);

    internal string Decode(ReadOnlySpan<byte> bytes, string file)
    {
        if (named is not null)
        {
            return named.CodePage == Encoding.UTF8.CodePage ? throw TextFile.Damaged(bytes, file) : named.GetString(bytes);
        }

        var western = Find("windows-1252");
        var number = TextFile.FirstBadLine(bytes, out var line);
        var shown = Excerpt.Of(western.GetString(line));
        const string Cure = "save the file as UTF-8 or name its code page, as in --encoding windows-1250.";
        if (!LooksWestern(bytes, file))
        {
            throw new InputException($"the encoding is not UTF-8 and cannot be told from '{shown}'. Either {Cure}", file, number);
        }

        warn($"{file}:{number}: the encoding is not UTF-8, so it was read as Windows-1252: '{shown}'. If that is wrong, {Cure}");
        return western.GetString(bytes);
    }

    /// <summary>
    /// Other scripts give long runs of high bytes. UTF-8 with a stray byte is told apart by its whole characters.
    /// </summary>
    private static bool LooksWestern(ReadOnlySpan<byte> bytes, string file)
    {
        var (run, longest, whole, stray) = (0, 0, 0, 0);
        for (var i = 0; i < bytes.Length; i++)
        {
            run = bytes[i] < 0x80 ? 0 : run + 1;
            longest = Math.Max(longest, run);
        }

        foreach (var character in Encoding.UTF8.GetString(bytes).Where(character => !char.IsAscii(character)))
        {
            (whole, stray) = character == '\uFFFD' ? (whole, stray + 1) : (whole + 1, stray);
        }

        return whole > stray ? throw TextFile.Damaged(bytes, file) : whole == 0 && longest <= 3;
    }

    private static Encoding Find(string name)
    {
        var pages = CodePagesEncodingProvider.Instance;
        var digits = name.StartsWith("cp", StringComparison.OrdinalIgnoreCase) ? name[2..] : name;
        try
        {
            return ushort.TryParse(digits, out var number)
                ? pages.GetEncoding(number) ?? Encoding.GetEncoding(number)
                : pages.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new InputException($"unknown encoding '{name}'. Use a name such as windows-1252, macintosh, shift_jis or gbk.");
        }
    }
}
