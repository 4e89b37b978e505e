using Tutor.Exams;
using Tutor.Exams.Papers;
using Tutor.Exams.Submissions;
using Tutor.Questions.Files;
using Tutor.Questions.Templates;
using Tutor.Questions.Text;
using Tutor.Questions.Variants;
using Tutor.Rendering;

namespace Tutor.Cli.Practice;

/// <summary>A sheet to work on paper, and the answer file that goes with it.</summary>
internal sealed class PracticeSheet(Terminal terminal, Wording wording)
{
    public void Write(string folder, List<Template> templates, long seed)
    {
        if (string.IsNullOrWhiteSpace(folder) || File.Exists(folder))
        {
            throw new InputException("--sheet needs a folder to write into, such as --sheet practice.");
        }

        var topic = templates.DistinctBy(template => template.Topic).Count() == 1 ? templates[0].Topic : "mixed";
        var name = templates is [var only]
            ? only.Id
            : string.Concat(topic.Select(letter => char.IsLetterOrDigit(letter) ? letter : '-'));
        var stem = Path.Combine(folder, $"{name}-{seed}");
        if (File.Exists(stem + ".json") && Submission.Read(stem + ".json").Answers.Any(answer => answer.Text.Length > 0))
        {
            throw new InputException("this already holds your answers. Give another --seed or folder.", stem + ".json");
        }

        var drawn = Cores.Map(templates, template =>
        {
            var variant = Variant.Draw(template, DrawSeed.Practice(template.Id, seed));
            return (Question: new ExamQuestion(template, variant.Issue()), Text: variant.Question(wording));
        });
        var title = templates.Count == 1 ? TerminalRenderer.Line(templates[0].Title) : $"Practice: {topic.Replace('-', ' ')}";
        var paper = new Paper(title, drawn.ConvertAll(one => new PaperQuestion(one.Text))) { Fingerprint = $"variant {seed}" };
        var document = new PaperPrinter(wording).Sheet(paper);
        AtomicFile.Write(stem + ".pdf", document.Write);
        SelfCheck.Save(stem + ".json", drawn.ConvertAll(one => one.Question));
        document.Warnings.ToList().ForEach(terminal.Warn);

        terminal.Output.WriteLine($"Sheet:   {stem}.pdf");
        terminal.Output.WriteLine($"Answers: {stem}.json");
        terminal.Output.WriteLine("Type your answers between the quotes in the answer file, and give it to 'tutor check'.");
        terminal.Output.WriteLine("Or type them at a prompt, with hints and working:");
        templates.ForEach(template => terminal.Output.WriteLine($"  tutor practice {template.Id} --seed {seed}"));
    }
}
