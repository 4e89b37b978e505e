using Tutor.Exams.Grading;
using Tutor.Exams.Rosters;
using Tutor.Marking;

namespace Tutor.Exams.Tests.Grading;

public sealed class PointsTests
{
    [Fact]
    public void Share_AddsUpExactly()
    {
        Assert.Equal([3.34, 3.33, 3.33], Points.Share([1, 1, 1], 10));
        Assert.Equal([4.28, 2.86, 2.86], Points.Share([3, 2, 2], 10));
        Assert.Equal([1, 4], Points.Share([2, 8], 5));
    }

    [Theory]
    [InlineData(2.9, 29, false)]
    [InlineData(2.89, 29, true)]
    [InlineData(10, 100, false)]
    public void IsUnder_LeavesOutPendingMarks(double score, double percent, bool under) =>
        Assert.Equal(
            under,
            new StudentResult(
                new Student("s"),
                [SampleGrades.Part("1a", Verdict.Partial, score, 10), SampleGrades.Part("1b", Verdict.Review, 0, 5)]
            ).IsUnder(percent)
        );
}
