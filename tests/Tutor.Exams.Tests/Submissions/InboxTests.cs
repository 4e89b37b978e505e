using System.Buffers.Binary;
using Tutor.Exams.Submissions;
using Tutor.Exams.Tests.Tables;
using Tutor.Questions.Files;

namespace Tutor.Exams.Tests.Submissions;

public sealed class InboxTests : IDisposable
{
    private const string Good = """{"student": "s1", "answers": {"1a": "2"}}""";

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Open_WalksFoldersInOrderAndReadsNoFileTwice()
    {
        var file = folder.Write("b/s1.json", Good);
        folder.Write("a/s2.JSON.txt", Good);
        folder.Write(".git/x.json", Good);
        folder.Write("c/s3.pdf", "%PDF-");
        Assert.Equal(
            [("s2", false), ("s1", false), ("s3", true)],
            Open(folder.Root, file).Select(found => (found.Sender, found.Foreign))
        );
    }

    [Fact]
    public void Open_ReportsEachBadFileAndGoesOn()
    {
        folder.Write("a.json", "");
        folder.Write("b.json", Good + new string(' ', 1 << 20));
        folder.Write("c.zip", "not a zip");
        folder.Write("d.xlsx", "PK\u0003\u0004 cut short");
        folder.Write("e.json", Good);
        Assert.Collection(
            Open(folder.Root, folder.PathOf("none.json")),
            found => Assert.Contains("empty", found.Fault),
            found => Assert.Contains("limit of 1 MB", found.Fault),
            found => Assert.Contains("zip is damaged", found.Fault),
            found => Assert.Contains("workbook is damaged", found.Fault),
            found => Assert.Equal("s1", found.Submission?.Student),
            found => Assert.Contains("no such file", found.Fault)
        );
    }

    [Fact]
    public void Open_ReadsAZipWithoutUnpackingIt()
    {
        File.WriteAllBytes(
            folder.PathOf("all.zip"),
            SampleWorkbook.Zip(
                ("../s1.json", Good),
                ("__MACOSX/._s1.json", "x"),
                ("big.json", new string(' ', 2 << 20)),
                ("inner.zip", "")
            )
        );
        Assert.Collection(
            Open(folder.PathOf("all.zip")),
            found => Assert.Equal("s1", found.Submission?.Student),
            found => Assert.Contains("limit of 1 MB", found.Fault),
            found => Assert.Contains("zip inside a zip", found.Fault)
        );
        Assert.Single(Directory.GetFileSystemEntries(folder.Root));
    }

    [Fact]
    public void Open_RefusesAZipOverTheLimit()
    {
        var zip = SampleWorkbook.Zip(("s1.json", Good));

        // The unpacked size stands 24 bytes into the entry's record in the central directory.
        BinaryPrimitives.WriteInt32LittleEndian(zip.AsSpan(zip.AsSpan().IndexOf("PK\u0001\u0002"u8) + 24), (1 << 30) + 1);
        File.WriteAllBytes(folder.PathOf("all.zip"), zip);
        Assert.Contains("limit of 1 GB", Assert.Single(Open(folder.PathOf("all.zip"))).Fault);
    }

    [Fact]
    public void Open_ReadsASpreadsheetRowByRow()
    {
        var found = Open(
            folder.Write("all.csv", "Midterm\nID;Name;Q1(a);1B;Time\ns1;One;(0,0), (1,2);0,5;noon\ns2;Two;1;2;noon;")
        );
        Assert.Equal([new("Q1(a)", "(0,0), (1,2)"), new Answer("1B", "0,5")], found[0].Submission?.Answers);
        Assert.Contains("were not read: Time", Assert.Single(found[0].Warnings));
        Assert.Equal((4, "s2"), (found[1].Line, found[1].Sender));
        Assert.Contains("more cells than there are headings", found[1].Fault);
    }

    [Fact]
    public void Open_TakesARowWithNoAnswersAsNothingSent()
    {
        var found = Assert.Single(Open(folder.Write("all.csv", "id,name,1a\ns1,One,\ns2,Two,5")));
        Assert.Equal("s2", found.Sender);
        Assert.Contains("rows with no answers (1)", Assert.Single(found.Warnings));
    }

    [Fact]
    public void Open_DoubtsWhatAWorkbookSpoilt()
    {
        File.WriteAllBytes(
            folder.PathOf("all.xlsx"),
            SampleWorkbook.With(
                ["student", "1a", "1b", "1c", "1d"],
                ["s1", (46389, "d-mmm"), "#NAME?", (0.755, "0.0%"), (0.1 + 0.2, "[Red]0.0\" days\"")]
            )
        );
        Assert.Equal(
            [("2027-01-02", true), ("#NAME?", true), ("75.5%", false), ("0.3", false)],
            Open(folder.PathOf("all.xlsx"))[0].Submission!.Answers.Select(answer => (answer.Text, answer.Doubt is not null))
        );
    }

    [Theory]
    [InlineData("02-Jan", true)]
    [InlineData("Mar-14", true)]
    [InlineData("01. Feb", true)]
    [InlineData("1/2/2027", true)]
    [InlineData("02.01.2027", true)]
    [InlineData("(45)", true)]
    [InlineData("4.5-", true)]
    [InlineData("1/2", false)]
    [InlineData("1/2/3", false)]
    [InlineData("12.25", false)]
    [InlineData("2 years", false)]
    public void Open_DoubtsWhatASpreadsheetSpoiltInCsv(string cell, bool doubted) =>
        Assert.Equal(doubted, Open(folder.Write("all.csv", $"id,1a\ns1,{cell}"))[0].Submission!.Answers[0].Doubt is not null);

    private static List<Delivery> Open(params string[] paths) =>
        [.. new Inbox(new LegacyText(Assert.Fail)).Open(paths).SelectMany(job => job())];
}
