using Tutor.Exams.Submissions;
using Tutor.Questions.Files;

namespace Tutor.Exams.Tests.Submissions;

public sealed class SubmissionReaderTests
{
    [Theory]
    [InlineData("""{"format": 1, "student": "00417", "answers": {"1a": "2x"}}""")]
    [InlineData("""{"Answers": {"1a": "2x",}, "STUDENT": " 00417 ", "Format": "1",}""")]
    [InlineData("// it's \"mine\n{\"student\": \"00417\", /* \" */ \"answers\": {\"1a\": \"2x\"}} // done")]
    [InlineData("{“student”:\u00A0“00417”,\n\"answers\": {\"1a\": \"2x”\n}}")]
    [InlineData("{\"student_id\": 00417, \"note\": [{}], \"1a\": 2x // mine\n}")]
    public void Parse_ReadsJsonAsPeopleTypeIt(string text)
    {
        var submission = SubmissionReader.Parse(text, "f");
        Assert.Equal("00417", submission.Student);
        Assert.Equal([new Answer("1a", "2x")], submission.Answers);
    }

    [Theory]
    [InlineData("""0.920""", "0.920")]
    [InlineData("""[[1, "1/2"], [3e2, -4]]""", "[[1, 1/2], [3e2, -4]]")]
    [InlineData("""[]""", "[]")]
    [InlineData("""null""", "")]
    [InlineData("""1/2""", "1/2")]
    [InlineData("""  "\frac{1}{2}"  """, @"\frac{1}{2}")]
    [InlineData("""  "\\frac{1}{2}"  """, @"\frac{1}{2}")]
    [InlineData("""  "2\times\theta"  """, @"2\times\theta")]
    [InlineData("""  "\beta \nu \rho"  """, @"\beta \nu \rho")]
    [InlineData("""  "\left(\sqrt{2}\right) \upsilon"  """, @"\left(\sqrt{2}\right) \upsilon")]
    [InlineData("""  "\begin{pmatrix}1\\2\end{pmatrix}"  """, @"\begin{pmatrix}1\\2\end{pmatrix}")]
    [InlineData("""  "1 2\n3 4\t\u03c0 // \"x\""  """, "1 2\n3 4\tπ // \"x\"")]
    [InlineData("""  "a “node”"  """, "a “node”")]
    public void Parse_GivesTheAnswerAsTyped(string json, string text) =>
        Assert.Equal(text, SubmissionReader.Parse("{\"answers\": {\"1a\": " + json + "}}", "f").Answers[0].Text);

    [Theory]
    [InlineData("{\"answers\": {\n\"1a\": 0,5}}", "f:2: this is not valid JSON at or just before '\"1a\": 0,5}}'")]
    [InlineData("{\"answers\": {}} {\"answers\": {}}", "not valid JSON")]
    [InlineData("{\"answers\": {\"1a\": \"\\ud800\"}}", "half a character")]
    [InlineData("[1]", "not a submission")]
    [InlineData(" \n", "empty")]
    [InlineData("""{"student": "a"}""", "no 'answers'")]
    [InlineData("""{"format": 2, "answers": {}}""", "reads format 1, not '2'")]
    [InlineData("""{"student": "a", "Student": "b", "answers": {}}""", "'student' is given twice")]
    public void Parse_NamesTheFault(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => SubmissionReader.Parse(text, "f")).Message);

    [Fact]
    public void Parse_SurvivesDeepNesting()
    {
        var deep = new string('[', 200_000) + new string(']', 200_000);
        Assert.Equal("2", SubmissionReader.Parse($$$"""{"answers": {"1a": {{{deep}}}, "1b": 2}}""", "f").Answers[1].Text);
    }

    [Fact]
    public void Save_ReadsBackWhateverTheAnswerIs()
    {
        using var folder = new ScratchFolder();
        string[] pieces = ["\\", "\"", "frac", "\n", "\t", "\f", "\b", "u", "”", "//", "```", "begin", "heta", "é", " "];
        var texts = RandomText.From(pieces, 6, 2000);
        var submission = new Submission("e", "s", null, [.. texts.Select((text, index) => new Answer($"{index}", text))]);
        submission.Save(folder.PathOf("s.json"));
        Assert.Equal(submission.Answers, Submission.Read(folder.PathOf("s.json")).Answers);
    }

    [Fact]
    public void Parse_ThrowsNothingElseOnAnyText()
    {
        string[] pieces =
        [
            "{",
            "}",
            "[",
            "]",
            "\"",
            "\\",
            ":",
            ",",
            "\"answers\":{",
            "\"1a\":",
            "1",
            "/*",
            "*/",
            "//",
            "\n",
            "“",
            "\\u",
        ];
        Assert.All(RandomText.From(pieces, 12, 5000), text =>
            Assert.True(Record.Exception(() => SubmissionReader.Parse("{" + text, "f")) is null or InputException)
        );
    }
}
