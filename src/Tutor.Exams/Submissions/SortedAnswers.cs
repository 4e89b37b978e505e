using Tutor.Exams.Papers;
using Tutor.Marking;
using Tutor.Questions.Files;

namespace Tutor.Exams.Submissions;

/// <summary>A submission's answers in the order of a paper's parts, with null for a part left blank.</summary>
/// <param name="Faults">Unknown and repeated parts. The other parts can still be marked.</param>
internal sealed record SortedAnswers(Answer?[] Answers, IReadOnlyList<string> Faults)
{
    public bool IsBlank => Array.TrueForAll(Answers, answer => answer is null);

    public static SortedAnswers Of(Submission submission, IssuedPaper paper)
    {
        var labels = paper.Labels();
        var answers = new Answer?[labels.Count];
        var (unknown, repeated) = (new List<string>(), new SortedSet<int>());

        // An empty cell is no answer: with pools, one spreadsheet has columns for parts that some papers lack.
        foreach (var answer in submission.Answers.Where(answer => !string.IsNullOrWhiteSpace(answer.Text)))
        {
            var place = PartLabel.Find(answer.Part, labels);
            if (place < 0)
            {
                unknown.Add($"'{Excerpt.Of(answer.Part, 20)}'");
                continue;
            }

            if (answers[place] is not { } earlier)
            {
                answers[place] = answer with { Part = labels[place], Text = Shorten(answer.Text) };
                continue;
            }

            repeated.Add(place);
            if (earlier.Text != answer.Text)
            {
                var both = earlier.Text.Length > Marker.MaxLength ? earlier.Text : Shorten($"{earlier.Text} | {answer.Text}");
                answers[place] = earlier with { Text = both, Doubt = "This part was answered more than once." };
            }
        }

        string Outcome(int place) => answers[place]!.Doubt is null ? "" : ", so it awaits review";
        var faults = repeated.Select(place => $"part {labels[place]} is repeated{Outcome(place)}. Keep one answer.").ToList();
        if (unknown.Count > 0)
        {
            faults.Add(
                $"unknown part {Excerpt.Of(string.Join(", ", unknown), 200)} was not marked. "
                    + $"The paper has {string.Join(", ", labels)}."
            );
        }

        return new SortedAnswers(answers, faults);
    }

    /// <summary>Cuts just past the marker's limit, so that the answer is still refused but a class fits in memory.</summary>
    private static string Shorten(string text) =>
        text.Length <= Marker.MaxLength ? text : Excerpt.Of(text.Trim(), Marker.MaxLength + 10);
}
