using Tutor.Exams.Grading;
using Tutor.Marking;
using Tutor.Questions.Files;
using Tutor.Questions.Templates;
using Tutor.Questions.Text;
using Tutor.Questions.Variants;

namespace Tutor.Exams.Papers;

/// <summary>One question on one student's paper, with its values and answers as they were issued.</summary>
/// <param name="Marks">What the exam scales the question to, or null for the template's own marks.</param>
public sealed record ExamQuestion(Template Template, IssuedQuestion Issued, double? Marks = null)
{
    public IReadOnlyList<double> PartMarks()
    {
        var own = Template.Parts.Select(part => Points.Round(part.Marks)).ToList();
        return Marks is { } total ? Points.Share(own, total) : own;
    }

    /// <summary>The variant again, from the issued values.</summary>
    public Variant Solve() => Variant.With(Template, Issued.Parameters);

    /// <summary>The question as the student is shown it, with the exam's marks.</summary>
    /// <param name="variant">What <see cref="Solve"/> gave, so that a caller who also wants the solution solves once.</param>
    public QuestionText Text(Variant variant, Wording wording)
    {
        var text = variant.Question(wording);
        return text with { Parts = [.. text.Parts.Zip(PartMarks(), (part, marks) => part with { Marks = marks })] };
    }

    /// <param name="place">The question's place on the paper, from 0.</param>
    /// <param name="answers">One for each part; null where there is none.</param>
    public IReadOnlyList<PartResult> Mark(int place, IReadOnlyList<Submissions.Answer?> answers)
    {
        var results = Judge([.. answers.Select(answer => answer?.Doubt is null ? answer?.Text : null)]);
        var marks = PartMarks();
        return
        [
            .. results.Select(
                (result, part) =>
                {
                    var mark = answers[part]?.Doubt is { } doubt ? new MarkResult(Verdict.Review, 0, "", doubt) : result;
                    var score = mark.Verdict == Verdict.Review ? 0 : Points.Round(mark.Credit * marks[part]);
                    var (label, type) = (PartLabel.Of(place, part), Template.Parts[part].Type);
                    return new PartResult(
                        label,
                        type,
                        mark.Verdict,
                        score,
                        marks[part],
                        answers[part]?.Text ?? "",
                        mark.ReadAs,
                        mark.Feedback
                    )
                    {
                        Title = Template.Title,
                        ModelAnswer = Issued.Parts[part].Typed,
                        Slip = mark.Slip,
                    };
                }
            ),
        ];
    }

    /// <summary>An answer that breaks the marker sends its own question to review, and stops nobody else.</summary>
    private IReadOnlyList<MarkResult> Judge(List<string?> given)
    {
        try
        {
            return QuestionMarker.Mark(Template, Issued, given);
        }
        catch (Exception error) when (error is not InputException)
        {
            var reason = $"Tutor failed on this question ({error.GetType().Name}), so a person will mark it. Please report this.";
            return given.ConvertAll(_ => new MarkResult(Verdict.Review, 0, "", reason));
        }
    }
}
