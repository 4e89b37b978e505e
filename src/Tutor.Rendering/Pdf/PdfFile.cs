namespace Tutor.Rendering.Pdf;

/// <summary>
/// Writes finished pages as a PDF with no date or random id, so the same input gives the same bytes.
/// A library would be the first choice, but PDFsharp 6.2 subsets and compresses its fonts afresh for each file. On a
/// two-core x64 machine it took 3.3 ms for six almost empty pages in six faces and 6.9 ms with 400 words on each:
/// for a sheet and a solution, nearly all of the 15 ms a student is meant to cost, before any layout.
/// </summary>
internal static class PdfFile
{
    /// <param name="pages">Read once, in order. <paramref name="usage"/> need be complete only when they have been.</param>
    public static void Write(Stream output, string title, IEnumerable<PdfPage> pages, GlyphUsage usage)
    {
        var pdf = new PdfObjects(output);
        var (tree, resources) = (pdf.Reserve(), pdf.Reserve());
        var leaves = pages
            .Select(page =>
                pdf.Add(
                    $"<</Type/Page/Parent {tree} 0 R/MediaBox[0 0 {page.Width} {page.Height}]/Resources {resources} 0 R"
                        + $"{(page.Content.Length == 0 ? "" : $"/Contents {pdf.AddStream(page.Content)} 0 R")}>>"
                )
            )
            .ToList();
        var fonts = usage
            .Faces.Select(used => $"/F{used.Face} {EmbeddedFont.For(used.Face, used.Groups).WriteTo(pdf)} 0 R")
            .ToList();
        pdf.Add($"<</Font<<{string.Concat(fonts)}>>>>", resources);
        pdf.Add($"<</Type/Pages/Count {leaves.Count}/Kids[{string.Join(' ', leaves.Select(leaf => $"{leaf} 0 R"))}]>>", tree);
        pdf.Finish(
            pdf.Add($"<</Type/Catalog/Pages {tree} 0 R>>"),
            pdf.Add($"<</Producer(Tutor)/Title<FEFF{PdfObjects.Hex(title)}>>>")
        );
    }
}
