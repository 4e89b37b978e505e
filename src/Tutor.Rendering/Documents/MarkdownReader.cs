using Markdig;
using Markdig.Extensions.Tables;
using Markdig.Parsers;
using Tutor.Dynamics.Figures;
using Tutor.Questions.Files;
using Tutor.Rendering.Fonts;
using Syntax = Markdig.Syntax;
using Tables = Markdig.Extensions.Tables;

namespace Tutor.Rendering.Documents;

/// <summary>Reads Markdown with maths and figures into blocks. What is wrong with it is noted, never thrown.</summary>
internal sealed class MarkdownReader(IReadOnlyDictionary<string, Figure>? figures)
{
    private const string FigureScheme = "figure:";

    private static readonly MarkdownPipeline Pipeline = BuildPipeline();

    public List<string> Faults { get; } = [];

    public List<Block> Read(string markdown)
    {
        if (string.IsNullOrWhiteSpace(markdown))
        {
            return [];
        }

        var maths = new MathsSpans(markdown, Faults);
        try
        {
            return Convert(Markdown.Parse(LongTables.Divide(maths.Masked), Pipeline), maths);
        }
        catch (ArgumentException)
        {
            Faults.Add("the Markdown is nested too deeply to read. Use fewer levels of lists, quotations or brackets.");
            return [new Paragraph([new Words(markdown.ReplaceLineEndings(" "))])];
        }
    }

    /// <summary>One line of text, in which a leading "1." or "-" is not the start of a list.</summary>
    public List<Inline> ReadLine(string markdown)
    {
        // A letter in front keeps every block rule from applying.
        var line = Flatten(Read("x " + markdown.ReplaceLineEndings(" ")));
        var first = ((Words)line[0]).Text[1..].TrimStart(' ');
        return first.Length == 0 ? line[1..] : [new Words(first), .. line[1..]];
    }

    private static MarkdownPipeline BuildPipeline()
    {
        var builder = new MarkdownPipelineBuilder()
            .DisableHtml()
            .UsePipeTables(new PipeTableOptions { UseHeaderForColumnCount = true });

        // Indentation left by a template's loops and conditions must not turn prose into code.
        builder.BlockParsers.TryRemove<IndentedCodeBlockParser>();
        return builder.Build();
    }

    private static List<Inline> Flatten(List<Block> blocks) =>
        [
            .. blocks
                .SelectMany(
                    IEnumerable<Inline> (block) =>
                        block switch
                        {
                            Paragraph paragraph => [new Words(" "), .. paragraph.Text],
                            DisplayMaths display => [new Words(" "), new InlineMaths(display.Latex)],
                            FigureRow row => [new Words(" "), new Words(row.Figures[0].Description)],
                            _ => [],
                        }
                )
                .Skip(1),
        ];

    // A phase line, which has no height, needs the whole width.
    private static Block? Join(Block first, Block second) =>
        (first, second) switch
        {
            (FigureRow { Figures: [{ Y.Visible: true } left] }, FigureRow { Figures: [{ Y.Visible: true } right] }) =>
                new FigureRow([left, right]),
            (Table above, Table below) => LongTables.Join(above, below),
            _ => null,
        };

    private List<Block> Convert(Syntax.ContainerBlock container, MathsSpans maths)
    {
        var blocks = new List<Block>();
        foreach (var block in container.SelectMany(child => Convert(child, maths)))
        {
            if (blocks.Count > 0 && Join(blocks[^1], block) is { } joined)
            {
                blocks[^1] = joined;
            }
            else
            {
                blocks.Add(block);
            }
        }

        return blocks;
    }

    private List<Block> Convert(Syntax.Block block, MathsSpans maths) =>
        block switch
        {
            Syntax.HeadingBlock heading => [new Heading(heading.Level, Flatten(ReadText(heading, maths)))],
            Syntax.ParagraphBlock paragraph => ReadText(paragraph, maths),
            Syntax.CodeBlock code => [new CodeLines(maths.Unmask(code.Lines.ToString()).Replace("\t", "    ").Split('\n'))],
            Syntax.ThematicBreakBlock => [new Divider()],
            Syntax.QuoteBlock quote => [new Aside(Convert((Syntax.ContainerBlock)quote, maths))],
            Syntax.ListBlock list =>
            [
                new ItemList(
                    list.IsOrdered && int.TryParse(list.OrderedStart, out var first) ? first : null,
                    [.. list.Cast<Syntax.ContainerBlock>().Select(item => Convert(item, maths))]
                ),
            ],
            Tables.Table table => [ReadTable(table, maths)],
            _ => [],
        };

    private List<Block> ReadText(Syntax.LeafBlock block, MathsSpans maths) =>
        new InlineReader(maths, FindFigure).Read(block.Inline);

    private Table ReadTable(Tables.Table table, MathsSpans maths)
    {
        var cells = table
            .Cast<Tables.TableRow>()
            .Select(row => row.Cast<Syntax.ContainerBlock>().Select(cell => Flatten(Convert(cell, maths))).ToList())
            .ToList();
        var columns = Enumerable.Range(0, cells.Max(row => row.Count)).ToList();
        var rows = cells.ConvertAll(row => new TableRow(columns.ConvertAll(column => row.ElementAtOrDefault(column) ?? [])));
        var alignments = columns.ConvertAll(column =>
            table.ColumnDefinitions.ElementAtOrDefault(column)?.Alignment switch
            {
                TableColumnAlign.Center => Alignment.Centre,
                TableColumnAlign.Right => Alignment.Right,
                _ => Alignment.Left,
            }
        );
        return new Table(alignments, cells[0].Exists(cell => cell.Count > 0) ? rows[0] : null, rows[1..]);
    }

    private Block FindFigure(string address)
    {
        var name = address.StartsWith(FigureScheme, StringComparison.Ordinal) ? address[FigureScheme.Length..] : null;
        if (name is not null && figures?.GetValueOrDefault(name) is { } figure)
        {
            return new FigureRow([figure]);
        }

        Faults.Add(
            name is null
                ? $"the image \"{Excerpt.Of(address)}\" cannot be shown. Only a question's own figures can be placed."
                : $"there is no figure called \"{Excerpt.Of(name)}\". Define it under figures, or correct the name."
        );
        return new Paragraph([new Words($"[{address}]", Emphasis.Code)]);
    }
}
