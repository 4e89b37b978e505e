using Tutor.Exams.Grading;

namespace Tutor.Exams.Results;

/// <summary>The <c>results.json</c> of a Gradescope autograder.</summary>
internal static class GradescopeResults
{
    public static void Write(Grades grades, bool showAnswers, bool visibleAtOnce, Stream output) => Json.Write(output, json =>
        {
            json.WriteNumber("score", Points.Sum(grades.Results.Select(result => result.Score)));

            // Students see this whatever the tests' visibility, so they can mend a broken file before the deadline.
            json.WriteString(
                "output",
                string.Join('\n', PartMessage.Troubles(grades).DefaultIfEmpty("Your answer file was read."))
            );
            json.WriteString("output_format", "text");
            json.WriteObjects("tests", PartMessage.Tests(grades), test =>
            {
                json.WriteString("name", test.Name);
                json.WriteString("name_format", "text");
                json.WriteString("number", test.Part.Label);
                json.WriteNumber("score", test.Part.Score);
                json.WriteNumber("max_score", test.Part.Max);
                json.WriteString("status", test.Part.Score >= test.Part.Max ? "passed" : "failed");
                json.WriteString("output", PartMessage.Whole(test.Part, showAnswers));
                json.WriteString("output_format", "text");
                json.WriteString("visibility", visibleAtOnce ? "visible" : "after_published");
            });
        });
}
