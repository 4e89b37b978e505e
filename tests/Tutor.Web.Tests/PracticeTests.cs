using System.Text.RegularExpressions;
using Tutor.Questions.Templates;
using Tutor.Questions.Variants;

namespace Tutor.Web.Tests;

public sealed class PracticeTests : IDisposable
{
    private readonly Site site = new Site().Practice();

    public static TheoryData<string> BuiltIn => [.. Bank.Open([]).Ids];

    public void Dispose() => site.Dispose();

    [Theory]
    [MemberData(nameof(BuiltIn))]
    public async Task BuiltInQuestion_ShowsPreviewsAndExplainsEveryPart(string id)
    {
        var issued = Variant.Draw(Bank.Open([]).Get(id), DrawSeed.Practice(id, 1)).Issue();
        List<Reply> replies = [await site.Get($"/practice/{id}/1")];
        foreach (var (index, part) in issued.Parts.Index())
        {
            var label = $"1{(char)('a' + index)}";
            replies.Add(await site.Post($"/practice/{id}/1/preview/{label}", (label, part.Typed)));
            replies.Add(await site.Get($"/practice/{id}/1/solution/{label}"));
        }

        Assert.All(replies, reply => Assert.Equal(HttpStatusCode.OK, reply.Status));
        Assert.All(replies, reply => Assert.DoesNotMatch("class=\"(maths-fault|unreadable)\"", reply.Text));
    }

    [Theory]
    [InlineData("answer: total\n", "answer: totl\n", 15)]
    [InlineData("Summing gives {{ total }}", "Summing gives {{ 1/(total - a - b) }}", 18)]
    public async Task BrokenTemplate_ShowsItsLineUntilItIsMended(string good, string bad, int line)
    {
        site.Files.Write("bank/census.yaml", Site.Census.Replace(good, bad));
        Assert.Matches(
            $"<pre class=\"faulty\"><span>{line}</span>[^<]*{Regex.Escape(bad.Trim())}",
            (await site.Get("/practice/census/1")).Text
        );
        Assert.Contains("practice/sir-threshold", (await site.Get("/")).Text);

        site.Files.Write("bank/census.yaml", Site.Census);
        Assert.Equal(HttpStatusCode.OK, (await site.Get("/practice/census/1")).Status);
    }

    [Fact]
    public async Task NewTemplate_AppearsWithoutARestart()
    {
        site.Files.Write("bank/more/second.yaml", Site.Census.Replace("id: census", "id: second"));
        Assert.Contains("practice/second", (await site.Get("/")).Text);
    }

    [Theory]
    [InlineData("sheet")]
    [InlineData("solution")]
    public async Task Pdf_IsADownload(string kind)
    {
        var reply = await site.Get($"/practice/census/7/{kind}.pdf");
        Assert.StartsWith("%PDF-", reply.Text);
        Assert.StartsWith("attachment; filename=census-7", reply.Headers["Content-Disposition"]);
    }

    [Theory]
    [InlineData("/practice/nothing/1")]
    [InlineData("/practice/census/one")]
    [InlineData("/practice/census/1/hint/1b")]
    [InlineData("/practice/census/1/solution/2a")]
    [InlineData("/exam/anything")]
    public async Task UnknownAddress_GetsAPageThatSaysSo(string path)
    {
        var reply = await site.Get(path);
        Assert.Equal(HttpStatusCode.NotFound, reply.Status);
        Assert.Contains("There is no such page", reply.Text);
    }

    [Theory]
    [InlineData("/")]
    [InlineData("/practice/census/1")]
    [InlineData("/practice/census/1/")]
    public async Task Links_WorkUnderAProxysPath(string path)
    {
        var links = Regex
            .Matches((await site.Get(path)).Text, "(?:href|src)=\"([^#\"][^\"]*)\"")
            .Select(link => link.Groups[1].Value)
            .ToList();
        Assert.NotEmpty(links);
        foreach (var link in links)
        {
            var target = new Uri(new Uri(site.Address($"/tutor{path}")), link).AbsolutePath;
            Assert.StartsWith("/tutor/", target);
            Assert.InRange((int)(await site.Get(target["/tutor".Length..])).Status, 200, 303);
        }
    }
}
