using Tutor.Exams.Grading;
using Tutor.Questions.Files;
using Tutor.Questions.Templates;
using Tutor.Questions.Text;
using Tutor.Questions.Variants;
using Tutor.Rendering;

namespace Tutor.Cli.Practice;

/// <summary>Choosing what to practise, and going from one question to the next.</summary>
internal sealed class PracticeSession(Terminal terminal, Wording wording)
{
    private readonly Dialogue dialogue = new(terminal);

    /// <param name="templates">Taken in turn; null to ask the student.</param>
    public void Run(Syllabus syllabus, List<Template>? templates, long seed)
    {
        for (templates ??= Choose(syllabus); templates is not null; seed++)
        {
            var variant = Variant.Draw(templates[0], DrawSeed.Practice(templates[0].Id, seed));
            var wantsNew = new Attempt(dialogue, variant, wording).Run(seed);
            templates =
                dialogue.HasEnded ? null
                : wantsNew ? templates
                : Next(syllabus, templates);
        }
    }

    private List<Template>? Next(Syllabus syllabus, List<Template> templates)
    {
        var choices = templates.Count > 1 ? "Enter for the next question, new for another variant" : "Enter for another variant";
        while (dialogue.Ask($"{choices}, topics, or quit: ") is { } reply)
        {
            dialogue.Say();
            switch (reply.ToLowerInvariant())
            {
                case "" or "next":
                    return [.. templates.Skip(1), templates[0]];
                case "new":
                    return templates;
                case "topics":
                    return Choose(syllabus);
            }
        }

        return null;
    }

    private List<Template>? Choose(Syllabus syllabus)
    {
        var topics = syllabus.Topics.Select(topic =>
            (Excerpt.Of(topic.Key), topic.Count() == 1 ? "1 question" : $"{topic.Count()} questions")
        );
        if (dialogue.Choose("topic", [.. topics]) is not { } place)
        {
            return null;
        }

        var templates = syllabus.Topics[place].ToList();
        var titles = templates.ConvertAll(template =>
            (TerminalRenderer.Line(template.Title), SelfCheckWords.Marks(template.Marks))
        );
        return (templates.Count == 1 ? 0 : dialogue.Choose("question", titles)) is { } first
            ? [.. templates.Skip(first), .. templates.Take(first)]
            : null;
    }
}
