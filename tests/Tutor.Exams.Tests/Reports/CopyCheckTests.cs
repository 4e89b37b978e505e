using Tutor.Exams.Reports;

namespace Tutor.Exams.Tests.Reports;

public sealed class CopyCheckTests
{
    [Fact]
    public void Find_NamesTheClassmateAndTheChance()
    {
        using var exam = new SmallExam();
        var papers = exam.Issue([.. Enumerable.Range(0, 21).Select(number => $"s{number}")]).Papers;
        exam.Send("s0.json", "", SmallExam.Right(papers[0]));
        exam.Send("s1.json", "", SmallExam.Right(papers[7]));
        exam.Send("s2.json", "", "\"1a\": 0.5, \"2a\": 1");

        var found = Assert.Single(CopyCheck.Find(exam.Grade()));

        Assert.Equal(("s1", "s7"), (found.Student.Id, found.Classmate.Id));
        Assert.Equal(["1a", "1b", "2a"], found.Parts.Select(part => part.Label));

        // Each of two questions fits 1 of the 20 other papers, so 20 classmates give 20 / 400 such matches on average.
        Assert.Equal(1 - Math.Exp(-0.05), found.Chance, 1e-7);
    }

    [Fact]
    public void AnswerValue_WorksOutANumber() => Assert.Equal("63.4", AnswerValue.OfNumber("180*atan(2)/pi"));

    [Theory]
    [InlineData("{(0, 0), (25/3, 2)}", "(0,0),(8.333,2.00)")]
    [InlineData("[1, 2]", "(1,2)")]
    [InlineData("2*x + 0.5", "2x+1/2")]
    public void AnswerValue_IgnoresHowAnAnswerIsTyped(string one, string other) =>
        Assert.Equal(AnswerValue.Of(one), AnswerValue.Of(other));
}
