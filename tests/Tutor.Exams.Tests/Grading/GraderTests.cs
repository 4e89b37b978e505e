using Tutor.Exams.Grading;
using Tutor.Exams.Papers;
using Tutor.Marking;
using Tutor.Questions.Files;
using Tutor.Questions.Templates;

namespace Tutor.Exams.Tests.Grading;

public sealed class GraderTests : IDisposable
{
    private readonly SmallExam exam = new();
    private readonly IReadOnlyList<IssuedPaper> papers;

    public GraderTests()
    {
        papers = exam.Issue("001", "002", "003").Papers;
        exam.Send("first.json", "\"student\": 1,", SmallExam.Right(papers[0]));
    }

    public void Dispose() => exam.Dispose();

    [Fact]
    public void Grade_MarksWhatCameAndListsTheRestAsAbsent()
    {
        exam.Send("002.json", "", "\"1a\": 1000, \"1b\": 4000, \"2\": \"(\"");
        var grades = exam.Grade();

        Assert.Empty(grades.Problems);
        Assert.Equal([(7, 10, 3), (1, 10, 3)], grades.Results.Select(result => (result.Score, result.Max, result.Pending)));
        Assert.Equal(
            [Verdict.Wrong, Verdict.FollowThrough, Verdict.Review, Verdict.Unreadable],
            grades.Results.Last().Parts.Select(part => part.Verdict)
        );
        Assert.Equal("003", Assert.Single(grades.With(Status.Absent)).Id);
    }

    [Theory]
    [InlineData("002.json", "oops", "not valid JSON", Status.Ungraded)]
    [InlineData("x.json", "\"student\": \"002\", \"exam\": \"final\",", "for the exam 'final'", Status.Ungraded)]
    [InlineData("x.json", "\"student\": \"002\", \"paper\": \"1A1A1A\",", "answers paper 1A1A1A", Status.Ungraded)]
    [InlineData("x.json", "\"student\": \"009\",", "unknown student '009'", Status.Absent)]
    [InlineData("x.json", "", "does not say whose", Status.Absent)]
    [InlineData("002.pdf", "", "not JSON, a spreadsheet or a zip", Status.Ungraded)]
    public void Grade_ReportsABadFileAndGivesNoZero(string file, string heading, string message, Status status)
    {
        exam.Send(file, heading, SmallExam.Right(papers[1]));
        var grades = exam.Grade();

        Assert.Contains(message, Assert.Single(grades.Problems).Message);
        Assert.Equal([Status.Graded, status, Status.Absent], grades.Class.Select(standing => standing.Status));
    }

    [Theory]
    [InlineData(", \"9z\": 1", "unknown part '9z'", 7, 3)]
    [InlineData(", \"2A\": 1", "part 2a is repeated, so it awaits review", 3, 7)]
    public void Grade_MarksTheOtherPartsOfAMuddledFile(string extra, string message, double score, double pending)
    {
        exam.Send("002.json", "", SmallExam.Right(papers[1]) + extra);
        var grades = exam.Grade();

        Assert.Contains(message, Assert.Single(grades.Problems).Message);
        Assert.Equal((score, pending), (grades.Results.Last().Score, grades.Results.Last().Pending));
    }

    [Theory]
    [InlineData(null, Status.Graded)]
    [InlineData("\"1a\": \"\"", Status.Graded)]
    [InlineData("\"1a\": 0", Status.Ungraded)]
    public void Grade_DoesNotChooseBetweenDifferentSubmissions(string? second, Status status)
    {
        exam.Send("001.json", "", second ?? SmallExam.Right(papers[0]));
        var grades = exam.Grade();

        Assert.Contains("more than one submission", Assert.Single(grades.Problems).Message);
        Assert.Equal((status, status == Status.Graded ? 7 : null), (grades.Class[0].Status, grades.Class[0].Result?.Score));
    }

    [Fact]
    public void Grade_OnlyWarnsOfAScanBesideTheAnswers()
    {
        exam.Files.Write("in/001.pdf", "%PDF-");
        var grades = exam.Grade();
        Assert.Empty(grades.Problems);
        Assert.Contains("001.pdf", Assert.Single(grades.Warnings));
    }

    [Fact]
    public void Grade_SendsADateToReviewAndRefusesALongAnswer()
    {
        exam.Files.Write("in/sheet.csv", $"student,1a,2a\n2,02-Jan,{new string('1', 50_000)}");
        var parts = exam.Grade().Results.Last().Parts;
        Assert.Equal((Verdict.Review, Verdict.Unreadable), (parts[0].Verdict, parts[3].Verdict));
        Assert.Contains("2,000 characters", parts[3].Feedback);
    }

    [Fact]
    public void Grade_RefusesAClassmatesFileFromAKnownSender()
    {
        var grades = exam.Grade(exam.Grader with { Sender = "002" });
        Assert.Equal(("002", Status.Ungraded), (Assert.Single(grades.Class).Student.Id, grades.Class[0].Status));
        Assert.Contains("comes from 002", Assert.Single(grades.Problems).Message);
    }

    [Fact]
    public void Grade_SolvesACorrectedTemplateWithTheIssuedValues()
    {
        exam.Send("002.json", "", $"\"2a\": {2 * SmallExam.Value(papers[1], 1, "a")}");
        exam.Files.Write("bank/product.yaml", SmallExam.Product.Replace("3*a", "2*a").Replace("to: 999", "to: 12"));
        Assert.Equal([7, 0], exam.Grade().Results.Select(result => result.Score));

        var grades = exam.Grade(Corrected());

        Assert.Equal([3, 4], grades.Results.Select(result => result.Score));
        Assert.Equal(
            [("001", "2a", 4, 0), ("002", "2a", 0, 4)],
            grades.Changes!.Select(change => (change.Student, change.After.Label, change.Before.Score, change.After.Score))
        );
    }

    [Fact]
    public void Grade_SendsToReviewWhatACorrectionCannotSolve()
    {
        exam.Files.Write("bank/product.yaml", SmallExam.Product.Replace("3*a", $"1/(a - {SmallExam.Value(papers[0], 1, "a")})"));
        var grades = exam.Grade(Corrected());
        Assert.EndsWith("product.yaml", Assert.Single(grades.Problems).File);
        Assert.Equal((3, 7), (grades.Results.Single().Score, grades.Results.Single().Pending));
    }

    [Fact]
    public void Grade_RefusesACorrectionWithOtherParts()
    {
        exam.Files.Write("bank/product.yaml", SmallExam.Product.Replace("id: size", "id: other"));
        Assert.Contains("must keep the parts", Assert.Throws<InputException>(() => exam.Grade(Corrected())).Message);
    }

    private Grader Corrected() => exam.Grader with { Corrections = Correction.Find(exam.Grader.Key, exam.Bank) };
}
