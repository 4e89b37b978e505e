using System.Text.Encodings.Web;
using System.Text.Json;

namespace Tutor.Exams;

/// <summary>Writes the JSON files. There is no reflection, which would slow the start of every command.</summary>
internal static class Json
{
    /// <summary>The version of every file written for later reading.</summary>
    public const int Format = 1;

    // People read and edit these files, and no page embeds them, so + and é stay as they are.
    public static JsonWriterOptions Compact { get; } =
        new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, NewLine = "\n" };

    /// <summary>Writes one indented object and ends the line.</summary>
    public static void Write(Stream stream, Action<Utf8JsonWriter> members)
    {
        using (var json = new Utf8JsonWriter(stream, Compact with { Indented = true }))
        {
            json.WriteStartObject();
            members(json);
            json.WriteEndObject();
        }

        stream.WriteByte((byte)'\n');
    }

    public static void WriteObjects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> members)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            members(item);
            json.WriteEndObject();

            // The writer otherwise holds a whole class's results in memory.
            if (json.BytesPending > 32 * 1024)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
    }

    public static void WriteStrings(this Utf8JsonWriter json, string name, IEnumerable<KeyValuePair<string, string>> pairs)
    {
        json.WriteStartObject(name);
        foreach (var (key, value) in pairs)
        {
            json.WriteString(key, value);
        }

        json.WriteEndObject();
    }

    /// <summary>Whether this is how reading a document fails when a member is missing, repeated or of the wrong kind.</summary>
    public static bool IsMisshapen(Exception error) =>
        error is JsonException or KeyNotFoundException or InvalidOperationException or FormatException or ArgumentException;

    public static string Text(this JsonElement element, string name) =>
        element.GetProperty(name).GetString() ?? throw new KeyNotFoundException(name);

    public static Dictionary<string, string> Strings(this JsonElement element) =>
        element.EnumerateObject().ToDictionary(member => member.Name, member => member.Value.GetString() ?? "");
}
