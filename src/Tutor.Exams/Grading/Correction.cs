using Tutor.Exams.Papers;
using Tutor.Exams.Submissions;
using Tutor.Questions.Files;
using Tutor.Questions.Templates;
using Tutor.Questions.Variants;

namespace Tutor.Exams.Grading;

/// <summary>Marks by templates that were corrected after printing: the issued values are kept and solved again.</summary>
public sealed class Correction
{
    private readonly Dictionary<string, Template> templates;

    internal Correction(ExamKey key, IReadOnlyList<Template> corrected)
    {
        templates = corrected.ToDictionary(template => template.Id);
        foreach (var template in corrected)
        {
            var issued = key.Templates[template.Id].Parts.Select(part => part.Id).ToList();
            if (!template.Parts.Select(part => part.Id).SequenceEqual(issued))
            {
                throw new InputException(
                    $"a corrected template must keep the parts that were printed, in order: {string.Join(", ", issued)}.",
                    template.File
                );
            }
        }
    }

    /// <summary>
    /// The lecturer's own templates that differ from the key's. Built-in ones never count, so an update moves no mark.
    /// </summary>
    public static IReadOnlyList<Template> Find(ExamKey key, Bank bank) =>
        [.. key.Templates.Keys.Where(bank.IsOwn).Select(bank.Get).Where(own => own.Source != key.Templates[own.Id].Source)];

    internal (IReadOnlyList<ExamQuestion> Questions, StudentResult Result) Apply(
        IssuedPaper paper,
        Answer?[] answers,
        StudentResult result,
        List<Problem> problems
    )
    {
        if (!paper.Questions.Any(question => templates.ContainsKey(question.Template.Id)))
        {
            return (paper.Questions, result);
        }

        var (questions, parts, first) = (paper.Questions.ToArray(), new List<PartResult>(), 0);
        foreach (var (place, question) in paper.Questions.Index())
        {
            var own = answers[first..(first + question.Issued.Parts.Count)];
            if (templates.TryGetValue(question.Template.Id, out var template))
            {
                try
                {
                    var solved = Variant.With(template, question.Issued.Parameters).Issue();
                    questions[place] = new ExamQuestion(template, solved, question.Marks);
                    own = [.. own.Select((answer, part) => Reconsider(answer, question.Issued.Parts[part], solved.Parts[part]))];
                }
                catch (InputException error)
                {
                    const string Doubt = "The corrected template cannot be solved with this paper's values.";
                    problems.Add(
                        new Problem(
                            error.File ?? template.File,
                            error.Line,
                            $"{error.Cause} The question awaits review wherever this happened."
                        )
                    );
                    own = Array.ConvertAll(own, answer => (answer ?? new Answer("", "")) with { Doubt = Doubt });
                }
            }

            parts.AddRange(template is null ? result.Parts.Skip(first).Take(own.Length) : questions[place].Mark(place, own));
            first += own.Length;
        }

        return (questions, result with { Parts = parts });
    }

    /// <summary>A letter means the option that was printed, and rewording the options may shuffle them differently.</summary>
    private static Answer? Reconsider(Answer? answer, IssuedPart printed, IssuedPart corrected) =>
        answer is null || printed.Fields?.GetValueOrDefault("options") == corrected.Fields?.GetValueOrDefault("options")
            ? answer
            : answer with
            {
                Doubt = "The corrected template has other options than those printed.",
            };
}
