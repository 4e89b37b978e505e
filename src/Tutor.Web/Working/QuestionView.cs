using Tutor.Dynamics.Figures;
using Tutor.Exams.Grading;
using Tutor.Questions.Text;

namespace Tutor.Web.Working;

/// <summary>A question with a box for each part. A box is named by the part's label, such as <c>1a</c>.</summary>
internal sealed record QuestionView(LiveQuestion Question, int Place, Help Help)
{
    /// <summary>What the boxes hold at first, by label.</summary>
    public IReadOnlyDictionary<string, string> Answers { get; init; } = new Dictionary<string, string>();

    public bool Closed { get; init; }

    private QuestionText Text => Question.Text;

    public static Html Marks(double marks) => Html.Of($"<span class=\"marks\">{SelfCheckWords.Marks(marks)}</span>");

    public Html Whole(Html heading) =>
        Html.Of(
            $"""
            <section class="question">
            <div class="statement">{heading}<div class="prose">{Html.Markdown(Text.Statement, Text.Figures)}</div></div>
            <div class="parts">{Html.Each(Enumerable.Range(0, Text.Parts.Count), Part)}</div>
            </section>
            """
        );

    private static Html Opener(string label, string what, string caption) =>
        Html.Of(
            $"""
            <button type="button" class="quiet" data-opens="{what}" aria-expanded="false"
             aria-controls="{what}-{label}" aria-label="{caption}, part {label}">{caption}</button>
            """
        );

    private static Html Axes(Figure? axes) =>
        axes is null ? Html.None : Html.Markdown("![](figure:axes)", new Dictionary<string, Figure> { ["axes"] = axes });

    private Html Part(int index)
    {
        var (part, label) = (Text.Parts[index], PartLabel.Of(Place, index));
        var typed = Answers.GetValueOrDefault(label, "");
        var box = part.Type switch
        {
            "choice" => Options(part, label, typed),
            "manual" => Essay(label, typed),
            _ => Line(index, label, typed),
        };
        return Html.Of(
            $"""
            <div class="part" id="part-{label}" data-part="{label}" data-type="{part.Type}">
            <div class="prompt prose" id="prompt-{label}">
            <span class="letter">({string.Concat(label.Where(char.IsLetter))})</span>
            {Marks(part.Marks)}{Html.Markdown(part.Prompt, Text.Figures)}
            </div>
            {Axes(part.Axes)}{box}{(Help >= Help.Checks ? Actions(index, label) : Html.None)}
            </div>
            """
        );
    }

    private Html Line(int index, string label, string typed)
    {
        var part = Text.Parts[index];
        var before = part.Label is null ? Html.None : Html.Of($"<span class=\"affix\">{Html.Formula(part.Label)}</span>");
        var after = part.Unit is null ? Html.None : Html.Of($"<span class=\"affix\">{Html.Line(part.Unit)}</span>");
        return Html.Of(
            $"""
            <label class="entry"><span class="unseen">Answer to {label}</span>{before}
            <input type="text" name="{label}" value="{typed}" aria-describedby="prompt-{label} advice-{label}" autocomplete="off"
             autocapitalize="off" autocorrect="off" spellcheck="false"{Html.If(Closed, $" readonly")}>{after}</label>
            <div class="under">
            <button type="button" popovertarget="guide" tabindex="-1" aria-label="How to type answers">?</button>
            <div class="preview" aria-live="polite" aria-atomic="true"></div>
            <p class="advice" id="advice-{label}">{Question.Question.Template.Parts[index].Advice}</p></div>
            """
        );
    }

    private Html Options(PartText part, string label, string typed)
    {
        // "(A)" cannot be mistaken for an option whose own text is a letter.
        var options = part.Options.Select((text, index) => (Text: text, Value: $"({(char)('A' + index)})"));
        return Html.Of(
            $"""
            <div class="options" role="radiogroup" aria-labelledby="prompt-{label}">{Html.Each(options, option => Html.Of($"""
                <label><input type="radio" name="{label}" value="{option.Value}"
                {Html.If(typed == option.Value, $" checked")}{Html.If(Closed, $" disabled")}>
                <span class="tag">{option.Value[1]}</span><span class="prose">{Html.Line(option.Text)}</span></label>
                """))}</div>
            """
        );
    }

    private Html Essay(string label, string typed) =>
        Help == Help.Solutions
            ? Html.Of($"<p class=\"advice\">Do this part on paper, then compare it with the solution.</p>")
            : Html.Of(
                $"""
                <label class="entry"><span class="unseen">Answer to {label}</span>
                <textarea name="{label}" rows="3" aria-describedby="prompt-{label} advice-{label}"{Html.If(Closed, $" readonly")}>
                {typed}</textarea></label>
                <p class="advice" id="advice-{label}">A person marks this part. Write in words, or answer on paper.</p>
                """
            );

    private Html Actions(int index, string label)
    {
        var check = Html.Of($"""<button type="button" data-check aria-label="Check part {label}">Check</button>""");
        return Html.Of(
            $"""
            <div class="outcome" aria-live="polite" aria-atomic="true"></div>
            <div class="actions">
            {(Text.Parts[index].Type == "manual" ? Html.None : check)}
            {(Question.Hint(index) is null ? Html.None : Opener(label, "hint", "Hint"))}
            {(Help == Help.Solutions ? Opener(label, "solution", "Solution") : Html.None)}
            </div>
            <div id="hint-{label}" aria-live="polite"></div><div id="solution-{label}"></div>
            """
        );
    }
}
