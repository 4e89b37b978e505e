using Microsoft.Playwright;

namespace Tutor.Web.Tests.Support;

/// <summary>The system's Chromium, started when a test first asks for a page.</summary>
public sealed class Browser : IAsyncLifetime
{
    internal const string Missing = "No Chromium or Chrome is on the PATH. Install one, or set TUTOR_BROWSER to its program.";

    private static readonly string[] Names =
    [
        "chromium",
        "chromium-browser",
        "google-chrome",
        "google-chrome-stable",
        "chrome.exe",
    ];

    private IPlaywright? driver;
    private IBrowser? browser;

    internal static string? Program { get; } =
        Environment.GetEnvironmentVariable("TUTOR_BROWSER") is { Length: > 0 } named
            ? named
            : (Environment.GetEnvironmentVariable("PATH") ?? "")
                .Split(Path.PathSeparator)
                .SelectMany(folder => Names.Select(name => Path.Combine(folder, name)))
                .FirstOrDefault(File.Exists);

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        await (browser?.CloseAsync() ?? Task.CompletedTask);
        driver?.Dispose();
    }

    /// <summary>A page on a device of its own, with nothing in storage.</summary>
    internal async Task<Tab> Open(string address, BrowserNewContextOptions? device = null)
    {
        Assert.True(Program is not null, Missing);
        driver ??= await Playwright.CreateAsync();
        browser ??= await driver.Chromium.LaunchAsync(new() { ExecutablePath = Program });
        Assertions.SetDefaultExpectTimeout(30_000);
        var tab = new Tab(await (await browser.NewContextAsync(device)).NewPageAsync(), new Uri(address));
        await tab.Page.GotoAsync(address);
        return tab;
    }
}

/// <summary>A page that fails its test if a script throws, the security policy is broken or another site is asked for.</summary>
internal sealed class Tab : IAsyncDisposable
{
    private readonly List<string> faults = [];

    public Tab(IPage page, Uri site)
    {
        Page = page;
        page.PageError += (_, error) => faults.Add(error);
        page.Console += (_, message) => faults.AddRange(message.Text.Contains("Content Security Policy") ? [message.Text] : []);
        page.Request += (_, request) => faults.AddRange(new Uri(request.Url).Authority == site.Authority ? [] : [request.Url]);
    }

    public IPage Page { get; }

    public ILocator this[string selector] => Page.Locator(selector);

    public ILocator Box(string part) => Page.GetByRole(AriaRole.Textbox, new() { Name = $"Answer to {part}" });

    public ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true }).First;

    public async ValueTask DisposeAsync()
    {
        await Page.Context.CloseAsync();
        Assert.Empty(faults);
    }
}

/// <summary>Skipped where there is no browser, unless TUTOR_REQUIRE_BROWSER is 1.</summary>
internal sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute()
    {
        var required = Environment.GetEnvironmentVariable("TUTOR_REQUIRE_BROWSER") == "1";
        Skip = Browser.Program is null && !required ? Browser.Missing : null;
    }
}
