using Tutor.Dynamics.Figures;
using Tutor.Rendering.Documents;
using Tutor.Rendering.Pages;
using Tutor.Rendering.Pdf;

namespace Tutor.Rendering;

public enum PageSize
{
    A4,
    Letter,
}

/// <summary>
/// A document laid out on pages. It holds them compressed, a few kilobytes each, until it is written as a PDF.
/// </summary>
public sealed class PrintedDocument
{
    private readonly string title;
    private readonly List<PdfPage> pages;
    private readonly GlyphUsage usage;

    internal PrintedDocument(Printout printout, IEnumerable<string> warnings)
    {
        var (reader, canvas) = (new MarkdownReader(printout.Figures), new PdfCanvas());
        var blocks = LayoutReader.Read(printout.Markdown, reader, printout.Layout);
        pages = PageSetter.Set(blocks, reader, PageGeometry.Of(printout.PageSize), printout.Footer).ConvertAll(canvas.Draw);
        (title, usage) = (printout.Title, canvas.Usage);
        Warnings = [.. warnings.Concat(reader.Faults).Concat(canvas.Flaws).Distinct()];
    }

    public int PageCount => pages.Count;

    /// <summary>What could not be printed as written, each with its cure. The document is still complete.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Lays out what a layout produced: Markdown, which may use the directives.</summary>
    /// <exception cref="Questions.Files.InputException">A directive is misspelt or never closed.</exception>
    public static PrintedDocument From(Printout printout) => new(printout, []);

    /// <summary>
    /// Writes documents as one PDF for double-sided printing: each starts on a fresh leaf, and all share their fonts.
    /// </summary>
    /// <param name="documents">Read once, in order, so they need not all be in memory.</param>
    public static void WriteTogether(Stream output, string title, IEnumerable<PrintedDocument> documents)
    {
        var usage = new GlyphUsage();
        var pages = documents.SelectMany(document =>
        {
            usage.Add(document.usage);
            return document.PageCount % 2 == 0 ? document.pages : document.pages.Append(document.pages[0] with { Content = [] });
        });
        PdfFile.Write(output, title, pages, usage);
    }

    public void Write(Stream output) => PdfFile.Write(output, title, pages, usage);

    public byte[] ToBytes()
    {
        using var bytes = new MemoryStream(pages.Sum(page => page.Content.Length) + 48_000);
        Write(bytes);
        return bytes.ToArray();
    }
}

/// <summary>Any Markdown to be printed, such as a student's feedback or a class report.</summary>
/// <param name="Title">Plain text for a PDF viewer's title bar; it is not printed.</param>
public sealed record Printout(string Title, string Markdown)
{
    public IReadOnlyDictionary<string, Figure>? Figures { get; init; }

    /// <summary>
    /// A line of Markdown for the foot of each page, in which <c>{page}</c> and <c>{pages}</c> stand for numbers.
    /// A footer directive takes its place.
    /// </summary>
    public string Footer { get; init; } = "";

    public PageSize PageSize { get; init; }

    /// <summary>The file that produced the Markdown, to be named if its directives are at fault.</summary>
    public string? Layout { get; init; }
}
