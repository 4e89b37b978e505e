using Tutor.Exams.Grading;
using Tutor.Exams.Reports;
using Tutor.Exams.Rosters;
using Tutor.Marking;

namespace Tutor.Exams.Tests.Reports;

public sealed class ClassStatisticsTests
{
    // Totals 0, 4, 6, 10. Part a deviates by -1, -1, 1, 1 and part b by -4, 0, 0, 4, so r = 8 / sqrt(4 * 32).
    private static readonly ClassStatistics Statistics = new([Result(0, 0), Result(0, 4), Result(2, 4), Result(2, 8)]);

    [Fact]
    public void Scores_AreSummarised()
    {
        Assert.Equal((5, 5), (Statistics.Mean, Statistics.Median));
        Assert.Equal(Math.Sqrt(52.0 / 3), Statistics.Deviation, 12);
        Assert.Equal([1, 0, 0, 0, 1, 0, 1, 0, 0, 1], Statistics.Tenths());
    }

    [Fact]
    public void Parts_AreComparedWithTheRestOfThePaper()
    {
        Assert.Equal(0.5, Statistics.Parts[0].Facility, 12);
        Assert.Equal(Math.Sqrt(0.5), Statistics.Parts[0].Discrimination, 12);
        Assert.Equal(2, Assert.Single(Statistics.Parts[0].Mistakes).Students);
    }

    [Fact]
    public void PendingParts_AreNotCountedAsZero()
    {
        var pending = new ClassStatistics([.. SampleGrades.Class.Results]).Parts[2];
        Assert.Equal((1, double.NaN, double.NaN), (pending.Pending, pending.Facility, pending.Discrimination));
    }

    private static StudentResult Result(double a, double b) =>
        new(
            new Student("s"),
            [
                SampleGrades.Part("1a", Verdict.Partial, a, 2) with
                {
                    Slip = "sign",
                },
                SampleGrades.Part("1b", Verdict.Partial, b, 8),
            ]
        );
}
