using MathNet.Numerics;
using Tutor.Exams.Grading;
using Tutor.Exams.Papers;
using Tutor.Exams.Rosters;
using Tutor.Exams.Submissions;
using Tutor.Marking;

namespace Tutor.Exams.Reports;

/// <summary>
/// Finds answers that are wrong for a student's own paper but right for a classmate's. Right answers are indexed by
/// value, and each student is compared with a bounded number of papers, so the work grows in step with the class.
/// </summary>
internal sealed class CopyCheck
{
    /// <summary>
    /// How many classmates are tried for each question. An answer that fits more papers than this says little.
    /// </summary>
    private const int MostCandidates = 256;

    private readonly IReadOnlyList<Standing> standings;
    private readonly Dictionary<(string Template, int Part, string Value), HashSet<int>> rightFor = [];

    private CopyCheck(IReadOnlyList<Standing> standings)
    {
        this.standings = standings;
        foreach (var (student, keys) in Cores.Map(standings, RightAnswers).Index())
        {
            foreach (var key in keys)
            {
                (rightFor.GetValueOrDefault(key) ?? (rightFor[key] = [])).Add(student);
            }
        }
    }

    /// <summary>For each student who has such answers, the classmate who fits them best; the least likely first.</summary>
    public static List<Resemblance> Find(Grades grades)
    {
        var check = new CopyCheck(grades.Class);
        return
        [
            .. Cores
                .Map(Enumerable.Range(0, grades.Class.Count), check.Closest)
                .OfType<Resemblance>()
                .OrderBy(found => (found.Chance, -found.Parts.Count)),
        ];
    }

    /// <summary>Parts with only a few possible answers are left out: a wrong one is always right for somebody.</summary>
    private static IEnumerable<Slot> Slots(Standing standing)
    {
        var place = 0;
        foreach (var (number, question) in standing.Questions.Index())
        {
            foreach (var (index, part) in question.Template.Parts.Index())
            {
                if (part.Type is not ("choice" or "classification" or "manual"))
                {
                    yield return new Slot(number, question, index, standing.Result?.Parts[place]);
                }

                place++;
            }
        }
    }

    /// <summary>The model answers, and the student's own right ones, since those are what a neighbour sees.</summary>
    private static List<(string, int, string)> RightAnswers(Standing standing) =>
        [
            .. Slots(standing)
                .SelectMany(slot =>
                    slot.Result is { Verdict: Verdict.Correct, Reviewed: false } right
                        ? [slot.Key(slot.Question.Issued.Parts[slot.Part].Typed), slot.Key(right.ReadAs)]
                        : new[] { slot.Key(slot.Question.Issued.Parts[slot.Part].Typed) }
                ),
        ];

    private Resemblance? Closest(int student)
    {
        var clues = Slots(standings[student])
            .Where(slot => slot.Result?.Verdict is Verdict.Wrong or Verdict.Partial or Verdict.FollowThrough)
            .Select(slot => new Clue(slot, rightFor.GetValueOrDefault(slot.Key(slot.Result!.ReadAs)) ?? []))
            .Where(clue => clue.Papers.Count > 0 && !clue.Papers.Contains(student))
            .ToList();
        var questions = clues
            .GroupBy(clue => clue.Slot.Number)
            .Select(group => group.OrderBy(clue => clue.Papers.Count).ToArray())
            .ToList();
        var candidates = questions
            .SelectMany(question => question.SelectMany(clue => clue.Papers).Take(MostCandidates))
            .Distinct();
        var best = candidates.OrderBy(other => (Rank(questions, other), other)).FirstOrDefault(-1);
        var confirmed = questions.ConvertAll(question => Confirm(question, standings[student], best));
        confirmed.RemoveAll(question => question.Length == 0);
        if (confirmed.Count == 0)
        {
            return null;
        }

        // Any of the classmates, and any of the questions with such answers, could have been the ones to match.
        var expected =
            Rank(confirmed, best).Share * SpecialFunctions.Binomial(questions.Count, confirmed.Count) * (standings.Count - 1);
        var parts = confirmed.SelectMany(question => question).Select(clue => clue.Slot.Result!);
        return new Resemblance(
            standings[student].Student,
            standings[best].Student,
            [.. parts.OrderBy(part => PartLabel.Order(part.Label))],
            -SpecialFunctions.Expm1(-expected)
        );
    }

    /// <summary>
    /// The share of papers that would fit as well as this one. Questions are drawn independently, so their shares multiply;
    /// the parts of one question are not, so only the rarest counts.
    /// </summary>
    private (double Share, int Misses) Rank(List<Clue[]> questions, int other)
    {
        var (share, misses) = (1.0, 0);
        foreach (var question in questions)
        {
            var rarest = standings.Count - 1;
            foreach (var clue in question)
            {
                (rarest, misses) = clue.Papers.Contains(other)
                    ? (Math.Min(rarest, clue.Papers.Count), misses)
                    : (rarest, misses + 1);
            }

            share *= rarest / (standings.Count - 1.0);
        }

        return (share, misses);
    }

    /// <summary>The clues that the marker finds right on the classmate's paper.</summary>
    private Clue[] Confirm(Clue[] question, Standing student, int other)
    {
        var fitting = Array.FindAll(question, clue => clue.Papers.Contains(other));
        if (fitting.Length == 0)
        {
            return [];
        }

        var (number, own) = (fitting[0].Slot.Number, fitting[0].Slot.Question);
        var given = student
            .Result!.Parts.Skip(student.Questions.Take(number).Sum(earlier => earlier.Issued.Parts.Count))
            .Take(own.Issued.Parts.Count)
            .Select(part => new Answer(part.Label, part.Given))
            .ToList();
        var marks = standings[other]
            .Questions.Where(theirs => theirs.Template.Id == own.Template.Id)
            .Select(theirs => theirs.Mark(number, given))
            .ToList();
        return Array.FindAll(fitting, clue => marks.Exists(parts => parts[clue.Slot.Part].Verdict == Verdict.Correct));
    }

    /// <param name="Number">The question's place on the paper.</param>
    private sealed record Slot(int Number, ExamQuestion Question, int Part, PartResult? Result)
    {
        public (string, int, string) Key(string answer) =>
            (
                Question.Template.Id,
                Part,
                Question.Template.Parts[Part].Type == "number" ? AnswerValue.OfNumber(answer) : AnswerValue.Of(answer)
            );
    }

    /// <summary>A wrong answer, and the places of the students for whom it would be right.</summary>
    private sealed record Clue(Slot Slot, HashSet<int> Papers);
}

/// <param name="Chance">A cautious estimate of how likely it is that some classmate's paper would fit as well.</param>
internal sealed record Resemblance(Student Student, Student Classmate, IReadOnlyList<PartResult> Parts, double Chance);
