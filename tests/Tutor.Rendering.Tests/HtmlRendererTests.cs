using System.Text.RegularExpressions;
using System.Xml.Linq;
using Tutor.Questions.Text;
using Tutor.Rendering.Tests.Support;

namespace Tutor.Rendering.Tests;

public sealed class HtmlRendererTests
{
    [Fact]
    public Task Markdown_Structure()
    {
        var question = SamplePapers.Censuses();
        var markdown =
            $"## A *heading*\n\n{question.Text.Statement}\n\n3. `code`\n4. > **quoted**\n\n"
            + question.Solution!.Parts[1].Working;
        var html = HtmlRenderer.Markdown(markdown + @"$$a = \frac{1}{2}$$", question.Solution.Figures);

        return Verify(Regex.Replace(html, " width=.*?</svg>", "/>"), Snapshot.Settings);
    }

    [Fact]
    public void Fragment_SuitsAStrictPolicyAndDefinesEachGlyphOnce()
    {
        var solution = SamplePapers.Competition().Solution!;
        var html = HtmlRenderer.Markdown(string.Join("\n\n", solution.Parts.Select(part => part.Working)), solution.Figures);
        var elements = XElement.Parse($"<div>{html}</div>").Descendants().ToList();

        Assert.DoesNotMatch(@"style|script| on\w+=|url\(", html);
        Assert.Equal(
            elements.Attributes("href").Select(link => link.Value[1..]).Distinct().Order(),
            elements.Attributes("id").Select(id => id.Value).Order()
        );
        Assert.All(elements.Where(element => element.Name == "svg"), svg =>
            Assert.True(svg.Attribute("aria-label") is { Value.Length: > 0 } || svg.Attribute("aria-hidden") is not null)
        );
    }

    [Fact]
    public void Formula_EndsAtItsBaselineAndNamesItsDepth()
    {
        var svg = XElement.Parse(HtmlRenderer.Formula(@"x + \frac{1}{2}", display: true));
        var height = svg.Attribute("viewBox")!.Value.Split(' ')[3];

        Assert.Equal("x + 1/2", svg.Attribute("aria-label")!.Value);
        Assert.Equal(
            double.Parse(height),
            double.Parse(svg.Element("use")!.Attribute("transform")!.Value.Split(' ', ')')[1]),
            0.1
        );
        Assert.Contains($"svg.{svg.Attribute("class")!.Value.Split(' ')[1]} ", HtmlRenderer.Stylesheet);
    }

    [Theory]
    [InlineData("<script>alert(1)</script>")]
    [InlineData("[x](javascript:alert(1)) <javascript:alert(1)> ![x](https://example.edu/a.png)")]
    [InlineData("$\\text{\"><img src=x>}$ $\\oops{\"><img src=x>}$ `<img>`")]
    [InlineData(@"$\href{javascript:alert(1)}{x}$")]
    public void UsersText_NeverBecomesMarkup(string markdown)
    {
        var elements = XElement.Parse($"<p>{HtmlRenderer.Markdown(markdown)}</p>").Descendants();

        Assert.Subset(
            new HashSet<string> { "p", "code", "span", "svg", "defs", "path", "use" },
            elements.Select(e => e.Name.LocalName).ToHashSet()
        );
    }

    [Fact]
    public void FaultyLatex_IsShownAsWritten() =>
        Assert.Equal(@"\frac{1<", XElement.Parse(HtmlRenderer.Formula(@"\frac{1<")).Value);

    [Fact]
    public void Line_HasNoParagraph() =>
        Assert.Equal("1. <em>a</em> &lt;b&gt;", HtmlRenderer.Line("1. *a* " + MarkdownText.Escape("<b>")));
}
