using System.Text.RegularExpressions;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Tutor.Web.Tests;

public sealed class PracticeBrowserTests(Browser browser) : IClassFixture<Browser>, IDisposable
{
    private readonly Site site = new Site().Practice();

    public void Dispose() => site.Dispose();

    [BrowserFact]
    public async Task Practice_FromTheBankToFullMarksAndAnotherVariant()
    {
        await using var tab = await browser.Open(site.Address("/"));
        await tab["#search"].FillAsync("counting");
        await Expect(tab[".topic:visible h2"]).ToHaveTextAsync("Counting animals");
        await tab[".topic a:visible"].ClickAsync();

        // These poll, whereas WaitForURLAsync can miss the load event of a fast page.
        await Expect(tab.Page).ToHaveURLAsync(new Regex(@"/practice/census/\d+$"));
        await Expect(tab["html"]).ToHaveJSPropertyAsync("ownerDocument.readyState", "complete");
        var (first, total) = (tab.Page.Url, await Total(tab));

        await tab.Box("1a").FillAsync($"{total}");
        await tab.Button("Check part 1a").ClickAsync();
        await tab.Box("1b").FillAsync($"4*{total}");
        await tab.Button("Check part 1b").ClickAsync();
        await tab.Page.GetByRole(AriaRole.Radio, new() { Name = "Lynx" }).CheckAsync();
        await tab.Button("Check part 1c").ClickAsync();
        await Expect(tab[".bar"]).ToContainTextAsync("4 of 4 marks");

        await tab.Page.GetByRole(AriaRole.Link, new() { Name = "New variant" }).ClickAsync();
        await Expect(tab.Page).Not.ToHaveURLAsync(first);
        await Expect(tab.Box("1a")).ToBeEmptyAsync();
        await tab[".brand"].ClickAsync();
        await Expect(tab["[data-template=census]"]).ToContainTextAsync("Solved");
    }

    [BrowserFact]
    public async Task Preview_TypesetsTheAnswerOrPointsAtTheFault()
    {
        await using var tab = await Question();
        await tab.Box("1a").PressSequentiallyAsync("sqrt(2)");
        await Expect(tab["#part-1a .preview"].GetByRole(AriaRole.Img)).ToHaveAttributeAsync("aria-label", "√2");

        await tab.Box("1a").FillAsync("12 + q");
        await Expect(tab["#part-1a mark"]).ToHaveTextAsync("q");
        await Expect(tab.Box("1a")).ToHaveAttributeAsync("aria-invalid", "true");

        await tab.Box("1a").FillAsync("");
        await Expect(tab["#advice-1a"]).ToBeVisibleAsync();
    }

    [BrowserFact]
    public async Task Keyboard_AloneChecksAndOpensTheHintAndSolution()
    {
        await using var tab = await Question();
        var (keys, total) = (tab.Page.Keyboard, await Total(tab));
        for (var presses = 0; presses < 10 && await tab["input:focus"].CountAsync() == 0; presses++)
        {
            await keys.PressAsync("Tab");
        }

        await keys.TypeAsync("7\n");
        await Expect(tab["#part-1a [aria-live] .verdict"]).ToContainTextAsync("Not right yet");
        foreach (var key in new[] { "Tab", "Tab", "Enter", "Tab", "Enter", "Tab" })
        {
            await keys.PressAsync(key);
        }

        await Expect(tab["#hint-1a"]).ToContainTextAsync("Add the herds.");
        await Expect(tab["#solution-1a"]).ToContainTextAsync("Summing");
        Assert.Contains($"Summing gives {total}.", Reply.Spoken(await tab["#solution-1a"].InnerHTMLAsync()));
        await Expect(tab.Box("1b")).ToBeFocusedAsync();
    }

    [BrowserFact]
    public async Task FollowThrough_IsWithdrawnWhenTheEarlierPartIsPutRight()
    {
        await using var tab = await Question();
        await tab.Box("1a").FillAsync("100");
        await tab.Box("1b").FillAsync("400");
        await tab.Box("1b").PressAsync("Enter");
        await Expect(tab["#part-1b .verdict"]).ToHaveAttributeAsync("data-verdict", "follow-through");

        await tab.Box("1a").FillAsync($"{await Total(tab)}");
        await tab.Box("1a").PressAsync("Enter");
        await Expect(tab["#part-1b .verdict"]).ToHaveAttributeAsync("data-verdict", "wrong");
        await Expect(tab["#score"]).ToHaveTextAsync("2");
    }

    [BrowserFact]
    public async Task Reload_KeepsTheAnswersAndShowsTheEditedTemplate()
    {
        await using var tab = await Question();
        await tab.Box("1b").FillAsync("2 + 3");
        await tab.Page.GetByRole(AriaRole.Radio, new() { Name = "Lynx" }).CheckAsync();
        await tab.Button("Check part 1c").ClickAsync();
        await tab.Button("Solution, part 1d").ClickAsync();
        site.Files.Write("bank/census.yaml", Site.Census.Replace("Long ears.", "Tufted ears."));

        await tab.Page.ReloadAsync();

        await Expect(tab.Box("1b")).ToHaveValueAsync("2 + 3");
        await Expect(tab["#part-1c .verdict"]).ToContainTextAsync("Correct");
        await Expect(tab["#solution-1d"]).ToContainTextAsync("Tufted ears.");
    }

    [BrowserFact]
    public async Task Phone_FitsTheScreenAndOffersSignsAndHelp()
    {
        BrowserNewContextOptions phone = new()
        {
            ViewportSize = new() { Width = 320, Height = 640 },
            IsMobile = true,
            HasTouch = true,
        };
        await using var tab = await browser.Open(site.Address("/practice/sir-threshold/1"), phone);
        await tab.Box("1a").FillAsync("2");
        await tab.Button("^").TapAsync();
        await tab.Page.Keyboard.TypeAsync("3");
        await Expect(tab.Box("1a")).ToHaveValueAsync("2^3");

        await tab.Button("Solution, part 1d").TapAsync();
        await Expect(tab["#solution-1d svg.plot"].First).ToHaveAttributeAsync("aria-label", new Regex(@"\w+ \w+"));
        Assert.Equal(320, await tab.Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));

        await tab["#part-1a .under > button"].TapAsync();
        await Expect(tab.Page.GetByText("Use brackets")).ToBeVisibleAsync();
    }

    private static async Task<int> Total(Tab tab) =>
        Regex
            .Matches(Reply.Spoken(await tab[".statement > .prose"].InnerHTMLAsync()), @"\d+")
            .Sum(number => int.Parse(number.Value));

    private Task<Tab> Question() => browser.Open(site.Address("/practice/census/1"));
}
