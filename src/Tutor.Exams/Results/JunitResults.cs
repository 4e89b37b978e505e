using System.Text;
using System.Xml;
using System.Xml.Linq;
using Tutor.Exams.Grading;
using Tutor.Questions.Files;

namespace Tutor.Exams.Results;

/// <summary>
/// A suite a student and a case a part. Lost marks fail, pending parts and absences are skipped, problems are errors.
/// </summary>
internal static class JunitResults
{
    public static void Write(Grades grades, bool showAnswers, Stream output)
    {
        var parts = grades.Results.SelectMany(result => result.Parts);
        var absent = grades.With(Status.Absent).ToList();
        var absences = absent.Select(student => Case("absent", student.Id, Outcome("skipped", "Sent nothing.")));
        var problems = grades.Problems.Select(problem => Case("problems", problem.File, Outcome("error", $"{problem}")));
        var suites = grades
            .Results.Select(result => Suite(result.Student.Id, Cases(result, showAnswers), Totals(result)))
            .Concat([Suite("absent", absences), Suite("problems", problems)])
            .Where(suite => suite.HasElements);
        var counts = Counts(
            parts.Count() + absent.Count + grades.Problems.Count,
            parts.Count(Fails),
            grades.Problems.Count,
            parts.Count(part => part.IsPending) + absent.Count
        );
        var settings = new XmlWriterSettings
        {
            Indent = true,
            Encoding = new UTF8Encoding(false),
            NewLineChars = "\n",
        };
        using (var xml = XmlWriter.Create(output, settings))
        {
            new XStreamingElement("testsuites", Text("name", grades.Exam), counts, suites).Save(xml);
        }

        output.WriteByte((byte)'\n');
    }

    private static bool Fails(PartResult part) => !part.IsPending && part.Score < part.Max;

    private static XElement Suite(string name, IEnumerable<XElement> tests, XElement? properties = null)
    {
        var cases = tests.ToList();
        int Count(string outcome) => cases.Elements(outcome).Count();
        return new(
            "testsuite",
            Text("name", name),
            Counts(cases.Count, Count("failure"), Count("error"), Count("skipped")),
            properties,
            cases
        );
    }

    private static XElement Totals(StudentResult result) =>
        new("properties", Property("score", result.Score), Property("max", result.Max), Property("pending", result.Pending));

    private static XElement Property(string name, double value) =>
        new("property", Text("name", name), new XAttribute("value", value));

    private static IEnumerable<XElement> Cases(StudentResult result, bool showAnswers) =>
        result.Parts.Select(part =>
        {
            var message = PartMessage.Whole(part, showAnswers);
            return Case(
                result.Student.Id,
                part.Label,
                part.IsPending || Fails(part)
                    ? Outcome(part.IsPending ? "skipped" : "failure", PartMessage.Headline(part), message)
                    : new XElement("system-out", message)
            );
        });

    private static XElement Case(string suite, string name, XElement outcome) =>
        new("testcase", Text("classname", suite), Text("name", name), new XAttribute("time", 0), outcome);

    private static XElement Outcome(string kind, string message, string? detail = null) =>
        new(kind, Text("message", message), detail);

    private static XAttribute[] Counts(int tests, int failures, int errors, int skipped) =>
        [new("tests", tests), new("failures", failures), new("errors", errors), new("skipped", skipped)];

    private static XAttribute Text(string name, string value) => new(name, Excerpt.Of(value, 2000));
}
