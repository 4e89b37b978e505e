using Tutor.Exams.Grading;
using Tutor.Marking;
using Tutor.Questions.Files;

namespace Tutor.Exams.Tests.Grading;

public sealed class ReviewFileTests : IDisposable
{
    private static readonly Grades Grades = SampleGrades.Class with { Problems = [] };

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Apply_DecidesPendingPartsAndOverridesOthers()
    {
        var result = Read("Student;Part;Mark;Comment\n417;2A;1,5;Label the axes.\n00417;1a;0;").Apply(Grades).Results.Single();
        Assert.Equal((1.5, 0), (result.Score, result.Pending));
        Assert.Equal([Verdict.Wrong, Verdict.Wrong, Verdict.Partial], result.Parts.Select(part => part.Verdict));
        Assert.Equal(("Label the axes.", true), (result.Parts[2].Feedback, result.Parts[2].Reviewed));
    }

    [Theory]
    [InlineData("00417,2a,4", "from 0 to 3, not '4'")]
    [InlineData("00417,2a,-1", "from 0 to 3")]
    [InlineData("00417,2a,good", "from 0 to 3")]
    [InlineData("00417,9z,1", "no part '9z'")]
    [InlineData("00999,2a,1", "no student has the id '00999'")]
    [InlineData("00418,2a,1", "00418 has no graded submission")]
    [InlineData("00417,2a,1\n00417,2a,2", "neither was used")]
    [InlineData("00417,2a,1,c00000000", "has changed to '1/2'")]
    public void Apply_ReportsARowItCannotUse(string rows, string message)
    {
        var grades = Read("student,part,mark,check\n" + rows).Apply(Grades);
        Assert.Contains(message, Assert.Single(grades.Problems).Message);
        Assert.Equal((2, 3), (grades.Results.Single().Score, grades.Results.Single().Pending));
    }

    [Fact]
    public void Save_KeepsEveryRowThatWasFilledIn()
    {
        var path = folder.PathOf("out.csv");
        var review = Read("student,part,mark,comment\n00417,1b,3,-x is right\n00999,1a,1,");
        review.Save(path, review.Apply(Grades));
        File.WriteAllText(path, File.ReadAllText(path).Replace(",2a,3,,", ",2a,3,2,"));

        var again = ReviewFile.Read(path, new LegacyText(Assert.Fail));
        Assert.Equal([2, 3, 2], again.Apply(Grades).Results.Single().Parts.Select(part => part.Score));
        Assert.Contains("00999", File.ReadAllText(path));
        Assert.Contains(",2a,3,2,", File.ReadAllText(review.Save(path, review.Apply(Grades))!));
    }

    private ReviewFile Read(string text) => ReviewFile.Read(folder.Write("review.csv", text), new LegacyText(Assert.Fail));
}
