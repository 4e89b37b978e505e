using System.Text.Json;
using Tutor.Exams.Grading;
using Tutor.Marking;

namespace Tutor.Exams.Results;

internal static class JsonResults
{
    public static void Write(Grades grades, bool showAnswers, Stream output) => Json.Write(output, json =>
        {
            json.WriteNumber("format", Json.Format);
            json.WriteString("exam", grades.Exam);
            json.WriteObjects("results", grades.Results, result =>
            {
                json.WriteString("student", result.Student.Id);
                json.WriteNumber("score", result.Score);
                json.WriteNumber("max", result.Max);
                json.WriteNumber("pending", result.Pending);
                json.WriteObjects("parts", result.Parts, part => WritePart(json, part, showAnswers));
            });
            WriteIds(json, "absent", grades, Status.Absent);
            WriteIds(json, "ungraded", grades, Status.Ungraded);
            json.WriteObjects("problems", grades.Problems, problem =>
            {
                json.WriteString("file", problem.File);
                if (problem.Line is { } line)
                {
                    json.WriteNumber("line", line);
                }

                json.WriteString("message", problem.Message);
            });
            if (grades.Changes is { } changes)
            {
                json.WriteObjects("changes", changes, change =>
                {
                    json.WriteString("student", change.Student);
                    json.WriteString("part", change.After.Label);
                    json.WriteNumber("before", change.Before.Score);
                    json.WriteNumber("after", change.After.Score);
                });
            }
        });

    private static void WritePart(Utf8JsonWriter json, PartResult part, bool showAnswers)
    {
        json.WriteString("part", part.Label);
        json.WriteString("type", part.Type);
        json.WriteString("verdict", part.Verdict.Name());
        json.WriteNumber("score", part.Score);
        json.WriteNumber("max", part.Max);
        json.WriteString("given", part.Given);
        json.WriteString("readAs", part.ReadAs);
        json.WriteString("feedback", part.Feedback);
        if (part.Reviewed)
        {
            json.WriteBoolean("reviewed", true);
        }

        if (showAnswers && part.ModelAnswer.Length > 0)
        {
            json.WriteString("answer", part.ModelAnswer);
        }
    }

    private static void WriteIds(Utf8JsonWriter json, string name, Grades grades, Status status)
    {
        json.WriteStartArray(name);
        foreach (var student in grades.With(status))
        {
            json.WriteStringValue(student.Id);
        }

        json.WriteEndArray();
    }
}
