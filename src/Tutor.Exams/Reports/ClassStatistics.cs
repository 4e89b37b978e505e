using MathNet.Numerics.Statistics;
using Tutor.Exams.Grading;
using Tutor.Exams.Papers;
using Tutor.Marking;

namespace Tutor.Exams.Reports;

/// <summary>How the class did, as a whole and part by part. A value that the data cannot give is NaN.</summary>
internal sealed class ClassStatistics
{
    public ClassStatistics(IReadOnlyList<StudentResult> results)
    {
        Scores = [.. results.Select(result => result.Score)];
        Max = results.Select(result => result.Max).DefaultIfEmpty().Max();
        Parts =
        [
            .. results
                .Zip(Scores)
                .SelectMany(student => student.First.Parts.Select(part => (Part: part, Others: student.Second - part.Score)))
                .GroupBy(entry => (entry.Part.Label, entry.Part.Title))
                .OrderBy(group => (PartLabel.Order(group.Key.Label).Question, group.Key.Title, PartLabel.Order(group.Key.Label)))
                .Select(group => Summarise([.. group])),
        ];
    }

    public IReadOnlyList<double> Scores { get; }

    public double Max { get; }

    public double Mean => Scores.Mean();

    public double Median => Scores.Median();

    public double Deviation => Scores.StandardDeviation();

    public IReadOnlyList<PartStatistics> Parts { get; }

    /// <summary>How many students scored in each tenth of the marks. Full marks count in the last.</summary>
    public int[] Tenths()
    {
        var counts = new int[10];
        foreach (var score in Scores)
        {
            counts[Max > 0 ? Math.Min(9, (int)Math.Round(10 * score / Max, 9)) : 0]++;
        }

        return counts;
    }

    private static PartStatistics Summarise(List<(PartResult Part, double Others)> all)
    {
        var marked = all.FindAll(entry => !entry.Part.IsPending);
        var first = all[0].Part;
        var mistakes = marked
            .Select(entry => entry.Part)
            .Where(part => part.Slip is not null && part.Score < part.Max)
            .GroupBy(part => part.Slip)
            .Select(same => new CommonMistake(same.Count(), same.First().Feedback))
            .OrderByDescending(mistake => mistake.Students);
        return new PartStatistics(first.Label, first.Title, first.Max, all.Count, [.. mistakes])
        {
            Facility = marked.Select(entry => entry.Part.Score).Mean() / first.Max,
            Discrimination =
                marked.Count < 3
                    ? double.NaN
                    : Correlation.Pearson(
                        marked.Select(entry => entry.Part.Score),
                        marked.Select(entry => Points.Round(entry.Others))
                    ),
            Pending = all.Count - marked.Count,
            Blank = marked.Count(entry => entry.Part.Verdict == Verdict.Blank),
            Unreadable = marked.Count(entry => entry.Part.Verdict == Verdict.Unreadable),
        };
    }
}

internal sealed record PartStatistics(string Label, string Title, double Max, int Students, IReadOnlyList<CommonMistake> Mistakes)
{
    /// <summary>The mean share of the part's marks, among those not pending.</summary>
    public double Facility { get; init; }

    /// <summary>The correlation of the part's score with the score on all the other parts.</summary>
    public double Discrimination { get; init; }

    public int Pending { get; init; }

    public int Blank { get; init; }

    public int Unreadable { get; init; }
}

/// <param name="Feedback">What the first student to make it was told.</param>
internal sealed record CommonMistake(int Students, string Feedback);
