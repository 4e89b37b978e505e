using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Tutor.Web.Tests;

public sealed class HandInBrowserTests(Browser browser) : IClassFixture<Browser>, IDisposable
{
    private const string Done = "Your answers are handed in";

    private readonly Site site = new Site().Exam("closes: 2999-03-02T17:00+01:00");

    public void Dispose() => site.Dispose();

    [BrowserFact]
    public async Task HandIn_GivesAReceiptAndAFileThatGrades()
    {
        await using var tab = await Paper();
        await tab.Box("1a").FillAsync($"{Site.Total(site.Ada)}");
        await Expect(tab["#part-1a .preview"]).ToContainTextAsync("Read as");
        await tab.Box("1a").PressAsync("Enter");
        await Expect(tab.Box("1b")).ToBeFocusedAsync();
        await tab.Page.GetByRole(AriaRole.Radio, new() { Name = "Lynx" }).CheckAsync();
        await tab.Box("1d").FillAsync("\nTwo\nlines");
        await Expect(tab["[data-check], [data-opens]"]).ToHaveCountAsync(0);
        Assert.Empty(Directory.GetFiles(site.Folder.Submissions));
        Assert.DoesNotContain(site.Key.Token(site.Ada), await tab.Page.EvaluateAsync<string>("JSON.stringify(localStorage)"));

        await HandIn(tab);

        await Expect(tab[".notice"]).ToHaveTextAsync("This part is blank or cannot be read: 1b.");
        Assert.Equal([2, 0, 1, 0], site.Grade().Results.Single().Parts.Select(part => part.Score));
        Assert.Equal(0, await tab.Page.EvaluateAsync<int>("localStorage.length"));
        await tab.Page.GetByText("Change your answers").ClickAsync();
        await Expect(tab.Box("1d")).ToHaveValueAsync("\nTwo\nlines");
        await Expect(tab["#state"]).ToHaveTextAsync("Handed in");
    }

    [BrowserFact]
    public async Task Reload_KeepsChangesAndSaysTheyAreNotHandedIn()
    {
        await site.HandIn(site.Ada, ("1a", 11), ("1b", 44));
        await using var tab = await Paper();
        await tab.Box("1a").FillAsync("12");

        await tab.Page.ReloadAsync();

        await Expect(tab.Box("1a")).ToHaveValueAsync("12");
        await Expect(tab.Box("1b")).ToHaveValueAsync("44");
        await Expect(tab["#state"]).ToHaveTextAsync("Changes not handed in");
    }

    [BrowserFact]
    public async Task LaterHandInElsewhere_ReplacesOnlyThePartsItAnswers()
    {
        await using var tab = await Paper();
        await tab.Box("1a").FillAsync("1");
        await tab.Box("1b").FillAsync("2");
        site.Clock.Now = DateTimeOffset.UtcNow.AddMinutes(5);
        await site.HandIn(site.Ada, ("1a", 3));

        await tab.Page.ReloadAsync();

        await Expect(tab.Box("1b")).ToHaveValueAsync("2");
        await Expect(tab.Box("1a")).ToHaveValueAsync("3");
    }

    [BrowserFact]
    public async Task SharedComputer_DoesNotShowTheLastStudentsTyping()
    {
        await using var tab = await Paper();
        await tab.Box("1a").FillAsync("123");
        await tab.Page.GotoAsync(site.Address(site.Link(site.Ben)));
        await Expect(tab["#answered"]).ToHaveTextAsync("0 of 3 answered");
    }

    [BrowserFact]
    public async Task LostConnection_IsSaidAndASecondTryWorks()
    {
        await using var tab = await Paper();
        await tab.Box("1a").FillAsync("123");
        await tab.Page.Context.SetOfflineAsync(true);
        await tab.Button("Hand in").ClickAsync();
        await Expect(tab["#trouble"]).ToContainTextAsync("cannot be reached");

        await tab.Page.Context.SetOfflineAsync(false);
        await HandIn(tab);
        Assert.Equal("123", site.Saved(site.Ada, "1a"));
    }

    [BrowserFact]
    public async Task SignInPageOfANetwork_IsNotTakenForAReceipt()
    {
        await using var tab = await Paper();
        await tab.Page.RouteAsync(tab.Page.Url, route => route.FulfillAsync(new() { Body = "Sign in to the wifi" }));
        await tab.Button("Hand in").ClickAsync();
        await Expect(tab["#trouble"]).ToContainTextAsync("did not reach the server");
    }

    [BrowserFact]
    public async Task LateHandIn_IsRefusedWithTheAnswersStillThere()
    {
        await using var tab = await Paper();
        await tab.Box("1a").FillAsync("123");
        site.Clock.Now = DateTimeOffset.Parse("2999-03-02T16:00:01Z");
        await tab.Button("Hand in").ClickAsync();

        await Expect(tab["#trouble"]).ToContainTextAsync("Hand-in has closed");
        await Expect(tab.Box("1a")).ToHaveValueAsync("123");
        Assert.Empty(Directory.GetFiles(site.Folder.Submissions));
    }

    [BrowserFact]
    public async Task WithoutJavaScript_HandInStillWorks()
    {
        await using var tab = await Paper(new() { JavaScriptEnabled = false });
        await tab.Box("1a").FillAsync("x² + √2");
        await HandIn(tab);
        Assert.Equal("x² + √2", site.Saved(site.Ada, "1a"));
    }

    private static async Task HandIn(Tab tab)
    {
        await tab.Button("Hand in").ClickAsync();
        await Expect(tab["h1"]).ToHaveTextAsync(Done);
    }

    private Task<Tab> Paper(BrowserNewContextOptions? device = null) => browser.Open(site.Address(site.Link(site.Ada)), device);
}
