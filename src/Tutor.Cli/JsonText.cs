using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Tutor.Cli;

internal static class JsonText
{
    // 'mark' and 'eval' write a line for every request, and the writer asks for kilobytes each time.
    [ThreadStatic]
    private static ArrayBufferWriter<byte>? spare;

    public static string Write(Action<Utf8JsonWriter> write, bool indented = false)
    {
        (var bytes, spare) = (spare ?? new(), null);
        using (
            var writer = new Utf8JsonWriter(
                bytes,
                new()
                {
                    Indented = indented,
                    NewLine = "\n",
                    Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
                }
            )
        )
        {
            write(writer);
        }

        var text = Encoding.UTF8.GetString(bytes.WrittenSpan);
        (spare = bytes).ResetWrittenCount();
        return text;
    }

    public static string Object(Action<Utf8JsonWriter> members, bool indented = false) =>
        Write(json => json.WriteObject(members), indented);

    public static void WriteObject(this Utf8JsonWriter json, Action<Utf8JsonWriter> members)
    {
        json.WriteStartObject();
        members(json);
        json.WriteEndObject();
    }

    /// <param name="name">Null for an array that is not a member of an object.</param>
    public static void WriteObjects<T>(this Utf8JsonWriter json, string? name, IEnumerable<T> items, Action<T> members)
    {
        if (name is not null)
        {
            json.WritePropertyName(name);
        }

        json.WriteStartArray();
        foreach (var item in items)
        {
            json.WriteObject(_ => members(item));
        }

        json.WriteEndArray();
    }

    public static void WriteStrings(this Utf8JsonWriter json, string name, IEnumerable<string> items)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStringValue(item);
        }

        json.WriteEndArray();
    }
}
