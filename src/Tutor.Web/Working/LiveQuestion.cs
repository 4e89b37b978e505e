using Tutor.Marking;
using Tutor.Questions.Text;
using Tutor.Questions.Variants;

namespace Tutor.Web.Working;

/// <summary>A solved variant that many requests may use at once.</summary>
internal sealed class LiveQuestion
{
    private const int StandInDraws = 40;

    private readonly Lock gate = new();
    private readonly Variant variant;
    private readonly Wording wording;
    private readonly Lazy<SolutionText> solution;
    private readonly Lazy<AnswerKey>[] readingKeys;

    public LiveQuestion(ExamQuestion question, Variant variant, Wording wording)
    {
        (Question, this.variant, this.wording, Text) = (question, variant, wording, question.Text(variant, wording));
        solution = new(() => Alone(() => variant.Solution(wording)));
        readingKeys = [.. Text.Parts.Select((_, part) => new Lazy<AnswerKey>(() => ReadingKey(part)))];
    }

    public ExamQuestion Question { get; }

    public QuestionText Text { get; }

    public SolutionText Solution => solution.Value;

    public string? Hint(int part) => Alone(() => variant.Hint(part, wording));

    public Reading Read(int part, string typed)
    {
        var key = readingKeys[part].Value;
        var reading = Marker.Read(key, typed);
        return new(typed, reading, reading.Value is { } value ? key.Type.Latex(value, key) : null);
    }

    private static bool IsShapeless(AnswerKey key) => key.Type.Name is "set" or "interval" && key.Answer.Children.IsEmpty;

    /// <summary>
    /// Reading is guided by the shape of the answer, such as whether a set holds points. "None" has no shape, and a
    /// student could tell so from what the preview accepts, so another variant's answer stands in for it.
    /// </summary>
    private AnswerKey ReadingKey(int part)
    {
        var key = Alone(() => variant.Key(part));
        var others = Enumerable
            .Range(1, StandInDraws)
            .Select(seed => Variant.Draw(Question.Template, DrawSeed.Practice(Question.Template.Id, seed)).Key(part));
        return IsShapeless(key) && others.FirstOrDefault(other => !IsShapeless(other)) is { } shaped
            ? key with
            {
                Answer = shaped.Answer,
            }
            : key;
    }

    private T Alone<T>(Func<T> work)
    {
        lock (gate)
        {
            return work();
        }
    }
}
