using System.Text.Json;
using global::Json.Schema;
using Tutor.Exams.Papers;

namespace Tutor.Exams.Tests;

public sealed class SchemaTests
{
    private static readonly JsonSchema ExamSchema = JsonSchema.FromFile(Repository.PathOf("schemas/exam.schema.json"));
    private static readonly JsonSchema SubmissionSchema = JsonSchema.FromFile(
        Repository.PathOf("schemas/submission.schema.json")
    );

    // JSON is also YAML, so one text serves both.
    [Theory]
    [InlineData("""{"id": "a", "questions": ["b", {"use": "c", "marks": 2.5}, {"pick": 1, "from": ["d", "e"]}]}""", true)]
    [InlineData("""{"id": "a", "title": "T", "course": "C", "date": "May", "minutes": 5, "questions": ["b"]}""", true)]
    [InlineData("""{"format": 1, "id": "a", "paper": "letter", "selfCheck": true, "questions": ["b"]}""", true)]
    [InlineData("""{"id": "a", "url": "https://example.edu", "closes": "2027-03-02T17:00Z", "questions": ["b"]}""", true)]
    [InlineData("""{"id": "a", "closes": "2027-03-02T17:00", "questions": ["b"]}""", false)]
    [InlineData("""{"id": "a", "questions": [{"use": "b", "pick": 1}]}""", false)]
    [InlineData("""{"id": "a", "colour": "red", "questions": ["b"]}""", false)]
    [InlineData("""{"questions": ["b"]}""", false)]
    public void ExamSchema_AgreesWithTheReader(string text, bool valid) =>
        Assert.Equal((valid, valid), (Fits(ExamSchema, text), Record.Exception(() => Exam.Parse(text, "f")) is null));

    [Fact]
    public void SubmissionSchema_FitsTheFilesThatAreWritten()
    {
        using var exam = new SmallExam();
        var key = exam.Enrolment("[{use: sum, marks: 5}]\nselfCheck: true").Issue([new("s1")]).Key;
        exam.Folder.SaveAnswerFiles(key, key.Papers[0]);
        Assert.True(Fits(SubmissionSchema, File.ReadAllText(exam.Files.PathOf("exam/handout/answers/s1.json"))));
        Assert.True(Fits(SubmissionSchema, File.ReadAllText(exam.Files.PathOf("exam/private/model-answers/s1.json"))));
        Assert.False(Fits(SubmissionSchema, """{"answers": {"first": "2"}}"""));
    }

    private static bool Fits(JsonSchema schema, string text) => schema.Evaluate(JsonElement.Parse(text)).IsValid;
}
