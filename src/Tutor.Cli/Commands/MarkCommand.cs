using System.CommandLine;
using System.Text.Json;
using Tutor.Marking;
using Tutor.Questions.Files;
using Tutor.Questions.Variants;

namespace Tutor.Cli.Commands;

internal static class MarkCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("FILE")
        {
            Description =
                """One JSON object a line, such as {"type": "number", "answer": "1/3", "given": "0.333"}, or - for standard input.""",
        };
        var command = new Command("mark", "Try the marker on typed answers, one JSON line in and one out.") { file };
        command.SetAction(parsed =>
        {
            using var opened = parsed.GetValue(file) is { } path and not "-"
                ? new StreamReader(TextFile.Open(path), bufferSize: 1 << 16)
                : null;
            LineService.Run(opened ?? terminal.Input, terminal.Output, line =>
                string.IsNullOrWhiteSpace(line) ? null : Reply(line)
            );
            return ExitCode.Done;
        });
        return command;
    }

    private static string Reply(string line)
    {
        JsonDocument? request = null;
        try
        {
            request = JsonDocument.Parse(line, new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });
            var result = MarkRequest.Mark(request.RootElement);
            return WithId(request, json => Write(json, result));
        }
        catch (Exception error)
        {
            var cause = error is JsonException or InvalidOperationException
                ? $"the line is not valid JSON. {error.Message}"
                : (error as InputException)?.Cause ?? App.Describe(error);
            return WithId(request, json => json.WriteString("error", cause));
        }
        finally
        {
            request?.Dispose();
        }
    }

    private static void Write(Utf8JsonWriter json, MarkResult result)
    {
        json.WriteString("verdict", result.Verdict.Name());
        json.WriteNumber("credit", result.Credit);
        json.WriteString("readAs", result.ReadAs);
        json.WriteString("feedback", result.Feedback);
        if (result.Position is { } position)
        {
            json.WriteNumber("position", position + 1);
        }
    }

    private static string WithId(JsonDocument? request, Action<Utf8JsonWriter> members) =>
        JsonText.Object(json =>
        {
            json.WritePropertyName("id");
            json.WriteRawValue(
                request?.RootElement is { ValueKind: JsonValueKind.Object } root
                && root.TryGetProperty("id", out var id)
                && id.ValueKind is JsonValueKind.String or JsonValueKind.Number
                    ? id.GetRawText()
                    : "null"
            );
            members(json);
        });
}
