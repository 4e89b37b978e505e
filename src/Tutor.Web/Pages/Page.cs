namespace Tutor.Web.Pages;

/// <summary>The frame round every page.</summary>
/// <param name="Main">Given the relative address of the top of the site.</param>
internal sealed record Page(string Title, Func<string, Html> Main)
{
    private static readonly Lazy<Html> Guide = new(() =>
        Html.Markdown(Asset.Text("typing-answers.md").Split('\n', 2)[1].Replace("\n## ", "\n### "))
    );

    /// <summary>Whether the name at the top leads to the bank.</summary>
    public bool LinksHome { get; init; }

    /// <summary>Whether it has answer boxes, and so room for them and the guide to typing.</summary>
    public bool TakesAnswers { get; init; }

    public static Page Of(Refusal refusal) => new(refusal.Title, root => Html.Of(
                $"""
                <div class="message">
                <h1 data-refusal="{refusal.Title}. {refusal.Message}">{refusal.Title}</h1>
                <p>{refusal.Message}</p>
                <p><a class="button" href="{root}">Go to the first page</a></p>
                </div>
                """
            ));

    public Html Whole(string root)
    {
        var name = Html.Of($"""<img src="{root}{Asset.Icon.Path}" alt="" width="26" height="26">Tutor""");
        var help = Html.Of($"""<button type="button" class="quiet" popovertarget="guide">How to type answers</button>""");
        return Html.Of(
            $"""
            <!doctype html>
            <html lang="en-GB">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta name="color-scheme" content="light dark">
            <title>{Title} · Tutor</title>
            <link rel="icon" href="{root}{Asset.Icon.Path}">
            <link rel="stylesheet" href="{root}{Asset.Style.Path}">
            <script type="module" src="{root}{Asset.Script.Path}"></script>
            </head>
            <body{Html.If(TakesAnswers, $" class=\"wide\"")}>
            <header class="top">
            <a class="brand"{Html.If(LinksHome, $" href=\"{root}\"")}>{name}</a>
            {(TakesAnswers ? help : Html.None)}
            </header>
            {(TakesAnswers ? GuidePanel() : Html.None)}
            <main>
            {Main(root)}
            </main>
            </body>
            </html>
            """
        );
    }

    private static Html GuidePanel() =>
        Html.Of(
            $"""
            <aside id="guide" popover aria-labelledby="guide-title">
            <header><h2 id="guide-title">How to type answers</h2>
            <button type="button" popovertarget="guide" popovertargetaction="hide" autofocus>Close</button></header>
            <div class="prose">{Guide.Value}</div>
            </aside>
            """
        );
}
