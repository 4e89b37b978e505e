using Tutor.Exams.Papers;
using Tutor.Questions.Files;

namespace Tutor.Exams.Tests.Papers;

public sealed class ExamFileTests
{
    [Fact]
    public void Parse_ReadsEveryField()
    {
        var exam = Exam.Parse(
            """
            ID: 007
            Title: Midterm
            minutes: 90
            paper: Letter
            selfcheck: yes
            url: https://exams.example.edu/bio/
            closes: 2027-03-02 17:00+01:00
            questions:
              - one
              - {use: two, marks: 7.5}
              - {pick: 2, from: [three, four, five]}
            """,
            "exam.yaml"
        );

        Assert.Equal(("007", "Midterm", 90, true, true), (exam.Id, exam.Title, exam.Minutes, exam.LetterPaper, exam.SelfCheck));
        Assert.Equal("https://exams.example.edu/bio", exam.Url);
        Assert.Equal(new DateTime(2027, 3, 2, 16, 0, 0), exam.Closes?.UtcDateTime);
        Assert.Equal(
            [(1, 1, null), (1, 1, 7.5), (3, 2, null)],
            exam.Entries.Select(entry => (entry.From.Count, entry.Pick, entry.Marks))
        );
    }

    [Theory]
    [InlineData("format: 2\nquestions: [a]", "exam.yaml:2: this version of Tutor reads format 1")]
    [InlineData("questoins: [a]", "Did you mean 'questions'?")]
    [InlineData("questions: []", "from 1 to 200 questions")]
    [InlineData("questions: [{pick: 3, from: [a, b]}]", "'pick' must be a whole number from 1 to 2")]
    [InlineData("questions: [{pick: 1, from: [a, a]}]", "each of them once")]
    [InlineData("questions: [{use: a, from: [b]}]", "write a question as ID")]
    [InlineData("questions: [{use: a, marks: -1}]", "'marks' must be above 0")]
    [InlineData("paper: a5\nquestions: [a]", "Use a4 or letter")]
    [InlineData("closes: 2027-03-02 17:00\nquestions: [a]", "an offset from UTC")]
    [InlineData("url: javascript:x\nquestions: [a]", "must be a web address")]
    public void Parse_NamesTheFault(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Exam.Parse("id: x\n" + text, "exam.yaml")).Message);

    [Theory]
    [InlineData("1b", 1)]
    [InlineData("Q1 (B)", 1)]
    [InlineData("Question 1.b", 1)]
    [InlineData("2", 2)]
    [InlineData("1", -1)]
    [InlineData("3a", -1)]
    [InlineData("name", -1)]
    public void PartLabel_IsFoundHoweverItIsTyped(string typed, int place) =>
        Assert.Equal(place, PartLabel.Find(typed, ["1a", "1b", "2a"]));
}
