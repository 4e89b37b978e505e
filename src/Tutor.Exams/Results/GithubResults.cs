using System.Text;
using Tutor.Exams.Grading;

namespace Tutor.Exams.Results;

/// <summary>
/// The line that a step appends to <c>$GITHUB_OUTPUT</c> for GitHub Classroom's reporter: <c>result=</c> and base64 of
/// JSON.
/// </summary>
internal static class GithubResults
{
    public static void Write(Grades grades, bool showAnswers, Stream output)
    {
        // The reporter has no status for "pending", and a part that awaits a person should not fail the run.
        var tests = PartMessage
            .Tests(grades)
            .Select(test => new Test(
                test.Name,
                test.Part.IsPending || test.Part.Score >= test.Part.Max ? "pass" : "fail",
                test.Part.Score,
                PartMessage.Whole(test.Part, showAnswers)
            ))
            .Concat(PartMessage.Troubles(grades).Select(trouble => new Test("Answer file", "error", 0, trouble)))
            .ToList();
        using var result = new MemoryStream();
        Json.Write(result, json =>
        {
            json.WriteNumber("version", 1);
            json.WriteString(
                "status",
                tests.Exists(test => test.Status == "error") ? "error"
                    : tests.Exists(test => test.Status == "fail") ? "fail"
                    : "pass"
            );
            json.WriteNumber("max_score", Points.Sum(grades.Results.Select(graded => graded.Max)));
            json.WriteObjects("tests", tests, test =>
            {
                json.WriteString("name", test.Name);
                json.WriteString("status", test.Status);
                json.WriteNumber("score", test.Score);
                json.WriteString("message", test.Message);
                json.WriteString("test_code", "");
                json.WriteString("filename", "");
                json.WriteNumber("line_no", 0);
                json.WriteNumber("duration", 0);
            });
        });
        output.Write(Encoding.ASCII.GetBytes($"result={Convert.ToBase64String(result.ToArray())}\n"));
    }

    private sealed record Test(string Name, string Status, double Score, string Message);
}
