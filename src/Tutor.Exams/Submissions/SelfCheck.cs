using System.Text.Json;
using Tutor.Exams.Grading;
using Tutor.Exams.Papers;
using Tutor.Exams.Rosters;
using Tutor.Questions.Files;
using Tutor.Questions.Templates;
using Tutor.Questions.Variants;

namespace Tutor.Exams.Submissions;

/// <summary>An answer file that carries its own templates and values, so that it can be marked without a key.</summary>
public static class SelfCheck
{
    private const string Practice = "practice";

    /// <summary>Writes a blank answer file for questions that belong to no exam.</summary>
    public static void Save(string path, IReadOnlyList<ExamQuestion> questions) =>
        Save(path, Practice, IssuedPaper.Of(new Student(Practice), questions));

    public static Grades Mark(string path, LegacyText legacy)
    {
        var submission = Submission.Read(path, legacy);
        if (submission.Questions.IsEmpty)
        {
            throw new InputException(
                "this file does not carry its questions, so only the lecturer can mark it. "
                    + "Checking needs a practice sheet, or an exam with 'selfCheck: true'.",
                path
            );
        }

        var paper = IssuedPaper.Of(new Student(Excerpt.Of(submission.Student ?? Practice, 200)), Questions(submission, path));
        var sorted = SortedAnswers.Of(submission, paper);
        var exam = submission.Exam ?? Practice;
        return new Grades(
            exam,
            exam,
            [new Standing(paper.Student, Status.Graded, paper.Mark(sorted.Answers))],
            [.. sorted.Faults.Select(fault => new Problem(path, null, fault))]
        );
    }

    internal static void Save(string path, string exam, IssuedPaper paper) =>
        AtomicFile.Write(path, stream => Json.Write(stream, json => Write(json, exam, paper)));

    private static void Write(Utf8JsonWriter json, string exam, IssuedPaper paper)
    {
        paper.Blank(exam).WriteMembers(json);
        json.WriteObjects("questions", paper.Questions, question =>
        {
            KeyFile.WriteValues(json, question);
            json.WritePropertyName("template");
            json.WriteRawValue(TypedJson.Quote(question.Template.Source));
        });
    }

    private static ExamQuestion Question(JsonElement question)
    {
        var template = Template.Parse(question.Text("template"), "template");
        var marks = question.TryGetProperty("marks", out var given) ? given.GetDouble() : (double?)null;
        return marks is <= 0 or > ExamFile.MaxMarks
            ? throw new FormatException()
            : new ExamQuestion(template, Variant.With(template, question.GetProperty("parameters").Strings()).Issue(), marks);
    }

    private static List<ExamQuestion> Questions(Submission submission, string path)
    {
        const string Cure = "Copy your answers into a fresh answer file, and leave its 'questions' as they are.";
        try
        {
            using var document = JsonDocument.Parse(submission.Questions, new JsonDocumentOptions { AllowTrailingCommas = true });
            return document.RootElement.GetArrayLength() is 0 or > ExamFile.MaxQuestions
                ? throw new FormatException()
                : Cores.Map(document.RootElement.EnumerateArray(), Question);
        }
        catch (Exception error) when (Json.IsMisshapen(error) || error is InputException)
        {
            throw new InputException(
                $"the questions in this file are damaged{(error is InputException ? $" ({error.Message})" : "")}. {Cure}",
                path
            );
        }
    }
}
