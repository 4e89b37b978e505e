using System.Text;
using System.Text.RegularExpressions;
using Tutor.Rendering.Tests.Support;
using static Tutor.Rendering.Tests.Support.ReadBack;

namespace Tutor.Rendering.Tests;

public sealed class PrintedDocumentTests
{
    private static readonly string Prose = string.Concat(
        Enumerable.Repeat("The prey are eaten at a rate that grows with their number. ", 6)
    );
    private static readonly string LongSum = string.Join(" + ", Enumerable.Range(10, 60).Select(n => $"{n}x"));

    [Fact]
    public void Paragraph_IsJustifiedButForItsLastLine()
    {
        var page = Print(Prose).Pages().Single();
        var ends = page.Inked().GroupBy(letter => letter.StartBaseLine.Y).Select(line => line.Last().EndBaseLine.X).ToList();

        Assert.True(ends.Count > 2);
        Assert.All(ends.SkipLast(1), end => Assert.Equal((page.Width + 468) / 2, end, tolerance: 0.2));
        Assert.Equal(Prose.Trim(), string.Join(' ', page.Lines()));
    }

    [Fact]
    public void Text_IsKernedAndItsLigaturesReadBack()
    {
        var page = Print("AV office").Pages().Single();

        Assert.Equal("AV office", page.Text);
        Assert.Contains(page.Letters, letter => letter.Value == "ffi");

        // Computer Modern closes up A and V by a ninth of an em.
        Assert.Equal(-11 / 9.0, page.Letters[1].StartBaseLine.X - page.Letters[0].EndBaseLine.X, tolerance: 0.05);
    }

    [Fact]
    public void InlineMaths_SitsOnTheBaseline() =>
        Assert.Single(
            Print("a $x + y = 2$ b").Pages().Single().Letters.DistinctBy(letter => Math.Round(letter.StartBaseLine.Y, 1))
        );

    [Theory]
    [InlineData("So $y = SUM$.")]
    [InlineData("$$y = SUM$$")]
    [InlineData(@"$$y = 2\left(SUM\right)$$")]
    [InlineData(@"$$\begin{aligned} y &= SUM \\ &= 0 \end{aligned}$$")]
    public void LongFormula_IsBrokenAtFullSize(string markdown)
    {
        var document = Print(markdown.Replace("SUM", LongSum));

        document.AssertTidy();
        Assert.Contains(LongSum.Replace(" ", ""), document.Pages().Single().Text.Replace(" ", ""));
        Assert.All(document.Pages().Single().Letters, letter => Assert.Equal(11, letter.PointSize, tolerance: 0.01));
    }

    [Fact]
    public void LongDisplay_PartsBetweenItsEquationsFirst()
    {
        var side = string.Join(" + ", Enumerable.Repeat("12x", 8));

        var lines = Print($@"$$a = {side}, \qquad b = {side}$$").Pages().Single().Lines();

        Assert.Equal(["a=", "b="], lines.Select(line => line[..2]));
    }

    [Theory]
    [InlineData(@"$$\frac{SUM}{2}$$")]
    [InlineData(@"See $\sqrt{SUM}$, then")]
    public void FormulaThatCannotBreak_IsScaledToFit(string markdown) => Print(markdown.Replace("SUM", LongSum)).AssertTidy();

    [Fact]
    public void UnbrokenWord_WrapsAndLosesNothing()
    {
        var document = Print(new string('W', 2000));

        document.AssertTidy();
        Assert.Equal(2000, document.Text().Count(letter => letter == 'W'));
    }

    [Fact]
    public void Pages_LeaveNoHeadingOrSingleLineBehind()
    {
        var pages = Print(
                string.Concat(
                    Enumerable.Range(0, 60).Select(n => $"## Heading\n\nFirst. {Prose[..(200 + (n * 37 % 150))]} Last.\n\n")
                )
            )
            .Pages();

        Assert.True(pages.Count > 4);
        Assert.All(pages, page =>
        {
            Assert.DoesNotMatch("^(Heading|First)", page.Lines()[^1]);
            Assert.DoesNotMatch("Last.$", page.Lines()[0]);
        });
    }

    [Fact]
    public void LongTable_ContinuesUnderItsHead()
    {
        var rows = Enumerable.Range(1, 90).Select(n => $"| row{n}. | $|x|$ | {Prose[..(n * 3)]} |\n");
        var document = Print("| Part | Given | Feedback |\n|-|-|-|\n" + string.Concat(rows));

        document.AssertTidy();
        Assert.True(document.PageCount > 2);
        Assert.All(document.Pages(), page => Assert.Matches(@"^PartGivenFeedbackrow\d+", page.Text));
        Assert.Equal(90, Regex.Count(document.Text(), @"row\d+\."));
    }

    [Fact]
    public void WideTable_ShrinksToFit()
    {
        string Row(string cell) => $"|{string.Concat(Enumerable.Repeat(cell + "|", 25))}\n";
        var document = Print(Row("year") + Row("-") + Row("123456"));

        document.AssertTidy();
        Assert.Equal(25, Regex.Count(document.Text(), "123456"));
    }

    [Fact]
    public void Footer_CountsPagesUnlessItsBracesAreEscaped()
    {
        var printout = new Printout("Report", "One\n::: page-break\nTwo") { Footer = @"\{page\} {page}/{pages}" };

        Assert.Equal(["One{page} 1/2", "Two{page} 2/2"], PrintedDocument.From(printout).Pages().Select(page => page.Text));
    }

    [Fact]
    public void Faults_AreShownAndWarnedOfEveryTime()
    {
        Assert.All([Print(@"$\oops{x}$ 中"), Print(@"$\oops{x}$ 中")], document =>
        {
            Assert.Equal(@"\oops{x} [U+4E2D]", document.Text());
            Assert.Equal(2, document.Warnings.Count);
        });
    }

    [Fact]
    public void WriteTogether_StartsEachDocumentOnAFreshLeafAndSharesFonts()
    {
        using var output = new MemoryStream();

        PrintedDocument.WriteTogether(output, "All", [Print("A"), Print("B\n::: page-break\nC"), Print("Ж")]);

        Assert.Equal(["A", "", "B", "C", "Ж", ""], ReadBack.Pages(output.ToArray()).Select(page => page.Text));
        Assert.Equal(1, Regex.Count(Encoding.Latin1.GetString(output.ToArray()), "/FontFile2"));
    }

    [Fact]
    public void Nothing_IsOneBlankPage() => Assert.Empty(Print("").Pages().Single().Letters);
}
