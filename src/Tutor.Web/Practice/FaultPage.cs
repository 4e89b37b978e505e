using Tutor.Questions.Templates;

namespace Tutor.Web.Practice;

/// <summary>A template's fault, shown in place among the lines round it.</summary>
internal static class FaultPage
{
    private const int Context = 5;

    public static Page Of(InputException fault)
    {
        var lines = Source(fault.File)
            .Select((text, index) => (Number: index + 1, Text: text))
            .Where(line => fault.Line is { } at && Math.Abs(line.Number - at) <= Context)
            .ToList();
        var cause = Html.Of($"<p class=\"notice bad\" role=\"alert\">{fault.Cause}</p>");
        return new("Template fault", _ =>
            Html.Of(
                $"""
            <div class="lead"><h1>This template has a fault</h1>
            <p><code>{fault.File}{(fault.Line is null ? "" : $":{fault.Line}")}</code></p></div>
            {(lines.Exists(line => line.Number == fault.Line) ? Html.None : cause)}
            <div class="source">{Html.Each(lines, line => line.Number == fault.Line
                ? Html.Of($"<pre class=\"faulty\"><span>{line.Number}</span>{line.Text}</pre>{cause}")
                : Html.Of($"<pre><span>{line.Number}</span>{line.Text}</pre>"))}</div>
            <p class="advice">Mend the file, save it and reload this page.</p>
            """
            )
        )
        {
            LinksHome = true,
        };
    }

    private static string[] Source(string? file)
    {
        try
        {
            return file is null ? [] : TextFile.Read(file, Template.MaxBytes).ReplaceLineEndings("\n").Split('\n');
        }
        catch (InputException)
        {
            return [];
        }
    }
}
