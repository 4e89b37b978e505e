using Tutor.Exams.Grading;
using Tutor.Rendering;

namespace Tutor.Web.Practice;

internal static class PracticePage
{
    public static Page Of(LiveQuestion question, long seed)
    {
        var template = question.Question.Template;
        var path = $"practice/{Uri.EscapeDataString(template.Id)}";
        var checkable = question.Text.Parts.Where(part => part.Type != "manual").Sum(part => part.Marks);
        var view = new QuestionView(question, 0, Help.Solutions);
        return new(TerminalRenderer.Line(template.Title), root =>
            Html.Of(
                $"""
            <noscript><p class="notice">Checking answers needs JavaScript. The PDFs work without it.</p></noscript>
            <form id="work" data-address="{root}{path}/{seed}" data-draft="{template.Id}/{seed}" data-template="{template.Id}">
            {view.Whole(Html.Of($"""
                <p class="eyebrow">
                <a href="{root}#topic-{Uri.EscapeDataString(template.Topic)}">{BankPage.TopicName(template.Topic)}</a>
                · variant {seed}</p>
                <h1>{Html.Line(template.Title)}</h1>
                <p class="downloads">PDF: <a href="{root}{path}/{seed}/sheet.pdf">question</a> ·
                <a href="{root}{path}/{seed}/solution.pdf">solution</a></p>
                """))}
            <div class="bar">
            <div class="standing"><progress value="0" max="{checkable}" aria-hidden="true"></progress>
            <span role="status"><span id="score">0</span> of {SelfCheckWords.Marks(checkable)}</span></div>
            <a class="button primary" href="{root}{path}">New variant</a>
            </div>
            </form>
            """
            )
        )
        {
            LinksHome = true,
            TakesAnswers = true,
        };
    }
}
