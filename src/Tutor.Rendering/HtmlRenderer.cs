using Tutor.Dynamics.Figures;
using Tutor.Rendering.Documents;
using Tutor.Rendering.Html;

namespace Tutor.Rendering;

/// <summary>
/// Fragments of HTML with maths and figures as inline SVG. They need no script, font or style attribute, so they suit a
/// strict content security policy. All text is escaped, and LaTeX that does not typeset is shown as written.
/// </summary>
public static class HtmlRenderer
{
    /// <summary>CSS for the page to serve beside its own.</summary>
    public static string Stylesheet { get; } = Resources.ReadText("content.css");

    public static string Markdown(string markdown, IReadOnlyDictionary<string, Figure>? figures = null)
    {
        var writer = new HtmlWriter(markdown);
        writer.Write(new MarkdownReader(figures).Read(markdown));
        return writer.ToString();
    }

    /// <summary>One line of Markdown with no paragraph round it, for a title, label or option.</summary>
    public static string Line(string markdown)
    {
        var writer = new HtmlWriter(markdown);
        writer.Write(new MarkdownReader(null).ReadLine(markdown));
        return writer.ToString();
    }

    /// <param name="display">Whether fractions are full size. The formula still sits in the line of text.</param>
    public static string Formula(string latex, bool display = false)
    {
        var writer = new HtmlWriter(latex);
        writer.WriteFormula(latex, display);
        return writer.ToString();
    }
}
