using System.Text;
using Tutor.Questions.Files;

namespace Tutor.Rendering.Documents;

/// <summary>
/// Reads what a layout produced: Markdown between lines such as <c>::: part</c>, <c>:: label (a)</c> and <c>::: end</c>.
/// Each stretch of Markdown is parsed alone, so an unclosed formula or code fence cannot run on into the next.
/// </summary>
internal static class LayoutReader
{
    private const int DeepestNesting = 8;

    private static readonly Dictionary<string, (DirectiveKind Kind, bool HasBody, string[] Fields)> Known = new()
    {
        ["title"] = (DirectiveKind.Title, false, ["above", "text", "below"]),
        ["form"] = (DirectiveKind.Form, false, ["label", "value"]),
        ["qr"] = (DirectiveKind.Qr, true, ["url"]),
        ["question"] = (DirectiveKind.Question, false, ["label", "title", "marks"]),
        ["part"] = (DirectiveKind.Part, true, ["label", "marks"]),
        ["answer"] = (DirectiveKind.Answer, false, ["caption", "label", "unit", "width", "lines"]),
        ["option"] = (DirectiveKind.Option, true, ["label", "box"]),
        ["room"] = (DirectiveKind.Room, false, ["lines", "ruled"]),
        ["panel"] = (DirectiveKind.Panel, true, []),
        ["aside"] = (DirectiveKind.Aside, true, []),
        ["keep"] = (DirectiveKind.Keep, true, []),
        ["page-break"] = (DirectiveKind.PageBreak, false, []),
        ["footer"] = (DirectiveKind.Footer, false, ["left", "centre", "right"]),
    };

    /// <param name="layout">The layout's name, for errors.</param>
    public static List<Block> Read(string text, MarkdownReader reader, string? layout)
    {
        var open = new Stack<(string Name, List<Block> Body)>([("", [])]);
        var markdown = new StringBuilder();
        (Directive Directive, string[] Fields)? latest = null;
        foreach (var range in text.AsSpan().Split('\n'))
        {
            var line = text.AsSpan(range);
            if (!line.StartsWith("::"))
            {
                markdown.Append(line).Append('\n');
                latest = line.IsWhiteSpace() ? latest : null;
            }
            else if (line.StartsWith(":::"))
            {
                open.Peek().Body.AddRange(reader.Read(markdown.ToString()));
                markdown.Clear();
                latest = null;
                var name = line[3..].Trim().ToString();
                if (name == "end")
                {
                    _ = open.Count > 1 ? open.Pop() : throw Fault(line, "has nothing to end. Remove it.", layout);
                    continue;
                }

                if (!Known.TryGetValue(name, out var known))
                {
                    throw Fault(line, $"is not a directive. Use one of: {string.Join(", ", Known.Keys)}, end.", layout);
                }

                var directive = new Directive(known.Kind, [], []);
                open.Peek().Body.Add(directive);
                latest = (directive, known.Fields);
                if (known.HasBody)
                {
                    open.Push(open.Count <= DeepestNesting ? (name, directive.Body) : throw Unclosed(open.Peek().Name, layout));
                }
            }
            else
            {
                var (directive, allowed) = latest
                    ?? throw Fault(line, "belongs to no directive. Put it straight after a \":::\" line.", layout);
                directive.Fields.Add(ReadField(line, allowed, layout));
            }
        }

        open.Peek().Body.AddRange(reader.Read(markdown.ToString()));
        return open.Count == 1 ? open.Peek().Body : throw Unclosed(open.Peek().Name, layout);
    }

    private static InputException Unclosed(string name, string? layout) =>
        new($"the layout's \"::: {name}\" is never closed. Add \"::: end\" after its text.", layout);

    private static InputException Fault(ReadOnlySpan<char> line, string cause, string? layout) =>
        new($"the layout's line \"{Excerpt.Of(line.ToString())}\" {cause}", layout);

    private static (string Name, string Value) ReadField(ReadOnlySpan<char> line, string[] allowed, string? layout)
    {
        var text = line[2..].Trim().ToString();
        var (name, value) = text.IndexOf(' ') is >= 0 and var space ? (text[..space], text[space..].Trim()) : (text, "");
        if (!allowed.Contains(name))
        {
            throw Fault(
                line,
                $"is not a field of that directive. It has: {string.Join(", ", allowed.DefaultIfEmpty("none"))}.",
                layout
            );
        }

        return
            name is not ("lines" or "width") || (double.TryParse(value, out var number) && number >= 0 && double.IsFinite(number))
            ? (name, value)
            : throw Fault(line, "needs a number that is not negative.", layout);
    }
}
