using System.Text;
using System.Text.RegularExpressions;
using Tutor.Dynamics.Figures;
using Tutor.Questions.Files;
using Tutor.Questions.Text;
using Tutor.Rendering.Tests.Support;

namespace Tutor.Rendering.Tests;

public sealed class PaperPrinterTests
{
    private static readonly PaperPrinter Printer = new(Wording.BuiltIn);
    private static readonly Paper Midterm = SamplePapers.Midterm() with { HandInUrl = "https://example.edu/hand-in/Zk3_9xQ--b7" };

    [Fact]
    public Task Sheet_Wording() => Verify(Printer.Sheet(Midterm).Text(), Snapshot.Settings);

    [Fact]
    public Task Solution_Wording() => Verify(Printer.Solution(Midterm).Text(), Snapshot.Settings);

    [Theory]
    [InlineData(PageSize.A4, 595, 842)]
    [InlineData(PageSize.Letter, 612, 792)]
    public void EveryPage_IsTidyAndLabelled(PageSize size, int width, int height)
    {
        var paper = Midterm with { PageSize = size };
        foreach (var document in new[] { Printer.Sheet(paper), Printer.Solution(paper) })
        {
            Assert.Empty(document.Warnings);
            document.AssertTidy();
            Assert.All(document.Pages(), page =>
            {
                Assert.Equal((width, height), (Math.Round(page.Width), Math.Round(page.Height)));
                Assert.EndsWith($"Student 00417 · Paper 7K2M9Q page {page.Number} of {document.PageCount}", page.Lines()[^1]);
            });
        }
    }

    [Fact]
    public void Fonts_AreAllEmbeddedAndDrawEveryLetter()
    {
        var solution = Printer.Solution(Midterm with { StudentName = "Ελένη Дмитриева Nguyễn" });
        var pdf = Encoding.Latin1.GetString(solution.ToBytes());

        Assert.Equal(Regex.Count(pdf, "/Subtype/Type0"), Regex.Count(pdf, "/FontFile2"));
        Assert.All(solution.Pages().SelectMany(page => page.Inked()), letter =>
        {
            Assert.Matches(@"^[A-Z]{6}\+(cmun|KaTeX)", letter.FontName);
            Assert.True(letter.BoundingBox.Area > 0, $"{letter.Value} is blank.");
        });
    }

    [Fact]
    public void Sheet_CannotShowASolutionWhateverItsLayout()
    {
        using var folder = new ScratchFolder();
        folder.Write("layouts/sheet.sbn", "{{ for q in questions; for p in q.parts; p | object.to_json; end; end }}");

        var text = new PaperPrinter(new Wording(folder.Root)).Sheet(Midterm).Text();

        Assert.Contains("Classify", text);
        Assert.DoesNotContain("node", text);
    }

    [Fact]
    public void Papers_AreTheSameBytesOnAnyThread()
    {
        var alone = Enumerable.Range(0, 6).Select(n => Printer.Solution(SamplePapers.Midterm(n)).ToBytes()).ToList();

        Parallel.For(0, 24, n => Assert.Equal(alone[n % 6], Printer.Solution(SamplePapers.Midterm(n % 6)).ToBytes()));
    }

    [Theory]
    [InlineData("Ελένη Дмитриева", "Ελένη Дмитриева")]
    [InlineData("Nguyễn Thị Hương", "Nguyễn Thị Hương")]
    [InlineData("Zoe\u0308 Vie\u0323\u0302t Vi\u00EA\u0323t \u03B5\u0301", "Zoë Việt Việt έ")]
    [InlineData("*Bold* $x$ {{ 1 }} <b> O'Neil -- \\ `a` {page} &amp;", "*Bold* $x$ {{ 1 }} <b> O'Neil -- \\ `a` {page} &amp;")]
    public void Name_IsPrintedAsWritten(string name, string printed)
    {
        var sheet = Printer.Sheet(Midterm with { StudentName = name });

        Assert.Empty(sheet.Warnings);
        Assert.Contains(printed, sheet.Text());
    }

    [Theory]
    [InlineData("王小明")]
    [InlineData("Sample محمد")]
    public void Name_ThatNoFontCanDraw_WarnsAndLeavesTheId(string name)
    {
        var sheet = Printer.Sheet(Midterm with { StudentName = name });

        Assert.Contains(name, Assert.Single(sheet.Warnings));
        Assert.Equal(Printer.Sheet(Midterm with { StudentName = null }).ToBytes(), sheet.ToBytes());
        Assert.Contains("00417", sheet.Text());
    }

