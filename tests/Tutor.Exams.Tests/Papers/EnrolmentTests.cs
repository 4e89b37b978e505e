using Tutor.Exams.Papers;
using Tutor.Exams.Rosters;
using Tutor.Questions.Files;

namespace Tutor.Exams.Tests.Papers;

public sealed class EnrolmentTests : IDisposable
{
    private readonly SmallExam exam = new();

    public void Dispose() => exam.Dispose();

    [Fact]
    public void Issue_GivesAPaperThatDependsOnNobodyElseAndNoOtherQuestion()
    {
        using var other = new SmallExam();
        var alone = other.Enrolment("[product]").Issue([new("s2")]).Key.Papers[0];
        var inClass = exam.Issue("s1", "s2", "s3").Papers;
        Assert.Equal(SmallExam.Value(alone, 0, "a"), SmallExam.Value(inClass[1], 1, "a"));
        Assert.Equal(3, inClass.DistinctBy(paper => paper.Fingerprint).Count());
    }

    [Fact]
    public void Issue_AddsLateStudentsFromTheKeysOwnTemplates()
    {
        var before = exam.Issue("007", "s2").Papers;
        exam.Files.Write("bank/product.yaml", SmallExam.Product.Replace("3*a", "5*a"));

        var (key, added) = (exam.Enrolment() with { Secret = null }).Issue([new("late"), new("7")]);

        Assert.Equal(1, added);
        Assert.Equal(["007", "s2", "late"], key.Papers.Select(paper => paper.Student.Id));
        Assert.Equal(before.Select(paper => paper.Fingerprint), key.Papers.Take(2).Select(paper => paper.Fingerprint));
        Assert.Equal($"{3 * SmallExam.Value(key.Papers[2], 1, "a")}", key.Papers[2].Questions[1].Issued.Parts[0].Typed);
        Assert.Collection(
            exam.Warnings,
            warning => Assert.Contains("product has changed", warning),
            warning => Assert.Contains("7 as 007", warning),
            warning => Assert.Contains("keep their papers (1): s2", warning)
        );
    }

    [Theory]
    [InlineData("[sum]", null, "other questions")]
    [InlineData("[sum, {use: product, marks: 9}]", null, "other questions or marks")]
    [InlineData("[sum, product]", "another-secret-987654321", "another secret")]
    public void Issue_ChangesIssuedPapersOnlyByForceAndKeepsTheOldKey(string questions, string? secret, string message)
    {
        exam.Issue("s1");
        var key = File.ReadAllText(exam.Folder.Key);
        var changed = exam.Enrolment(questions) with { Secret = secret };

        Assert.Contains(message, Assert.Throws<InputException>(() => changed.Issue([new("s1")])).Message);
        Assert.Equal(key, File.ReadAllText(exam.Folder.Key));

        (changed with { Force = true }).Issue([new("s1")]);
        Assert.NotEqual(key, File.ReadAllText(exam.Folder.Key));
        Assert.Equal(key, File.ReadAllText(exam.Files.PathOf("exam/private/earlier/key-1.json")));
    }

    [Fact]
    public void Issue_DrawsEveryChoiceFromAPoolAtTheSameMarks()
    {
        var papers = exam.Enrolment("[{pick: 1, from: [sum, product], marks: 10}]").Issue(Roster.Numbered(200)).Key.Papers;
        Assert.InRange(papers.Count(paper => paper.Questions[0].Template.Id == "sum"), 70, 130);
        Assert.All(papers, paper =>
            Assert.Equal(
                paper.Questions[0].Template.Id == "sum" ? [3.33, 1.67, 5] : [10],
                Assert.Single(paper.Questions).PartMarks()
            )
        );
    }

    [Fact]
    public void Issue_DrawsARepeatedTemplateAfresh()
    {
        var paper = exam.Enrolment("[product, product]").Issue([new("s1")]).Key.Papers[0];
        Assert.NotEqual(SmallExam.Value(paper, 0, "a"), SmallExam.Value(paper, 1, "a"));
    }

    [Theory]
    [InlineData("[{from: [sum, product]}]", "quiz.yaml:2: the questions in this pool carry different marks (sum 6, product 4)")]
    [InlineData("[prodcut]", "quiz.yaml:2: ")]
    public void Issue_NamesTheLineAndWritesNothing(string questions, string message)
    {
        Assert.StartsWith(message, Assert.Throws<InputException>(() => exam.Enrolment(questions).Issue([new("s1")])).Message);
        Assert.False(Directory.Exists(exam.Folder.Root));
    }

    [Theory]
    [InlineData("spring")]
    [InlineData("quiz-2027-autumn")]
    [InlineData("aaaaaaaaaaaaaaaaaaaaaaaa")]
    public void Issue_WarnsOfAGuessableSecret(string secret)
    {
        (exam.Enrolment() with { Secret = secret }).Issue([new("s1")]);
        Assert.Contains("easy to guess", Assert.Single(exam.Warnings));
    }

    [Fact]
    public void Token_IsAKeyedHashThatFindsItsOwnPaper()
    {
        var key = exam.Issue("s1", "s2");

        // Python's hmac.new(b"0123456789abcdefgh", b"link\nquiz\ns2", "sha256"), the low five bits of each of 20 bytes.
        Assert.Equal("/exam/xc8dh1dzec8v16nn781x", key.Link(key.Papers[1]));
        Assert.Equal("s2", ExamKey.Read(exam.Folder.Key).FindByToken(key.Token(key.Papers[1]))?.Student.Id);
        Assert.Null(key.FindByToken("s2"));
    }

    [Theory]
    [InlineData("\"format\": 1", "\"format\": 2", "format 1, not 2")]
    [InlineData("\"papers\"", "\"pupers\"", "damaged")]
    [InlineData("\"id\":\"legs\"", "\"id\":\"arms\"", "damaged")]
    [InlineData("]\n}", "", "damaged")]
    public void Key_IsRefusedWhenDamaged(string old, string replacement, string message)
    {
        exam.Issue("s1");
        File.WriteAllText(exam.Folder.Key, File.ReadAllText(exam.Folder.Key).Replace(old, replacement));
        Assert.Contains(message, Assert.Throws<InputException>(() => ExamKey.Read(exam.Folder.Root)).Message);
    }
}
