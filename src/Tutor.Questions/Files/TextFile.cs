using System.Text;
using System.Text.Unicode;

namespace Tutor.Questions.Files;

/// <summary>The one place that turns a user's file into text. Lines end in <c>\n</c> whatever saved them.</summary>
public static class TextFile
{
    public const long DefaultLimit = 256L << 20;

    /// <param name="legacy">How to read text that is not Unicode. Without it, such text is refused.</param>
    public static string Read(string path, long maxBytes = DefaultLimit, LegacyText? legacy = null) =>
        Decode(ReadBytes(path, maxBytes), path, legacy);

    public static byte[] ReadBytes(string path, long maxBytes = DefaultLimit)
    {
        using var stream = Open(path);
        return ReadBytes(stream, path, maxBytes);
    }

    /// <summary>Reads to the end, or stops at the limit: a pipe or a zip entry may be longer than it says.</summary>
    public static byte[] ReadBytes(Stream stream, string file, long maxBytes)
    {
        try
        {
            var known = stream.CanSeek ? stream.Length : 0;
            using var bytes = new MemoryStream(known > maxBytes ? throw TooLarge(file, maxBytes) : (int)known);
            Span<byte> block = stackalloc byte[16 * 1024];
            for (int count; (count = stream.Read(block)) > 0;)
            {
                bytes.Write(bytes.Length + count > maxBytes ? throw TooLarge(file, maxBytes) : block[..count]);
            }

            return bytes.Length == bytes.Capacity ? bytes.GetBuffer() : bytes.ToArray();
        }
        catch (IOException error)
        {
            throw Unreadable(file, error);
        }
    }

    /// <summary>Opens a file for reading, even while a spreadsheet program has it open.</summary>
    public static FileStream Open(string path)
    {
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw Unreadable(path, error);
        }
    }

    public static string Decode(ReadOnlySpan<byte> bytes, string file, LegacyText? legacy = null)
    {
        var text = bytes switch
        {
            [0xEF, 0xBB, 0xBF, .. var rest] => Utf8.IsValid(rest) ? Encoding.UTF8.GetString(rest) : throw Damaged(rest, file),
            [0xFF, 0xFE, 0, 0, .. var rest] => Encoding.UTF32.GetString(rest),
            [0xFF, 0xFE, .. var rest] => Encoding.Unicode.GetString(rest),
            [0xFE, 0xFF, .. var rest] => Encoding.BigEndianUnicode.GetString(rest),
            _ when Disguise(bytes) is { } kind => throw new InputException(
                $"this is {kind}. Save it as plain text in UTF-8.",
                file
            ),
            _ when UnmarkedUtf16(bytes) is { } utf16 => utf16.GetString(bytes),
            _ when bytes.Contains((byte)0) || Utf8.IsValid(bytes) => Encoding.UTF8.GetString(bytes),
            _ => (legacy ?? throw Damaged(bytes, file)).Decode(bytes, file),
        };

        // Joining files leaves byte-order marks inside, and DOS programs end a file with Ctrl-Z.
        text = text.Replace("\r\n", "\n").Replace('\r', '\n').Replace("\uFEFF", "").TrimEnd('\u001A');
        var zero = text.IndexOf('\0');
        return zero < 0
            ? WithoutFence(text)
            : throw new InputException(
                "there is a NUL character here, so this is not plain text. Save it as text in UTF-8.",
                file,
                1 + text.AsSpan(0, zero).Count('\n')
            );
    }

    /// <summary>The number of the first line that is not UTF-8, and its bytes from a little before the fault.</summary>
    internal static int FirstBadLine(ReadOnlySpan<byte> bytes, out ReadOnlySpan<byte> line)
    {
        Utf8.ToUtf16(bytes, new char[bytes.Length], out var at, out _, replaceInvalidSequences: false);
        line = bytes[Math.Max(at - 30, bytes[..at].LastIndexOfAny("\r\n"u8) + 1)..];
        line = line.IndexOfAny("\r\n"u8) is >= 0 and var end ? line[..end] : line;
        return 1 + Math.Max(bytes[..at].Count((byte)'\n'), bytes[..at].Count((byte)'\r'));
    }

    internal static InputException Damaged(ReadOnlySpan<byte> bytes, string file)
    {
        var number = FirstBadLine(bytes, out var line);
        var shown = Excerpt.Of(Encoding.UTF8.GetString(line));
        return new InputException(
            $"the encoding of '{shown}' is not UTF-8. Check the line and save the file as UTF-8.",
            file,
            number
        );
    }

    /// <summary>Text copied from a web page may come inside a Markdown code fence. The other lines keep their numbers.</summary>
    private static string WithoutFence(string text) =>
        text.StartsWith("```", StringComparison.Ordinal) && text.AsSpan().TrimEnd().EndsWith("\n```")
            ? text[text.IndexOf('\n')..text.LastIndexOf("```", StringComparison.Ordinal)]
            : text;

    private static string? Disguise(ReadOnlySpan<byte> bytes) =>
        bytes.StartsWith("%PDF-"u8) ? "a PDF"
        : bytes.StartsWith("{\\rtf"u8) ? "rich text (RTF)"
        : bytes is [0x50, 0x4B, 3, 4, ..] ? "a zip or an Office document"
        : bytes is [0xD0, 0xCF, 0x11, 0xE0, ..] ? "an old or password-protected Office document"
        : null;

    /// <summary>In UTF-16, ASCII characters leave zeros in every other byte.</summary>
    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> bytes)
    {
        var pairs = Math.Min(bytes.Length, 1000) / 2;
        var (even, odd) = (0, 0);
        for (var i = 0; i < pairs; i++)
        {
            even += bytes[2 * i] == 0 ? 1 : 0;
            odd += bytes[(2 * i) + 1] == 0 ? 1 : 0;
        }

        return Math.Abs(odd - even) * 4 <= pairs ? null
            : odd > even ? Encoding.Unicode
            : Encoding.BigEndianUnicode;
    }

    private static InputException TooLarge(string file, long limit)
    {
        var size = limit >= 1 << 20 ? $"{limit >> 20} MB" : $"{limit >> 10} KB";
        return new InputException($"the file is larger than the limit of {size}. Check that it is the right file.", file);
    }

    private static InputException Unreadable(string path, Exception error) =>
        new(
            error switch
            {
                _ when Directory.Exists(path) => "this is a folder. Name a file.",
                FileNotFoundException or DirectoryNotFoundException or ArgumentException =>
                    "there is no such file. Check the path.",
                UnauthorizedAccessException => "you are not allowed to read this file. Check its permissions.",
                _ => $"the file cannot be read. {error.Message}",
            },
            path
        );
}
