using Tutor.Dynamics.Figures;
using Tutor.Rendering.Documents;
using Tutor.Rendering.Lines;
using Tutor.Rendering.Pages;

namespace Tutor.Rendering;

public static class MarkdownCheck
{
    /// <summary>
    /// What would not print as written: LaTeX that does not typeset, a formula never closed, an unknown figure, a
    /// character that no font has. The labels of the figures that the text places are checked too.
    /// </summary>
    public static IReadOnlyList<string> Faults(string markdown, IReadOnlyDictionary<string, Figure>? figures = null)
    {
        var (reader, column) = (new MarkdownReader(figures), new Column(double.PositiveInfinity));
        new Flow(column, new Furniture(reader), 0, PageGeometry.TextWidth, TextStyle.Body).Add(reader.Read(markdown));
        return [.. reader.Faults.Concat(column.Rows.SelectMany(row => row.Box.Flaws())).Distinct()];
    }
}
