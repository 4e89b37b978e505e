using Tutor.Exams.Grading;
using Tutor.Questions.Templates;

namespace Tutor.Web.Practice;

/// <summary>The bank by topic, under any templates that cannot be read.</summary>
internal static class BankPage
{
    public static Page Of(Bank bank)
    {
        var (templates, faults) = (new List<Template>(), new List<(string Id, InputException Fault)>());
        foreach (var id in bank.Ids)
        {
            try
            {
                templates.Add(bank.Get(id));
            }
            catch (InputException fault)
            {
                faults.Add((id, fault));
            }
        }

        // An author's own topics come first.
        var topics = templates
            .GroupBy(template => template.Topic)
            .OrderBy(topic => !topic.Any(template => bank.IsOwn(template.Id)))
            .ThenBy(topic => topic.Key, StringComparer.Ordinal);
        return new("Practice", _ =>
            Html.Of(
                $"""
            <div class="lead">
            <h1>What would you like to practise?</h1>
            <p>Every question comes with fresh numbers each time.
            Check each part as you go, and see the working when you are stuck.</p>
            <input type="search" id="search" aria-label="Search the questions"
                placeholder="Search {templates.Count} questions" hidden>
            <p id="found" class="advice" role="status"></p>
            </div>
            {Html.Each(faults, broken => Html.Of($"""
                <p class="notice bad">
                <a href="practice/{Uri.EscapeDataString(broken.Id)}/1">{broken.Id}</a>: {broken.Fault.Message}</p>
                """))}
            <div class="topics">{Html.Each(topics, Topic)}</div>
            """
            )
        )
        {
            LinksHome = true,
        };
    }

    public static string TopicName(string topic) =>
        topic is [var first, .. var rest] ? char.ToUpperInvariant(first) + rest.Replace('-', ' ') : "";

    private static string Length(Template template) =>
        template.Minutes is { } minutes ? $"{minutes} min" : SelfCheckWords.Marks(template.Marks);

    private static Html Topic(IGrouping<string, Template> topic) =>
        Html.Of(
            $"""
            <section class="topic" id="topic-{topic.Key}"><h2>{TopicName(topic.Key)}</h2><ul>{Html.Each(
                topic,
                Entry
            )}</ul></section>
            """
        );

    private static Html Entry(Template template) =>
        Html.Of(
            $"""
            <li data-template="{template.Id}" data-words="{template.Id} {template.Topic} {string.Join(' ', template.Tags)}">
            <a href="practice/{Uri.EscapeDataString(template.Id)}"><span class="title">{Html.Line(template.Title)}</span>
            <span class="marks">{Length(template)}</span></a></li>
            """
        );
}
