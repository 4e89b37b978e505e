using Tutor.Dynamics.Figures;
using Tutor.Rendering.Documents;
using Tutor.Rendering.Maths;
using Tutor.Rendering.Terminal;

namespace Tutor.Rendering;

/// <summary>Plain text with maths in Unicode and no control characters but line feeds. It loads no font.</summary>
public static class TerminalRenderer
{
    /// <summary>Wrapped text with no final line feed. A figure is replaced by its description.</summary>
    public static string Markdown(string markdown, IReadOnlyDictionary<string, Figure>? figures = null, int width = 80) =>
        string.Join('\n', TerminalWriter.Lines(new MarkdownReader(figures).Read(markdown), width).Select(line => line.TrimEnd()))
            .Replace(Columns.Tie, ' ');

    /// <summary>Markdown as one unwrapped line, for a title, a table cell or a message.</summary>
    public static string Line(string markdown) => TerminalWriter.Line(new MarkdownReader(null).ReadLine(markdown));

    /// <summary>LaTeX as one line.</summary>
    public static string Formula(string latex) => Columns.Printable(PlainMaths.From(latex));
}
