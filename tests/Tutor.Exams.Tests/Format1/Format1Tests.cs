using Tutor.Exams.Grading;
using Tutor.Exams.Papers;
using Tutor.Marking;
using Tutor.Questions.Files;

namespace Tutor.Exams.Tests.Format1;

/// <summary>
/// A key as the first release wrote it. Never write it again or change these marks: keys like it are in lecturers' hands.
/// The marks were worked out from the printed questions, without the solver.
/// </summary>
public sealed class Format1Tests
{
    private static readonly string Folder = Repository.PathOf("tests/Tutor.Exams.Tests/Format1");
    private static readonly ExamKey Key = ExamKey.Read(Folder);
    private static readonly Grades Grades = new Grader(Key, new LegacyText(Assert.Fail)).Grade([
        Path.Combine(Folder, "submissions"),
    ]);

    // y' = -5x - 2y, whose isoclines have slope -5/2. For x' = -y, y' = 4x - y^3, V = x^2 + y^2/4 gives V' = -y^4/2.
    // Counts 300, 700, 1260 ten years apart give r = ln(3)/10, K = 2100, N(27) = 1604.3 and a peak rate at 16.31.
    [Fact]
    public void RightAnswersInOtherForms_EarnEveryMachineMark() =>
        Assert.Equal(
            "1a correct 2, 1b correct 1, 1c correct 1, 1d correct 3, 1e review 0, "
                + "2a correct 1.5, 2b correct 1.5, 2c correct 0.5, 2d correct 0.5, "
                + "3a correct 3, 3b correct 2, 3c correct 3, 3d correct 2; 21 of 24, 3 pending",
            Marks("00401")
        );

    // y' = -6x + 3y. For x' = -3x^3 - 2y, y' = 5x - 2y^3, x^2 + y^2 is no Liapunov function, but its derivative is as typed.
    // Counts 432, 1620, 3600 give r = ln(5)/10 and K = 5184; with K = 5000 instead, N(26) = 4306.5.
    [Fact]
    public void WrongAnswers_EarnOnlyWhatFollowsFromThem() =>
        Assert.Equal(
            "1a wrong 0, 1b correct 1, 1c wrong 0, 1d blank 0, 1e review 0, "
                + "2a wrong 0, 2b follow-through 1.5, 2c follow-through 0.5, 2d wrong 0, "
                + "3a correct 3, 3b wrong 0, 3c follow-through 3, 3d unreadable 0; 9 of 24, 3 pending",
            Marks("00402")
        );

    // y' = 6x - 3y, and atan 4 is 75.96 degrees. With 1020 susceptible, 11 ill and a threshold of 500, the peak is 174.5;
    // leaving out the 11 is a listed mistake worth half. The share to vaccinate is 50.98%.
    [Fact]
    public void ASpreadsheetRow_IsMarkedAgainstItsOwnPoolQuestion() =>
        Assert.Equal(
            "1a correct 2, 1b review 0, 1c correct 1, 1d blank 0, 1e review 0, "
                + "2a blank 0, 2b blank 0, 2c blank 0, 2d blank 0, "
                + "3a correct 2, 3b correct 1, 3c correct 1, 3d partial 2, 3e correct 2; 11 of 24, 4 pending",
            Marks("00404")
        );

    [Fact]
    public void TheOthers_AreAbsentOrAProblem()
    {
        Assert.Equal("00403", Assert.Single(Grades.With(Status.Absent)).Id);
        Assert.Equal("00405", Assert.Single(Grades.With(Status.Ungraded)).Id);
        Assert.Contains("issued to 00401", Assert.Single(Grades.Problems).Message);
    }

    [Fact]
    public void TheSameSecret_StillDrawsTheSamePapers()
    {
        var drawer = new PaperDrawer(Key.Secret, Key.Exam, Key.Templates);
        Assert.All(Key.Papers, paper => Assert.Equal(paper.Fingerprint, drawer.Draw(paper.Student).Fingerprint));
    }

    private static string Marks(string student)
    {
        var result = Grades.Results.Single(result => result.Student.Id == student);
        var parts = string.Join(", ", result.Parts.Select(part => $"{part.Label} {part.Verdict.Name()} {part.Score}"));
        return $"{parts}; {result.Score} of {result.Max}, {result.Pending} pending";
    }
}
