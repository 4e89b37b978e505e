using Tutor.Exams.Rosters;
using Tutor.Web.Hosting;

namespace Tutor.Web.Tests;

public sealed class LimitTests
{
    private static readonly Allowance Three = new(3, 1, TimeSpan.FromDays(1));

    [Fact]
    public async Task Previews_RunOutWithoutTouchingHandInOrANeighbour()
    {
        using var site = new Site { Limits = new() { Typing = Three } }.Exam();
        var statuses = await Repeat(4, () => site.Post($"{site.Link(site.Ada)}/preview/1a", ("1a", 1)));

        Assert.Equal([200, 200, 200, 429], statuses);
        Assert.Equal(HttpStatusCode.OK, (await site.Post($"{site.Link(site.Ben)}/preview/1a", ("1a", 1))).Status);
        Assert.Equal(HttpStatusCode.SeeOther, (await site.HandIn(site.Ada, ("1a", 1))).Status);
        Assert.Equal(HttpStatusCode.OK, (await site.Get($"{site.Link(site.Ada)}/receipt")).Status);
    }

    [Fact]
    public async Task WrongLinks_RunOutWithoutShuttingOutTheHall()
    {
        using var site = new Site { Limits = new() { Address = Three } }.Exam();
        Assert.Equal([404, 404, 404, 429], await Repeat(4, () => site.Get("/exam/mistyped")));
        Assert.Equal(HttpStatusCode.OK, (await site.Get(site.Link(site.Ada))).Status);
        Assert.Equal(HttpStatusCode.SeeOther, (await site.HandIn(site.Ada)).Status);
    }

    [Fact]
    public async Task HandInsAndPractice_AreLimited()
    {
        using var site = new Site
        {
            Limits = new() { HandIns = Three, Address = Three },
        }.Exam("selfCheck: true");
        Assert.Equal([303, 303, 303, 429], await Repeat(4, () => site.HandIn(site.Ada)));
        Assert.Equal([200, 200, 200, 429], await Repeat(4, () => site.Get("/practice/census/1/hint/1a")));
    }

    [Fact]
    public async Task HallBehindOneAddress_TypesAndHandsInUnrefused()
    {
        using var site = new Site().Exam("selfCheck: true", Roster.Numbered(300));
        var statuses = await Task.WhenAll(
            site.Key.Papers.Select(async paper =>
                new[]
                {
                    await Repeat(1, () => site.Get("/practice/census/1")),
                    await Repeat(10, () => site.Post("/practice/census/1/preview/1a", ("1a", "2/3"))),
                    await Repeat(10, () => site.Post($"{site.Link(paper)}/preview/1a", ("1a", "2/3"))),
                    await Repeat(1, () => site.HandIn(paper, ("1a", "2/3"))),
                }
            )
        );

        Assert.Equal([200, 303], statuses.SelectMany(student => student.SelectMany(step => step)).Distinct());
        Assert.Equal(300, site.Grade().Results.Count());
    }

    [Fact]
    public async Task OversizedHandIn_IsRefusedByNameAndChangesNothing()
    {
        using var site = new Site().Exam();
        await site.HandIn(site.Ada, ("1a", 5));
        site.Client.DefaultRequestHeaders.ExpectContinue = true;

        var reply = await site.HandIn(site.Ada, ("1a", new string('1', 140_000)));

        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, reply.Status);
        Assert.Contains("128 KB", reply.Text);
        Assert.Equal("5", site.Saved(site.Ada, "1a"));
    }

    [Fact]
    public async Task OverlongAnswer_IsNamedOnTheReceiptAndCostsNoOtherPart()
    {
        using var site = new Site().Exam();
        await site.HandIn(site.Ada, ("1a", Site.Total(site.Ada)), ("1b", new string('1', 2001)));
        Assert.Contains("limit of 2,000 characters", (await site.Get($"{site.Link(site.Ada)}/receipt")).Text);
        Assert.Equal(2, site.Grade().Results.Single().Score);
    }

    [Theory]
    [InlineData("application/json", "{}", 415)]
    [InlineData("application/x-www-form-urlencoded", "1a=1&1a=2", 400)]
    [InlineData("application/x-www-form-urlencoded", "1a=%00", 400)]
    public async Task MalformedForm_IsRefused(string type, string body, int status)
    {
        using var site = new Site().Exam();
        using var content = new StringContent(body, null, type);
        Assert.Equal(status, (int)(await Reply.Of(await site.Client.PostAsync(site.Link(site.Ada), content))).Status);
        Assert.Empty(site.Warnings);
    }

    [Theory]
    [InlineData("2^", "2", "", 99)]
    [InlineData("sqrt(", "2", ")", 99)]
    [InlineData("1/(1+", "2", ")", 49)]
    [InlineData("2/", "2", "", 999)]
    [InlineData("(", "2", "", 1999)]
    [InlineData("1+", "🙂", "🙂", 40)]
    public async Task OutlandishAnswer_StillGetsAPreview(string before, string middle, string after, int times)
    {
        using var site = new Site().Practice();
        var typed = string.Concat(Enumerable.Repeat(before, times)) + middle + string.Concat(Enumerable.Repeat(after, times));
        Assert.Matches(
            "^<div class=\"(read|unreadable)\"",
            (await site.Post("/practice/census/1/preview/1a", ("1a", typed))).Text
        );
    }

    private static async Task<List<int>> Repeat(int times, Func<Task<Reply>> send)
    {
        var statuses = new List<int>();
        while (statuses.Count < times)
        {
            statuses.Add((int)(await send()).Status);
        }

        return statuses;
    }
}
