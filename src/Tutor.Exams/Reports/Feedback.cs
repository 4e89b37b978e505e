using Scriban.Runtime;
using Tutor.Dynamics.Figures;
using Tutor.Exams.Grading;
using Tutor.Exams.Papers;
using Tutor.Exams.Results;
using Tutor.Marking;
using Tutor.Questions.Text;

namespace Tutor.Exams.Reports;

/// <summary>
/// A student's questions with their answers, marks and feedback. The layout sees no model answer unless they are shown.
/// </summary>
/// <param name="confine">Keeps an author's Markdown from being read as the layout's directives.</param>
public sealed class Feedback(Exam exam, Wording wording, bool showAnswers, Func<string, string> confine)
{
    public ReportPage Page(Standing standing)
    {
        var result = standing.Result ?? throw new ArgumentException("The student was not graded.", nameof(standing));
        var (figures, questions, first) = (new Dictionary<string, Figure>(), new ScriptArray(), 0);
        foreach (var question in standing.Questions)
        {
            questions.Add(
                Question(question, questions.Count + 1, [.. result.Parts.Skip(first).Take(question.Issued.Parts.Count)], figures)
            );
            first += question.Issued.Parts.Count;
        }

        var values = new ScriptObject
        {
            ["title"] = ReportPage.Plain(exam.Title),
            ["course"] = ReportPage.Plain(exam.Course),
            ["student"] = ReportPage.Plain(result.Student.Id),
            ["name"] = ReportPage.Plain(result.Student.Name),
            ["score"] = result.Score,
            ["max"] = result.Max,
            ["pending"] = result.Pending,
            ["questions"] = questions,
        };
        return ReportPage.From(wording, "layouts/feedback.sbn", $"{exam.Title}: feedback ({result.Student.Id})", values, figures);
    }

    private ScriptObject Question(ExamQuestion question, int number, List<PartResult> marks, Dictionary<string, Figure> figures)
    {
        var variant = question.Solve();
        var text = variant.Question(wording);
        var solution = showAnswers ? variant.Solution(wording) : null;
        foreach (var (name, figure) in text.Figures)
        {
            figures[$"{number}/{name}"] = figure;
        }

        string? Place(string? markdown) =>
            markdown is null ? null : confine(markdown).Replace("](figure:", $"](figure:{number}/");
        return new ScriptObject
        {
            ["number"] = number,
            ["title"] = confine(text.Title.ReplaceLineEndings(" ")),
            ["statement"] = Place(text.Statement),
            ["score"] = Points.Sum(marks.Select(part => part.Score)),
            ["max"] = Points.Sum(marks.Select(part => part.Max)),
            ["parts"] = new ScriptArray(
                marks.Select(
                    (part, place) =>
                        new ScriptObject
                        {
                            ["letter"] = part.Label[$"{number}".Length..],
                            ["prompt"] = Place(text.Parts[place].Prompt),
                            ["options"] = new ScriptArray(
                                text.Parts[place]
                                    .Options.Select(
                                        (option, index) =>
                                            new ScriptObject { ["letter"] = $"{(char)('A' + index)}", ["text"] = Place(option) }
                                    )
                            ),
                            ["verdict"] = part.Verdict.Name(),
                            ["score"] = part.Score,
                            ["max"] = part.Max,
                            ["given"] = ReportPage.Plain(part.Given),
                            ["read_as"] = ReportPage.Plain(PartMessage.Reading(part)),
                            ["feedback"] = ReportPage.Plain(PartMessage.Advice(part), 4000),
                            ["answer"] = Place(solution?.Parts[place].Answer),
                        }
                )
            ),
        };
    }
}
