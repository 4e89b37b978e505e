using Tutor.Exams.Submissions;
using Tutor.Questions.Files;

namespace Tutor.Exams.Tests.Submissions;

public sealed class SelfCheckTests : IDisposable
{
    private static readonly LegacyText Legacy = new(Assert.Fail);

    private readonly SmallExam exam = new();

    public void Dispose() => exam.Dispose();

    [Fact]
    public void Mark_NeedsNoKeyAndKeepsTheExamsMarks()
    {
        var key = exam.Enrolment("[{use: product, marks: 10}]\nselfCheck: true").Issue([new("s1"), new("classmate")]).Key;
        exam.Folder.SaveAnswerFiles(key, key.Papers[0]);
        var text = File.ReadAllText(exam.Files.PathOf("exam/handout/answers/s1.json"));
        var filled = exam.Files.Write(
            "s1.json",
            text.Replace("\"1a\": \"\"", $"\"1a\": {3 * SmallExam.Value(key.Papers[0], 0, "a")}")
        );

        Assert.Equal(10, SelfCheck.Mark(filled, Legacy).Results.Single().Score);
        Assert.DoesNotContain(key.Secret, text);
        Assert.DoesNotContain("classmate", text);
    }

    [Fact]
    public void Grade_TrustsTheKeyAlone()
    {
        var paper = exam.Enrolment("[product]").Issue([new("practice")]).Key.Papers[0];
        var path = exam.Files.PathOf("in/practice.json");
        SelfCheck.Save(path, paper.Questions);
        var text = File.ReadAllText(path).Replace("3*a", "1").Replace("\"1a\": \"\"", "\"1a\": 1");
        File.WriteAllText(path, text.Replace("\"exam\": \"practice\"", "\"exam\": \"quiz\""));

        Assert.Equal(4, SelfCheck.Mark(path, Legacy).Results.Single().Score);
        Assert.Equal(0, exam.Grade().Results.Single().Score);
    }

    [Theory]
    [InlineData("", "does not carry its questions")]
    [InlineData(""", "questions": 3""", "damaged")]
    [InlineData(""", "questions": [{"template": "id: x", "parameters": {}}]""", "damaged")]
    public void Mark_SaysWhyItCannot(string questions, string message)
    {
        var path = exam.Files.Write("a.json", "{\"answers\": {}" + questions + "}");
        Assert.Contains(message, Assert.Throws<InputException>(() => SelfCheck.Mark(path, Legacy)).Message);
    }

    [Fact]
    public void SaveAnswerFiles_LeavesAFileThatWasTypedInto()
    {
        var key = exam.Issue("s1");
        var path = exam.Files.Write("exam/handout/answers/s1.json", """{"answers": {"1a": 7}}""");
        exam.Folder.SaveAnswerFiles(key, key.Papers[0]);
        Assert.Equal("7", Submission.Read(path).Answers.Single().Text);
    }
}
