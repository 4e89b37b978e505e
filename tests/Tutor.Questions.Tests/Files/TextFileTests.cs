using System.Text;
using Tutor.Questions.Files;

namespace Tutor.Questions.Tests.Files;

public sealed class TextFileTests
{
    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    public void Decode_ReadsUnicodeWithAnyLineEnds(string name, bool marked)
    {
        var bytes = Encoding.GetEncoding(name).GetBytes((marked ? "\uFEFF" : "") + "id\r\nZoë 李\rπ\n");
        Assert.Equal("id\nZoë 李\nπ\n", TextFile.Decode(bytes, "f"));
    }

    [Fact]
    public void Decode_ReadsWesternTextWithAWarning()
    {
        var warnings = new List<string>();
        Assert.Equal("id\nZoë", TextFile.Decode(Encoding.Latin1.GetBytes("id\r\nZoë"), "f", new LegacyText(warnings.Add)));
        Assert.StartsWith("f:2: the encoding is not UTF-8, so it was read as Windows-1252: 'Zoë'", Assert.Single(warnings));
    }

    [Fact]
    public void Decode_NeedsTheCodePageOfAnotherScript()
    {
        byte[] bytes = [0xC8, 0xE2, 0xE0, 0xED];
        Assert.Contains("--encoding", Assert.Throws<InputException>(() => TextFile.Decode(bytes, "f", new(Assert.Fail))).Message);
        Assert.Equal("Иван", TextFile.Decode(bytes, "f", new LegacyText(Assert.Fail, "cp1251")));
    }

    [Fact]
    public void Decode_DoesNotTakeDamagedUtf8ForACodePage() =>
        Assert.Contains(
            "'Zoë Müller \uFFFD' is not UTF-8",
            Assert.Throws<InputException>(() => TextFile.Decode([.. "Zoë Müller "u8, 0xEB], "f", new(Assert.Fail))).Message
        );

    [Fact]
    public void Decode_DropsAMarkdownFence() => Assert.Equal("\nid: a\n", TextFile.Decode("```yaml\r\nid: a\r\n```\r\n"u8, "f"));

    [Theory]
    [InlineData("a\nZoë", "f:2: the encoding")]
    [InlineData("%PDF-1.7", "this is a PDF")]
    [InlineData("{\\rtf1 text}", "rich text")]
    [InlineData("some text\nmore\0text", "f:2: there is a NUL")]
    public void Decode_NamesWhatItRefuses(string latin1, string message) =>
        Assert.Contains(
            message,
            Assert.Throws<InputException>(() => TextFile.Decode(Encoding.Latin1.GetBytes(latin1), "f")).Message
        );

    [Fact]
    public void Read_NamesMissingFilesFoldersAndTheLimit()
    {
        using var folder = new ScratchFolder();
        var file = folder.Write("big", new string('x', 1025));
        Assert.Contains("no such file", Assert.Throws<InputException>(() => TextFile.Read(folder.PathOf("none"))).Message);
        Assert.Contains("is a folder", Assert.Throws<InputException>(() => TextFile.Read(folder.Root)).Message);
        Assert.Contains("limit of 1 KB", Assert.Throws<InputException>(() => TextFile.Read(file, 1024)).Message);
        Assert.Equal(1025, TextFile.Read(file, 1025).Length);
    }
}
