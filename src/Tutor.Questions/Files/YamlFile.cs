using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using Parser = YamlDotNet.Core.Parser;

namespace Tutor.Questions.Files;

/// <summary>Reads one YAML document into <see cref="YamlItem"/>s, with bounds on nesting and on what aliases expand to.</summary>
public sealed class YamlFile
{
    private const int MaxDepth = 50;
    private const int MaxNodes = 100_000;

    private readonly Dictionary<string, YamlItem> anchors = [];
    private readonly Parser parser;
    private readonly string file;

    private YamlFile(string text, string file) => (parser, this.file) = (new Parser(new StringReader(text)), file);

    public static YamlItem Parse(string text, string file)
    {
        try
        {
            return new YamlFile(text, file).Document();
        }
        catch (YamlException error)
        {
            var line = (int)error.Start.Line;
            throw new InputException(
                $"this is not valid YAML: {error.Message} {Advice(text, line, (int)error.End.Line)}",
                file,
                line
            );
        }
        catch (InvalidOperationException)
        {
            // YamlDotNet's scanner fails this way, with no position, on some unclosed brackets.
            throw new InputException("this is not valid YAML. Check that every [ and { is closed.", file);
        }
    }

    private static string Advice(string text, int first, int last)
    {
        var lines = string.Join('\n', text.Split('\n').Skip(first - 1).Take(Math.Max(1, last - first + 1)));
        return lines.Contains('\t') ? "Indent with spaces, not tabs."
            : lines.Contains('\u00A0') ? "There is a no-break space here, as in text from a web page. Retype it as a plain space."
            : lines.Contains('\\') && lines.Contains('"')
                ? "Inside double quotes a backslash is special: use single quotes for LaTeX."
            : "Check the indentation, and put single quotes round text that contains ': ' or starts with [, { or *.";
    }

    private YamlItem Document()
    {
        parser.Consume<StreamStart>();
        if (!parser.TryConsume<DocumentStart>(out _))
        {
            throw new InputException("the file is empty.", file);
        }

        var root = Node(0);
        parser.Consume<DocumentEnd>();
        return parser.TryConsume<DocumentStart>(out var second) && parser.Current is not Scalar { Value: "" }
            ? throw new InputException("a second YAML document starts here. Keep one to a file.", file, (int)second.Start.Line)
            : root;
    }

    private YamlItem Node(int depth)
    {
        var start = parser.Consume<ParsingEvent>();
        var line = (int)start.Start.Line;
        if (depth > MaxDepth)
        {
            throw new InputException($"the nesting is deeper than the limit of {MaxDepth} levels.", file, line);
        }

        var item = start switch
        {
            AnchorAlias alias => anchors.GetValueOrDefault(alias.Value.Value)
                ?? throw new InputException(
                    $"the alias *{alias.Value} has no anchor above it. If it is text, quote it.",
                    file,
                    line
                ),
            Scalar scalar => new YamlItem(file, scalar.Style is ScalarStyle.Literal or ScalarStyle.Folded ? line + 1 : line)
            {
                Scalar = scalar.Value,
                Quoted = scalar.Style != ScalarStyle.Plain,
            },
            SequenceStart => Sequence(line, depth),
            _ => Mapping(line, depth),
        };
        if (item.Size > MaxNodes)
        {
            throw item.Fault($"with its aliases written out, this passes the limit of {MaxNodes:N0} items.");
        }

        if (start is NodeEvent { Anchor.IsEmpty: false } anchored)
        {
            anchors[anchored.Anchor.Value] = item;
        }

        return item;
    }

    private YamlItem Sequence(int line, int depth)
    {
        var items = new List<YamlItem>();
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            items.Add(Node(depth + 1));
        }

        return new YamlItem(file, line) { Items = items, Size = 1 + items.Sum(item => item.Size) };
    }

    private YamlItem Mapping(int line, int depth)
    {
        var pairs = new List<(YamlItem Key, YamlItem Value)>();
        var names = new HashSet<string>();
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var key = Node(depth + 1);
            if (key.Scalar is null)
            {
                throw key.Fault("text that starts with {{ or [ must be in quotes.");
            }

            pairs.Add(
                names.Add(key.Scalar) ? (key, Node(depth + 1)) : throw key.Fault($"'{key.Scalar}' is given twice. Remove one.")
            );
        }

        return new YamlItem(file, line) { Pairs = [.. pairs], Size = 1 + pairs.Sum(pair => pair.Value.Size) };
    }
}
