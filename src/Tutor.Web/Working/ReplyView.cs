using System.Globalization;
using Tutor.Exams.Grading;
using Tutor.Marking;

namespace Tutor.Web.Working;

/// <summary>The fragments that appear under an answer box.</summary>
internal static class ReplyView
{
    private const int Context = 28;

    /// <summary>Anything longer is shown as text: no real answer is, and typeset formulas are kept in memory.</summary>
    private const int LongestTypeset = 600;

    public static Html Preview(Reading reading)
    {
        if (reading.Latex is not { } latex)
        {
            return reading.Result.Verdict == Verdict.Blank ? Html.None : Unreadable(reading.Typed, reading.Result);
        }

        var shown = latex.Length > LongestTypeset ? Html.Of($"{reading.Result.ReadAs}") : Html.Formula(latex, display: true);
        return Html.Of($"""<div class="read"><span class="tag">Read as</span> <span>{shown}</span></div>""");
    }

    public static Html Mark(PartResult result)
    {
        var judged = result.Verdict is not (Verdict.Blank or Verdict.Unreadable or Verdict.Review);

        // The preview is already pointing at what cannot be read.
        var feedback = result.Verdict == Verdict.Unreadable ? "" : SelfCheckWords.Feedback(result);
        return Html.Of(
            $"""
            <div class="verdict" data-verdict="{result.Verdict.Name()}" data-score="{result.Score}">
            <strong>{SelfCheckWords.Heading(result)}</strong>
            {Html.If(judged, $"<span class=\"marks\">{SelfCheckWords.Score(result.Score, result.Max)}</span>")}
            {Html.If(feedback.Length > 0, $"<p>{feedback}</p>")}
            </div>
            """
        );
    }

    public static Html Hint(string? hint) =>
        hint is null
            ? throw Refusal.NotFound()
            : Html.Of($"""<div class="aside prose"><span class="tag">Hint</span>{Html.Markdown(hint)}</div>""");

    public static Html Solution(LiveQuestion question, int part)
    {
        var (solution, figures) = (question.Solution.Parts[part], question.Solution.Figures);
        var (rubric, answer) = (Html.Markdown(solution.Rubric ?? "", figures), Html.Line(solution.Answer ?? ""));
        return Html.Of(
            $"""
            <div class="aside prose"><span class="tag">Worked solution</span>
            {Html.Markdown(solution.Working, figures)}
            {Html.If(solution.Rubric is not null, $"<span class=\"tag\">Marks are for</span>{rubric}")}
            {Html.If(solution.Answer is not null, $"<p class=\"final\"><strong>Answer:</strong> {answer}</p>")}
            </div>
            """
        );
    }

    /// <summary>The text near the trouble, with the character at fault marked.</summary>
    private static Html Unreadable(string typed, MarkResult reading)
    {
        var at = reading.Position ?? 0;
        var end = at + StringInfo.GetNextTextElementLength(typed, at);
        var (from, to) = (Math.Max(0, at - Context), Math.Min(typed.Length, end + Context));
        var (before, after) = ((from > 0 ? "…" : "") + typed[from..at], typed[end..to] + (to < typed.Length ? "…" : ""));

        // Position 0 is also given when the answer as a whole is at fault.
        var echo =
            at == 0
                ? Html.Of($"<mark>{typed[..end]}{after}</mark>")
                : Html.Of($"{before}<mark>{(end > at ? typed[at..end] : " ")}</mark>{after}");
        return Html.Of($"""<div class="unreadable"><code aria-hidden="true">{echo}</code><p>{reading.Feedback}</p></div>""");
    }
}
