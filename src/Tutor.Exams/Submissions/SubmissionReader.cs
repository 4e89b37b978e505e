using System.Text;
using System.Text.Json;
using Tutor.Exams.Papers;
using Tutor.Exams.Tables;
using Tutor.Questions.Files;

namespace Tutor.Exams.Submissions;

/// <summary>Reads a submission token by token, so that a repeated part is seen and a number keeps its digits.</summary>
internal static class SubmissionReader
{
    private const string Shape = """It should look like {"student": "00417", "answers": {"1a": "2x"}}.""";

    // Nesting is the marker's to refuse, one answer at a time; nothing here recurses.
    private static readonly JsonReaderOptions Options = new() { AllowTrailingCommas = true, MaxDepth = int.MaxValue };

    public static Submission Parse(string text, string file)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            throw new InputException($"the file is empty. {Shape}", file);
        }

        var bytes = Encoding.UTF8.GetBytes(TypedJson.Mend(text));
        var reader = new Utf8JsonReader(bytes, Options);
        try
        {
            var submission = Members(ref reader, bytes, file);
            reader.Read();
            return submission;
        }
        catch (JsonException error)
        {
            var line = (int)(error.LineNumber ?? 0);
            var typed = text.Split('\n').ElementAtOrDefault(line) ?? "";
            var near = Excerpt.Of(string.Concat(typed.EnumerateRunes().Skip((int)(error.BytePositionInLine ?? 0) - 40)).Trim());
            throw new InputException(
                $"this is not valid JSON{(near.Length > 0 ? $" at or just before '{near}'" : "")}. "
                    + "Put each answer in double quotes on one line, put commas between answers, and close every bracket.",
                file,
                line + 1
            );
        }
        catch (InvalidOperationException)
        {
            var line = 1 + bytes.AsSpan(0, (int)reader.TokenStartIndex).Count((byte)'\n');
            throw new InputException("a \\u escape here is half a character. Retype the text.", file, line);
        }
    }

    private static Submission Members(ref Utf8JsonReader reader, byte[] bytes, string file)
    {
        if (!reader.Read() || reader.TokenType != JsonTokenType.StartObject)
        {
            throw new InputException($"this is not a submission. {Shape}", file);
        }

        var heading = new Dictionary<string, string>();
        List<Answer>? answers = null;
        ReadOnlyMemory<byte> questions = default;
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var name = Heading.Key(reader.GetString()!) switch
            {
                "studentid" => "student",
                "examid" => "exam",
                var key => key,
            };
            reader.Read();
            if (name == "answers" && reader.TokenType == JsonTokenType.StartObject)
            {
                ReadAnswers(ref reader, answers ??= []);
            }
            else if (name is "format" or "exam" or "student" or "paper" or "handedin")
            {
                var value = Heading.Narrow(Value(ref reader));
                if (value.Length > 0 && !heading.TryAdd(name, value) && heading[name] != value)
                {
                    throw new InputException($"'{name}' is given twice, with different values. Remove one.", file);
                }
            }
            else if (PartLabel.Read(name) is not null)
            {
                (answers ??= []).Add(new Answer(name, Value(ref reader)));
            }
            else
            {
                var start = (int)reader.TokenStartIndex;
                reader.Skip();
                questions = name == "questions" ? bytes.AsMemory(start..(int)reader.BytesConsumed) : questions;
            }
        }

        if (heading.TryGetValue("format", out var format) && !(double.TryParse(format, out var number) && number == Json.Format))
        {
            throw new InputException(
                $"this version of Tutor reads format 1, not '{Excerpt.Of(format)}'. Correct it or update Tutor.",
                file
            );
        }

        return new Submission(
            heading.GetValueOrDefault("exam"),
            heading.GetValueOrDefault("student"),
            heading.GetValueOrDefault("paper"),
            answers ?? throw new InputException($"there is no 'answers' object. {Shape}", file)
        )
        {
            HandedIn = DateTimeOffset.TryParse(heading.GetValueOrDefault("handedin"), out var time) ? time : null,
            Questions = questions,
        };
    }

    private static void ReadAnswers(ref Utf8JsonReader reader, List<Answer> answers)
    {
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var part = reader.GetString()!;
            reader.Read();
            var doubt =
                reader.TokenType == JsonTokenType.StartObject
                    ? "The answer is a JSON object, not text, a number or a list."
                    : null;
            answers.Add(new Answer(part, Value(ref reader)) { Doubt = doubt });
        }
    }

    /// <summary>A value as a student would have typed it: <c>[["1/2", 3]]</c> becomes <c>[[1/2, 3]]</c>.</summary>
    private static string Value(ref Utf8JsonReader reader)
    {
        if (reader.TokenType is not (JsonTokenType.StartArray or JsonTokenType.StartObject))
        {
            return reader.TokenType == JsonTokenType.Null ? "" : Token(ref reader);
        }

        var text = new StringBuilder(Token(ref reader));
        var (depth, follows) = (reader.CurrentDepth, false);
        do
        {
            reader.Read();
            text.Append(follows && reader.TokenType is not (JsonTokenType.EndArray or JsonTokenType.EndObject) ? ", " : "");
            text.Append(Token(ref reader));
            follows =
                reader.TokenType is not (JsonTokenType.StartArray or JsonTokenType.StartObject or JsonTokenType.PropertyName);
        } while (reader.CurrentDepth > depth);
        return text.ToString();
    }

    private static string Token(ref Utf8JsonReader reader) =>
        reader.TokenType switch
        {
            JsonTokenType.String => reader.GetString()!,
            JsonTokenType.PropertyName => reader.GetString() + ": ",
            _ => Encoding.UTF8.GetString(reader.ValueSpan),
        };
}
