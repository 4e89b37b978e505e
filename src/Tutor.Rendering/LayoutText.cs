namespace Tutor.Rendering;

/// <summary>
/// Readies an author's Markdown for a layout, so that it keeps its markup and maths but can hold no directive.
/// </summary>
public static class LayoutText
{
    /// <summary>For the body of a directive, or between directives.</summary>
    public static string Block(string markdown) =>
        (markdown.StartsWith(':') ? " " + markdown : markdown).Replace("\n:", "\n :").TrimEnd();

    /// <summary>For a directive's field, a heading or a table cell.</summary>
    public static string Line(string markdown) => Block(markdown.ReplaceLineEndings(" ").Trim());
}
