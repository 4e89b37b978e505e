using Scriban.Runtime;
using Tutor.Dynamics.Figures;
using Tutor.Questions.Files;
using Tutor.Questions.Text;

namespace Tutor.Exams.Reports;

/// <summary>What a layout made of some results, ready to be printed.</summary>
/// <param name="Layout">The file that produced the Markdown.</param>
public sealed record ReportPage(string Title, string Markdown, IReadOnlyDictionary<string, Figure> Figures, string Layout)
{
    internal static ReportPage From(
        Wording wording,
        string layout,
        string title,
        ScriptObject values,
        Dictionary<string, Figure> figures
    ) => new(title, wording.Render(layout, values), figures, layout);

    /// <summary>Markdown that shows this text and does nothing else, or null for no text.</summary>
    internal static string? Plain(string? text, int length = 600) =>
        string.IsNullOrWhiteSpace(text) ? null : MarkdownText.Escape(Excerpt.Of(text, length));
}
