using System.Text;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using MiniExcelLibs;
using Tutor.Exams.Results;

namespace Tutor.Exams.Tests.Results;

public sealed class ResultWriterTests
{
    [Theory]
    [InlineData(ResultFormat.Text)]
    [InlineData(ResultFormat.Json)]
    [InlineData(ResultFormat.Junit)]
    [InlineData(ResultFormat.Gradescope)]
    [InlineData(ResultFormat.Github)]
    public void Write_ShowsModelAnswersOnlyWhenAsked(ResultFormat format)
    {
        Assert.DoesNotContain("31337", Write(new(format)));
        Assert.Contains("31337", Write(new(format) { ShowAnswers = true }));
        Assert.DoesNotContain('\u0007', Write(new(format)));
    }

    [Fact]
    public void Json_SeparatesResultsAbsencesAndProblems()
    {
        var json = JsonNode.Parse(Write(new(ResultFormat.Json)))!;
        var result = Assert.Single(json["results"]!.AsArray())!;
        Assert.Equal("00417 2 8 3", $"{result["student"]} {result["score"]} {result["max"]} {result["pending"]}");
        Assert.Equal(SampleGrades.Hostile, $"{result["parts"]![1]!["given"]}");
        Assert.Equal("00418 00419 00419.json", $"{json["absent"]![0]} {json["ungraded"]![0]} {json["problems"]![0]!["file"]}");
    }

    [Fact]
    public void Csv_LeavesAbsentCellsEmptyAndDisarmsFormulas() =>
        Assert.Equal(
            [
                "student,name,status,score,max,pending,percent,1a,1b,2a",
                "00417,\"'=cmd|'<b>&{{ 1 + 1 }} ;=2\",graded,2,8,3,25,2,0,review",
                "00418,,absent,,,,,,,",
                "00419,,ungraded,,,,,,,",
                "",
            ],
            Write(new(ResultFormat.Csv)).Split("\r\n")
        );

    [Fact]
    public void Junit_CountsEachOutcome()
    {
        var root = XDocument.Parse(Write(new(ResultFormat.Junit))).Root!;
        Assert.Equal(["midterm", "5", "1", "1", "2"], root.Attributes().Select(attribute => attribute.Value));
        Assert.Equal(
            ["system-out", "failure", "skipped", "skipped", "error"],
            root.Descendants("testcase").Elements().Select(outcome => outcome.Name.LocalName)
        );
    }

    [Theory]
    [InlineData(false, "after_published")]
    [InlineData(true, "visible")]
    public void Gradescope_ScoresEveryTest(bool atOnce, string visibility)
    {
        var json = JsonNode.Parse(Write(new(ResultFormat.Gradescope) { VisibleAtOnce = atOnce }))!;
        Assert.Equal(2, (double)json["score"]!);
        Assert.Contains("00419.json:3", $"{json["output"]}");
        Assert.Equal(
            [$"1a 2/2 passed {visibility}", $"1b 0/3 failed {visibility}", $"2a 0/3 failed {visibility}"],
            json["tests"]!
                .AsArray()
                .Select(test => $"{test!["number"]} {test["score"]}/{test["max_score"]} {test["status"]} {test["visibility"]}")
        );
    }

    [Fact]
    public void Github_ScoresEveryTest()
    {
        var json = JsonNode.Parse(Write(new(ResultFormat.Github)))!;
        Assert.Equal("1 error 8", $"{json["version"]} {json["status"]} {json["max_score"]}");
        Assert.Equal(
            ["pass 2", "fail 0", "pass 0", "error 0"],
            json["tests"]!.AsArray().Select(test => $"{test!["status"]} {test["score"]}")
        );
    }

    [Fact]
    public void Gradebook_WritesWhatMoodleCanvasAndExcelRead()
    {
        using var folder = new ScratchFolder();
        Gradebook.Save(SampleGrades.Class, folder.Root);

        Assert.Equal(
            ["ID number,Username,Email address,Midterm", "00417,,z@example.edu,2"],
            File.ReadAllLines(folder.PathOf("moodle.csv"))
        );
        var canvas = File.ReadAllLines(folder.PathOf("canvas.csv"));
        Assert.Equal(["Student,ID,SIS User ID,SIS Login ID,Section,Midterm", "Points Possible,,,,,8"], canvas[..2]);
        Assert.EndsWith("\",9001,00417,,,2", canvas[2]);
        var rows = MiniExcel
            .Query(folder.PathOf("gradebook.xlsx"), useHeaderRow: true)
            .Cast<IDictionary<string, object?>>()
            .ToList();
        Assert.Equal(["00417", 2.0, "absent", null], [rows[0]["student"], rows[0]["score"], rows[1]["status"], rows[1]["score"]]);
        using var workbook = System.IO.Compression.ZipFile.OpenRead(folder.PathOf("gradebook.xlsx"));
        var cells = XDocument.Load(workbook.GetEntry("xl/worksheets/sheet1.xml")!.Open()).Descendants();
        Assert.DoesNotContain(cells, element => element.Name.LocalName == "f");
    }

    private static string Write(ResultWriter writer)
    {
        var output = new MemoryStream();
        writer.Write(SampleGrades.Class, output);
        var text = Encoding.UTF8.GetString(output.ToArray());
        return writer.Format == ResultFormat.Github
            ? Encoding.UTF8.GetString(Convert.FromBase64String(text["result=".Length..]))
            : text;
    }
}
