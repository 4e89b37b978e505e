using System.Xml.Linq;
using Tutor.Dynamics.Figures;
using Tutor.Questions.Text;
using Tutor.Rendering.Documents;
using Tutor.Rendering.Tests.Support;

namespace Tutor.Rendering.Tests;

public sealed class MarkdownTests
{
    private static readonly string[] Scraps =
    [
        "$",
        "$",
        "$$",
        @"\",
        "{",
        "}",
        "^",
        "_",
        "&",
        @"\\",
        "|",
        "|-|-|",
        "*",
        "**",
        "`",
        "```",
        "\n",
        "\n\n",
        " ",
        " ",
        "x",
        "12",
        "-",
        "--",
        "+",
        "=",
        ",",
        "'",
        "\"",
        "[",
        "]",
        "(",
        ")",
        "# ",
        "> ",
        "1. ",
        "- ",
        ":::",
        ":: ",
        "<b>",
        "&amp;",
        "![](figure:f)",
        "é",
        "中",
        @"\frac",
        @"\sqrt",
        @"\left(",
        @"\right)",
        @"\text{",
        @"\begin{pmatrix}",
        @"\end{pmatrix}",
        @"\begin{aligned}",
        @"\end{aligned}",
        @"\qquad",
        @"\rule{9999em}{1em}",
        @"\kern-99em",
        "&#xFDD0;7&#xFDD1;",
        "\u0301",
        "😀",
    ];

    [Theory]
    [InlineData("the $n$th, $x$-axis ($y$).", "the <n>th, <x>-axis (<y>).")]
    [InlineData("$ x $ and $a_1 * b_2 * c$", "<x> and <a_1 * b_2 * c>")]
    [InlineData(@"\$5 or \$6, $\$7$", @"$5 or $6, <\$7>")]
    [InlineData("`$a$` $b$", "$a$ <b>")]
    [InlineData("$a$$b$", "<a><b>")]
    [InlineData(@"$a \text{ if $b$}$", @"<a \text{ if $b$}>")]
    [InlineData("so $$ a $$ and $$b$$.", "so / <<a>> / and / <<b.>>")]
    [InlineData("$$\na\n+ b\n=\nc\n$$", "<<a\n+ b\n=\nc>>")]
    [InlineData("**$x$ is** \"$y$\" it's 1--2---so", "<x> is “<y>” it’s 1–2—so")]
    [InlineData("text\n\n      indented *prose*", "text / indented prose")]
    [InlineData("| a | b |\n|-|-|\n| $|x|$ | c\\|d |", "a; b; <|x|>; c|d")]
    [InlineData("::: page-break", "::: page-break")]
    public void Reader_FindsTheMaths(string markdown, string outline)
    {
        static string Show(IReadOnlyList<Inline> text) =>
            string.Concat(text.Select(inline => inline is InlineMaths maths ? $"<{maths.Latex}>" : ((Words)inline).Text));

        Assert.Equal(
            outline,
            string.Join(
                " / ",
                new MarkdownReader(null)
                    .Read(markdown)
                    .Select(block =>
                        block switch
                        {
                            DisplayMaths display => $"<<{display.Latex}>>",
                            Table table => string.Join("; ", table.Rows.SelectMany(row => row.Cells).Select(Show)),
                            _ => Show(((Paragraph)block).Text),
                        }
                    )
            )
        );
    }

    [Theory]
    [InlineData(100)]
    [InlineData(101)]
    [InlineData(5_000)]
    public void Table_OfAnyLength_IsOneTable(int rows)
    {
        var markdown =
            "| $n$ | b | c |\n|--:|---|---|\n" + string.Concat(Enumerable.Range(0, rows).Select(n => $"| {n} | - | - |\n"));

        var table = Assert.IsType<Table>(Assert.Single(new MarkdownReader(null).Read(markdown)));

        Assert.Equal(Enumerable.Range(0, rows).Select(n => new Words($"{n}")), table.Body.Select(row => row.Cells[0].Single()));
    }

    [Theory]
    [InlineData(@"$\frak{x} \oops$", @"Undefined control sequence: \oops")]
    [InlineData("| a |\n|-|\n| $x^$ |", "$x^$ does not typeset")]
    [InlineData("It costs $5.\n\nThen $x$.", "the $ that starts \"$5.")]
    [InlineData("$$ x", "End the formula with $$")]
    [InlineData("![](figure:portrait)", "no figure called \"portrait\"")]
    [InlineData("![](photo.png)", "\"photo.png\" cannot be shown")]
    [InlineData("中", "U+4E2D")]
    [InlineData(@"$\text{中}$", "U+4E2D")]
    [InlineData("![](figure:f)", @"\lamda")]
    public void Check_NamesTheFault(string markdown, string fault)
    {
        var figures = new Dictionary<string, Figure> { ["f"] = SampleFigures.Bars() with { X = new(@"$\lamda$", 0, 5) } };

        Assert.Contains(fault, Assert.Single(MarkdownCheck.Faults(markdown, figures)));
    }

    [Fact]
    public void Check_PassesSoundText() =>
        Assert.Empty(
            MarkdownCheck.Faults(SamplePapers.Censuses().Text.Statement + @" ≤ → π $\mathbb{R} \mathcal{L} \text{έ} \ $")
        );

    [Fact]
    public void EscapedText_ComesOutAsWritten()
    {
        foreach (
            var text in Jumbles(seed: 1)
                .Select(text => string.Join(' ', text.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries)))
        )
        {
            var escaped = MarkdownText.Escape(text);

            Assert.Equal(text, TerminalRenderer.Markdown(escaped, width: 10_000));
            Assert.Equal(["h", "h", text, "z"], Cells($"| h | h |\n|-|-|\n| {escaped} | z |"));
        }

        static IEnumerable<string> Cells(string table) =>
            XElement.Parse(HtmlRenderer.Markdown(table)).Descendants("tr").Elements().Select(cell => cell.Value);
    }

    [Fact]
    public void AnyText_IsDrawnByEveryBackEnd()
    {
        string[] extremes = [new('>', 500), new('[', 500), new('{', 5_000), new('^', 5_000), "\0\uD800", new('x', 25_000)];
        var figures = new Dictionary<string, Figure> { ["f"] = SampleFigures.Bars() };
        foreach (var text in Jumbles(seed: 2).Concat(extremes).SelectMany(text => new[] { text, $"${text}$", $"$${text}$$" }))
        {
            var html = HtmlRenderer.Markdown(text, figures) + HtmlRenderer.Formula(text) + HtmlRenderer.Line(text);
            var plain = TerminalRenderer.Markdown(text, figures) + TerminalRenderer.Formula(text) + TerminalRenderer.Line(text);
            var printed = PrintedDocument.From(new Printout(text, LayoutText.Block(text)) { Figures = figures });

            Assert.DoesNotContain("<b>", html);
            Assert.DoesNotContain('\0', plain);
            Assert.Equal(MarkdownCheck.Faults(text, figures).Count > 0, printed.Warnings.Count > 0);
        }
    }

    private static IEnumerable<string> Jumbles(int seed)
    {
        var random = new Random(seed);
        return Enumerable.Range(0, 400).Select(_ => string.Concat(random.GetItems(Scraps, random.Next(1, 25))));
    }
}