    [Fact]
    public void LongDetails_StayInsideTheirPlaces()
    {
        var words = string.Concat(Enumerable.Repeat("Wolfeschlegelstein ", 12));
        var part = new PartText("a", "number", words, 40) { Label = new string('x', 90), Unit = words };
        var question = SamplePapers.Question(
            words,
            "",
            [],
            (part, new("", words, null)),
            (part with { Space = 90 }, new("", null, null))
        );
        var paper = new Paper(words, [question])
        {
            Course = words,
            StudentName = words,
            StudentId = new string('7', 90),
        };

        Printer.Sheet(paper).AssertTidy();
        Printer.Solution(paper).AssertTidy();
    }

    [Theory]
    [InlineData("::: end\n::: page-break\n:: marks 99")]
    [InlineData("```\nnever closed")]
    [InlineData("$$ never closed")]
    public void AuthorsText_CannotLeaveItsDirective(string text)
    {
        var part = new PartText("a", "choice", text, 1)
        {
            Options = [text],
            Label = text,
            Space = 0,
        };
        var question = SamplePapers.Question(
            text,
            text,
            [],
            (part, new(text, text, text)),
            (new("b", "number", "Next *part*.", 1), new("", "1", null))
        );
        var paper = new Paper("Quiz", [question]) { Instructions = text };

        Assert.All([Printer.Sheet(paper), Printer.Solution(paper)], document =>
        {
            Assert.Equal(1, document.PageCount);
            Assert.Contains("Next part.", document.Text());
        });
    }

    [Fact]
    public void QuestionHeading_IsNeverStranded()
    {
        for (var filler = 26; filler < 40; filler++)
        {
            var first = SamplePapers.Question("First", string.Concat(Enumerable.Repeat("A line.\n\n", filler)), []);
            var pages = Printer.Solution(new Paper("Quiz", [first, SamplePapers.Liapunov()])).Pages();

            Assert.Contains("Find a strict", Assert.Single(pages, page => page.Text.Contains("Question 2")).Text);
        }
    }

    [Fact]
    public void Figures_OfOneNameInTwoQuestions_AreKeptApart()
    {
        static PaperQuestion Showing(Figure figure) =>
            SamplePapers.Question(
                "",
                "",
                new() { ["plot"] = figure },
                (new("a", "manual", "Sketch.", 1), new(MarkdownText.Figure("plot"), null, null))
            );

        var text = Printer.Solution(new Paper("Quiz", [Showing(SampleFigures.Bars()), Showing(SampleFigures.Growth())])).Text();

        Assert.Matches("(?s)age class.*Question 2.*population", text);
    }

    [Fact]
    public void PracticeSheet_AsksForNoNameAndGivesItsTitleOnce()
    {
        var page = Printer.Sheet(new Paper("A linear system", [SamplePapers.Linear()])).Pages().Single();

        Assert.DoesNotContain("Name", page.Text);
        Assert.DoesNotContain("Student", page.Text);
        Assert.Single(page.Lines().SkipLast(1), line => line.Contains("A linear system"));
    }

    [Fact]
    public void Layout_CanBeTranslated()
    {
        using var folder = new ScratchFolder();
        var english = File.ReadAllText(Repository.PathOf("templates/layouts/sheet.sbn"));
        folder.Write(
            "layouts/sheet.sbn",
            english.Replace("page {page} of {pages}", "Seite {page} von {pages}").Replace("March", "März")
        );

        var text = new PaperPrinter(new Wording(folder.Root)).Sheet(Midterm).Text();

        Assert.Contains("Seite 2 von", text);
        Assert.Contains("2 März 2027", text);
    }

    [Fact]
    public void Layout_CanGiveEachQuestionItsOwnPage()
    {
        using var folder = new ScratchFolder();
        var layout = File.ReadAllText(Repository.PathOf("templates/layouts/solution.sbn"));
        folder.Write(
            "layouts/solution.sbn",
            layout.Replace("::: question", "{{ if !for.first }}\n::: page-break\n{{ end }}\n::: question")
        );

        var pages = new PaperPrinter(new Wording(folder.Root)).Solution(Midterm).Pages();

        Assert.Contains("Question 1", pages[0].Text);
        Assert.Equal(3, pages.Count(page => page.Text.StartsWith("Question", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("::: prat", "\"::: prat\" is not a directive. Use one of: title")]
    [InlineData("::: part\ntext", "\"::: part\" is never closed")]
    [InlineData("::: end", "has nothing to end")]
    [InlineData("::: room\n:: height 3", "It has: lines, ruled.")]
    [InlineData("::: room\n:: lines many", "needs a number")]
    [InlineData("text\n:: label a", "belongs to no directive")]
    public void Layout_WithABadDirective_IsNamedWithTheCure(string layout, string cause)
    {
        using var folder = new ScratchFolder();
        folder.Write("layouts/sheet.sbn", layout);

        var error = Assert.Throws<InputException>(() => new PaperPrinter(new Wording(folder.Root)).Sheet(Midterm));

        Assert.Equal("layouts/sheet.sbn", error.File);
        Assert.Contains(cause, error.Cause);
    }
}
