using System.Text;
using System.Text.Json;
using Tutor.Questions.Files;
using Tutor.Questions.Templates;

namespace Tutor.Exams.Papers;

/// <summary>The stored form of a key. Every later release must read what this one writes.</summary>
internal static class KeyFile
{
    private const long MaxBytes = 1L << 30;

    public static void Save(ExamKey key, string path) =>
        AtomicFile.Write(path, stream => Json.Write(stream, json => Write(json, key)), durable: true);

    public static ExamKey Read(string path)
    {
        var bytes = TextFile.ReadBytes(path, MaxBytes);
        try
        {
            // Tutor writes plain UTF-8, and decoding a large key first would treble the memory it takes.
            using var document = JsonDocument.Parse(
                bytes is [(byte)'{', not 0, ..] ? bytes : Encoding.UTF8.GetBytes(TextFile.Decode(bytes, path))
            );
            return Read(document.RootElement, path);
        }
        catch (Exception error) when (Json.IsMisshapen(error))
        {
            throw new InputException(
                "this is not a key, or it is damaged. "
                    + "Name the folder that 'tutor generate' wrote, or restore its private/key.json.",
                path,
                (int?)(error as JsonException)?.LineNumber + 1
            );
        }
    }

    private static ExamKey Read(JsonElement root, string path)
    {
        if (root.GetProperty("format").GetInt32() is not Json.Format and var format)
        {
            throw new InputException($"this version of Tutor reads keys of format 1, not {format}. Update Tutor.", path);
        }

        var secret = root.Text("secret");
        var templates = root.GetProperty("templates")
            .Strings()
            .ToDictionary(
                template => template.Key,
                template => Template.Parse(template.Value, $"{path} (template {template.Key})")
            );
        var exam = Exam.Parse(root.GetProperty("exam").Text("source"), $"{path} (exam)");
        var papers = Cores.Map(root.GetProperty("papers").EnumerateArray(), new PaperReader(templates).Read);
        return papers.DistinctBy(paper => paper.Student.Id, StringComparer.OrdinalIgnoreCase).Count() == papers.Count
            ? new ExamKey(secret, exam, templates, papers)
            : throw new FormatException();
    }

    private static void Write(Utf8JsonWriter json, ExamKey key)
    {
        json.WriteNumber("format", Json.Format);
        json.WriteString("secret", key.Secret);
        json.WriteStartObject("exam");
        json.WriteString("id", key.Exam.Id);
        json.WriteString("source", key.Exam.Source);
        json.WriteEndObject();
        json.WriteStrings(
            "templates",
            key.Templates.Select(template => KeyValuePair.Create(template.Key, template.Value.Source))
        );

        // A paper to a line keeps the file small, and a late enrolment shows as added lines.
        json.WriteStartArray("papers");
        var line = new MemoryStream();
        foreach (var paper in key.Papers)
        {
            line.SetLength(0);
            line.Write("\n    "u8);
            using (var compact = new Utf8JsonWriter(line, Json.Compact))
            {
                WritePaper(compact, paper);
            }

            json.WriteRawValue(line.ToArray(), skipInputValidation: true);
            json.Flush();
        }

        json.WriteEndArray();
    }

    private static void WritePaper(Utf8JsonWriter json, IssuedPaper paper)
    {
        json.WriteStartObject();
        json.WriteString("student", paper.Student.Id);
        json.WriteString("name", paper.Student.Name);
        json.WriteStrings("details", paper.Student.Details);
        json.WriteString("paper", paper.Fingerprint);
        json.WriteObjects("questions", paper.Questions, question =>
        {
            json.WriteString("template", question.Template.Id);
            WriteValues(json, question);
            json.WriteObjects("parts", question.Issued.Parts, part =>
            {
                json.WriteString("id", part.Id);
                json.WriteString("answer", part.Answer);
                json.WriteString("typed", part.Typed);
                if (part.Fields is not null)
                {
                    json.WriteStrings("fields", part.Fields);
                }
            });
        });
        json.WriteEndObject();
    }

    /// <summary>The members that a key and a self-check file have in common.</summary>
    public static void WriteValues(Utf8JsonWriter json, ExamQuestion question)
    {
        if (question.Marks is { } marks)
        {
            json.WriteNumber("marks", marks);
        }

        json.WriteStrings("parameters", question.Issued.Parameters);
    }
}
