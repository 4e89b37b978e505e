using System.Security.Cryptography;
using Tutor.Exams.Submissions;

namespace Tutor.Web.Tests;

public sealed class HandInTests : IDisposable
{
    private const string Closes = "closes: 2027-03-02T17:00+01:00";

    private readonly Site site = new();

    public void Dispose() => site.Dispose();

    [Fact]
    public async Task Receipt_CarriesTheStartOfTheFilesHash()
    {
        var reply = await site.Exam().HandIn(site.Ada, ("1a", 5));

        Assert.Equal((HttpStatusCode.SeeOther, $"..{site.Link(site.Ada)}/receipt"), (reply.Status, reply.Headers["Location"]));
        var saved = File.ReadAllBytes(site.Files.PathOf("exam/submissions/ada-01.json"));
        var hash = Convert.ToHexStringLower(SHA256.HashData(saved));
        Assert.Contains($">{hash[..10]}<", (await site.Get($"{site.Link(site.Ada)}/receipt")).Text);
    }

    [Fact]
    public async Task SecondHandIn_CountsAndTheFirstIsKept()
    {
        await site.Exam().HandIn(site.Ada, ("1a", 5));
        await site.HandIn(site.Ada, ("1a", Site.Total(site.Ada)));

        var grades = site.Grade();
        Assert.Empty(grades.Problems);
        Assert.Equal(2, grades.Results.Single().Score);
        Assert.Equal("5", Submission.Read(site.Files.PathOf("exam/private/earlier-submissions/ada-01/1.json")).Answers[0].Text);
    }

    [Fact]
    public async Task SimultaneousHandInsByOneStudent_AreAllKept()
    {
        site.Exam();
        await Task.WhenAll(Enumerable.Range(1, 20).Select(number => site.HandIn(site.Ada, ("1a", number))));

        var files = Directory
            .GetFiles(site.Files.PathOf("exam/private/earlier-submissions/ada-01"))
            .Append(site.Folder.Submission(site.Ada.Student));
        Assert.Equal(Enumerable.Range(1, 20), files.Select(file => int.Parse(Submission.Read(file).Answers[0].Text)).Order());
    }

    [Theory]
    [InlineData(@"\frac{\ln 16}{3} \times \beta \nu")]
    [InlineData("\"quoted\", “curly” // not a comment")]
    [InlineData("π ≈ 3,14 + 🙂\t\u0007")]
    public async Task Answer_IsStoredAsTyped(string typed)
    {
        await site.Exam().HandIn(site.Ada, ("1a", typed));
        Assert.Equal(typed, site.Saved(site.Ada, "1a"));
    }

    [Fact]
    public async Task ReturningStudent_SeesTheirAnswersAfterARestart()
    {
        await site.Exam().HandIn(site.Ada, ("1a", "17 + 4"), ("1c", "(B)"));
        var page = (await site.Serve(site.Folder.Root).Get(site.Link(site.Ada))).Text;
        Assert.Contains("value=\"17 + 4\"", page);
        Assert.Matches(@"value=""\(B\)""\s+checked", page);
    }

    [Theory]
    [InlineData("2027-03-02T15:59:59Z", true)]
    [InlineData("2027-03-02T16:00:00Z", true)]
    [InlineData("2027-03-02T16:00:00.001Z", false)]
    public async Task ClosingTime_IsEnforcedInTheExamsTimeZone(string now, bool taken)
    {
        site.Exam(Closes).Clock.Now = DateTimeOffset.Parse(now);
        var reply = await site.HandIn(site.Ada, ("1a", 5));
        Assert.Equal(taken ? HttpStatusCode.SeeOther : HttpStatusCode.Forbidden, reply.Status);
        Assert.Equal(taken, File.Exists(site.Folder.Submission(site.Ada.Student)));
    }

    [Fact]
    public async Task LateHandIn_LeavesTheEarlierOneUntilTheTimeIsExtended()
    {
        site.Exam(Closes).Clock.Now = DateTimeOffset.Parse("2027-03-02T15:00Z");
        await site.HandIn(site.Ada, ("1a", 5));
        site.Clock.Now = DateTimeOffset.Parse("2027-03-02T16:10Z");

        Assert.Contains("value=\"6\"", (await site.HandIn(site.Ada, ("1a", 6))).Text);
        Assert.Equal("5", site.Saved(site.Ada, "1a"));
        Assert.DoesNotContain("id=\"hand-in\"", (await site.Get(site.Link(site.Ada))).Text);

        site.Issue("closes: 2027-03-02T17:30+01:00");
        await site.HandIn(site.Ada, ("1a", 7));
        Assert.Equal("7", site.Saved(site.Ada, "1a"));
    }

    [Fact]
    public async Task AnswersToAWithdrawnPaper_AreNeitherTakenNorShown()
    {
        var withdrawn = site.Exam().Ada;
        await site.HandIn(withdrawn, ("1a", 4321));
        site.Files.Write("bank/census.yaml", Site.Census.Replace("from: 10000, to: 40000", "from: 1, to: 9"));
        site.Issue("", force: true);

        Assert.Equal(HttpStatusCode.Conflict, (await site.HandIn(withdrawn, ("1a", 5))).Status);
        Assert.DoesNotContain("value=\"4321\"", (await site.Get(site.Link(site.Ada))).Text);
    }

    [Fact]
    public async Task DiskThatRefuses_GivesNoReceiptAndWarnsTheLecturer()
    {
        Directory.CreateDirectory(site.Exam().Folder.Submission(site.Ada.Student));

        var reply = await site.HandIn(site.Ada, ("1a", 5));

        Assert.Equal(HttpStatusCode.InternalServerError, reply.Status);
        Assert.Contains("value=\"5\"", reply.Text);
        Assert.DoesNotContain(site.Files.Root, reply.Text);
        Assert.Contains("ada-01", Assert.Single(site.Warnings));
    }

    [Fact]
    public async Task DamagedFileOrKey_DoesNotLockTheStudentOut()
    {
        site.Exam().Files.Write("exam/submissions/ada-01.json", "{broken");
        site.Files.Write("exam/private/key.json", "{broken");

        Assert.Equal(HttpStatusCode.OK, (await site.Get(site.Link(site.Ada))).Status);
        await site.HandIn(site.Ada, ("1a", 5));
        Assert.Equal("5", site.Saved(site.Ada, "1a"));
        Assert.Contains("key.json", Assert.Single(site.Warnings));
    }
}
