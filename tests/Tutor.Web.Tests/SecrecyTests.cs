using System.Text.RegularExpressions;
using Tutor.Exams.Rosters;

namespace Tutor.Web.Tests;

public sealed class SecrecyTests : IDisposable
{
    private readonly Site site = new();

    public void Dispose() => site.Dispose();

    [Fact]
    public async Task Link_ShowsOnlyItsOwnPaperAndNoAnswer()
    {
        await site.Exam().HandIn(site.Ben, ("1d", "Ben's own words"));
        await site.HandIn(site.Ada, ("1a", 1));

        var link = site.Link(site.Ada);
        var replies = await Task.WhenAll(site.Get($"{link}?student=ben-02"), site.Get($"{link}/receipt"), site.Get("/"));
        var seen = Reply.Spoken(string.Concat(replies.Select(reply => reply.Text)));

        Assert.Contains($"There are {Site.Value(site.Ada, "a")} hares", seen);
        string[] secrets =
        [
            "ben-02",
            "Sample Student B",
            "own words",
            site.Key.Token(site.Ben),
            $"{Site.Value(site.Ben, "a")} hares",
            "Add the herds",
            "Summing",
            "Long ears",
            "0123456789abcdefgh",
        ];
        Assert.All(secrets, secret => Assert.DoesNotContain(secret, seen));
        Assert.DoesNotMatch($@"\b{Site.Total(site.Ada)}\b", seen);
    }

    [Fact]
    public async Task HandIn_IsFiledByTheLinkWhateverTheFormSays()
    {
        await site.Exam().HandIn(site.Ada, ("student", "ben-02"), ("1a", 5));
        var withBensCode = await site.Post(site.Link(site.Ada), ("paper", site.Ben.Fingerprint), ("1a", 6));

        Assert.Equal(HttpStatusCode.Conflict, withBensCode.Status);
        Assert.Equal("ada-01", site.Grade().Results.Single().Student.Id);
    }

    [Theory]
    [InlineData("/exam/ben-02")]
    [InlineData("/exam/00000000000000000000/receipt")]
    [InlineData("/private/key.json")]
    [InlineData("/assets/key.json")]
    [InlineData("/practice/census")]
    [InlineData("/practice/census/1")]
    [InlineData("/practice/census/1/solution/1a")]
    [InlineData("/practice/census/1/solution.pdf")]
    [InlineData("LINK/hint/1a")]
    [InlineData("LINK/solution/1a")]
    [InlineData("LINK/solution.pdf")]
    public async Task Exam_HasNoSuchPage(string path) =>
        Assert.Equal(HttpStatusCode.NotFound, (await site.Exam().Get(path.Replace("LINK", site.Link(site.Ada)))).Status);

    [Fact]
    public async Task Exam_ChecksNothing()
    {
        Assert.Equal(HttpStatusCode.NotFound, (await site.Exam().Post($"{site.Link(site.Ada)}/check/1a", ("1a", 5))).Status);
        Assert.Equal(HttpStatusCode.NotFound, (await site.Post("/practice/census/1/check/1a", ("1a", 5))).Status);
    }

    [Fact]
    public async Task SelfCheck_GivesVerdictsHintsAndPracticeButNotThePapersSolution()
    {
        var link = site.Exam("selfCheck: true").Link(site.Ada);
        Assert.Contains("data-verdict=\"correct\"", (await site.Post($"{link}/check/1a", ("1a", Site.Total(site.Ada)))).Text);
        Assert.Contains("Add the herds.", (await site.Get($"{link}/hint/1a")).Text);
        Assert.Equal(HttpStatusCode.OK, (await site.Get("/practice/census/1")).Status);
        Assert.Equal(HttpStatusCode.NotFound, (await site.Get($"{link}/solution/1a")).Status);

        site.Issue("selfCheck: false");
        Assert.Equal(HttpStatusCode.NotFound, (await site.Get("/practice/census/1")).Status);
    }

    [Fact]
    public async Task Preview_IsTheSameForARightAnswerAsForAWrongOne()
    {
        var typed = Site.Total(site.Exam().Ada);
        var right = await site.Post($"{site.Link(site.Ada)}/preview/1a", ("1a", typed));
        var wrong = await site.Post($"{site.Link(site.Ben)}/preview/1a", ("1a", typed));
        Assert.Contains("Read as", right.Text);
        Assert.Equal(right.Text, wrong.Text);
    }

    [Theory]
    [InlineData("1, 2")]
    [InlineData("(1, 2), (3, 4)")]
    public async Task Preview_DoesNotTellWhetherTheAnswerIsNone(string typed)
    {
        site.Files.Write(
            "bank/census.yaml",
            """
            id: census
            title: Roots
            parameters: {c: {choose: [-4, 4]}}
            symbols: {x: real}
            statement: Solve $x^2 = {{ c }}$.
            parts:
              - {id: roots, prompt: List the real roots., marks: 1, type: set, answer: 'solve(x^2 = c, x)'}
            """
        );
        var kinds = site.Exam(roster: Roster.Numbered(20)).Key.Papers.DistinctBy(paper => Site.Value(paper, "c")).ToList();

        var replies = await Task.WhenAll(kinds.Select(paper => site.Post($"{site.Link(paper)}/preview/1a", ("1a", typed))));

        Assert.Equal([HttpStatusCode.OK, HttpStatusCode.OK], replies.Select(reply => reply.Status));
        Assert.Equal(replies[0].Text, replies[1].Text);
    }

    [Theory]
    [InlineData("")]
    [InlineData("/receipt")]
    [InlineData("/sheet.pdf")]
    [InlineData("/nothing")]
    public async Task Link_IsKeptFromCachesAndReferrers(string rest)
    {
        site.Exam().Files.Write("exam/handout/sheets/ada-01.pdf", "%PDF");
        var headers = (await site.Get(site.Link(site.Ada) + rest)).Headers;
        Assert.Equal(("no-store", "no-referrer"), (headers["Cache-Control"], headers["Referrer-Policy"]));
        Assert.StartsWith("default-src 'none'; script-src 'self'; style-src 'self';", headers["Content-Security-Policy"]);
    }

    [Fact]
    public async Task UsersText_StaysText()
    {
        const string Markup = "\"'></textarea><blink onclick=x>";
        var quoted = $"'{Markup.Replace("'", "''")}'";
        site.Files.Write("bank/census.yaml", Site.Census.Replace("A census", quoted).Replace("counting-animals", quoted));
        site.Exam($"title: {quoted}\ncourse: {quoted}\ninstructions: {quoted}\nselfCheck: true", [new(Markup, Markup)]);
        var link = site.Link(site.Ada);
        await site.HandIn(site.Ada, ("1a", Markup), ("1b", $"1 + {Markup}"), ("1c", Markup), ("1d", Markup));

        Reply[] replies =
        [
            await site.Get(link),
            await site.Get($"{link}/receipt"),
            await site.Get("/"),
            await site.Get("/practice/census/1"),
            await site.Post($"{link}/preview/1a", ("1a", Markup)),
            await site.Post($"{link}/preview/1d", ("1d", Markup)),
        ];

        Assert.All(replies, reply =>
        {
            Assert.Contains("&lt;blink", reply.Text);
            Assert.DoesNotMatch(new Regex("<blink|\"'>| style="), reply.Text);
        });
    }
}
