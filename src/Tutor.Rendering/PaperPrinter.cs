using Tutor.Questions.Text;
using Tutor.Rendering.Papers;

namespace Tutor.Rendering;

/// <summary>Lays out sheets and solutions. One printer may be used from many threads at once.</summary>
public sealed class PaperPrinter(Wording wording)
{
    /// <summary>The paper to hand out. Its layout is never shown a solution, so it cannot give one away.</summary>
    public PrintedDocument Sheet(Paper paper) => Print("layouts/sheet.sbn", paper, withSolutions: false);

    public PrintedDocument Solution(Paper paper) => Print("layouts/solution.sbn", paper, withSolutions: true);

    private PrintedDocument Print(string layout, Paper paper, bool withSolutions)
    {
        var values = new PaperValues(paper, withSolutions);
        var title = paper.StudentId is null ? paper.Title : $"{paper.Title} ({paper.StudentId})";
        var printout = new Printout(title, wording.Render(layout, values.Values))
        {
            Figures = values.Figures,
            PageSize = paper.PageSize,
            Layout = layout,
        };
        return new PrintedDocument(printout, values.Warnings);
    }
}
