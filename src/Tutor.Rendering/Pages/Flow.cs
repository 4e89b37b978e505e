using Tutor.Dynamics.Figures;
using Tutor.Rendering.Documents;
using Tutor.Rendering.Drawing;
using Tutor.Rendering.Figures;
using Tutor.Rendering.Fonts;
using Tutor.Rendering.Lines;

namespace Tutor.Rendering.Pages;

/// <summary>Sets blocks into a column, between a left edge and a width and in one style of text.</summary>
internal sealed record Flow(Column Column, Furniture Furniture, double Left, double Width, TextStyle Style)
{
    public const double ParagraphGap = 5;

    private const double Narrowest = 120;

    public Flow Indented(double indent) =>
        Width - indent < Narrowest ? this : this with { Left = Left + indent, Width = Width - indent };

    public void Add(Box box) => Column.Add(box, Left);

    public void Add(IEnumerable<Block> blocks)
    {
        foreach (var block in blocks)
        {
            Add(block);
        }
    }

    public void Add(Block block)
    {
        switch (block)
        {
            case Paragraph paragraph:
                AddLines(LineBreaker.Break(paragraph.Text, Style, Width), BreakCosts.Line);
                Column.Space(ParagraphGap);
                if (paragraph.Text is [.., Words { Text: [.., ':'] }] or [Words { Emphasis: Emphasis.Bold }])
                {
                    Column.Cost(BreakCosts.Poor);
                }

                break;
            case Heading heading:
                AddHeading(heading);
                break;
            case DisplayMaths display:
                Column.Cost(BreakCosts.Poor);
                Column.Space(ParagraphGap + 1);
                AddLines(Displays.Set(display.Latex, Style.Size, Width), BreakCosts.Poor);
                Column.Space(ParagraphGap + 1);
                break;
            case ItemList list:
                AddList(list);
                break;
            case Table table:
                Tables.Add(table, this);
                break;
            case FigureRow row:
                AddFigures(row.Figures);
                break;
            case CodeLines code:
                AddLines([.. code.Lines.SelectMany(CodeLine)], BreakCosts.Line);
                Column.Space(ParagraphGap);
                break;
            case Aside aside:
                var first = Column.Rows.Count;
                Indented(10).Add(aside.Body);
                Column.Bar(first, Left);
                break;
            case Divider:
                Column.Space(8);
                Add(Boxes.Rule(Width, 0.5, Ink.Muted));
                Column.Space(8);
                break;
            case Directive directive:
                Furniture.Add(directive, this);
                break;
        }
    }

    /// <summary>Adds lines so that neither the first nor the last is alone on a page.</summary>
    public void AddLines(List<Box> lines, double breakCost)
    {
        for (var n = 0; n < lines.Count; n++)
        {
            if (n > 0)
            {
                Column.Cost(n == 1 || n == lines.Count - 1 ? BreakCosts.Never : breakCost);
            }

            Add(lines[n]);
        }
    }

    /// <summary>Adds what a label hangs beside, and returns the index of its first row.</summary>
    public int AddHanging(Box label, double x, Action addBody)
    {
        var first = Column.Rows.Count;
        addBody();
        if (Column.Rows.Count == first)
        {
            Add(Box.Empty);
        }

        Column.Annotate(first, label, x, leads: true);
        return first;
    }

    private void AddHeading(Heading heading)
    {
        var size = heading.Level switch
        {
            1 => 17,
            2 => 13,
            _ => 11,
        };
        Column.Space(size + 2);
        Column.Cost(BreakCosts.Question);
        AddLines(LineBreaker.Break(heading.Text, new TextStyle(size, Emphasis.Bold), Width), BreakCosts.Never);
        Column.Space(4);
        Column.Cost(BreakCosts.Never);
    }

    private void AddList(ItemList list)
    {
        var labels = list
            .Items.Select(
                (_, n) => WordSetter.Set(list.FirstNumber is { } first ? $"{first + n}." : "•", Emphasis.None).Scaled(Style.Size)
            )
            .ToList();
        var inner = Indented(Math.Max(18, labels.Max(label => label.Width) + 6));
        foreach (var (item, label) in list.Items.Zip(labels))
        {
            AddHanging(label, inner.Left - 6 - label.Width, () => inner.Add(item));
        }
    }

    private List<Box> CodeLine(string line) =>
        LineBreaker.Break([new Words(line.PadRight(1).Replace(' ', '\u00A0'), Emphasis.Code)], new TextStyle(10), Width);

    private void AddFigures(IReadOnlyList<Figure> figures)
    {
        const double Gutter = 14;
        var share = (Width - (Gutter * (figures.Count - 1))) / figures.Count;
        var caption = new TextStyle(9.5, Alignment: Alignment.Centre);
        var boxes = figures.Select(figure =>
            Boxes.Stack([
                Boxes.Centred(FigurePainter.Paint(figure, share), share),
                Boxes.Gap(3),
                .. LineBreaker.Break(MathsSpans.ReadLabel(figure.Caption ?? ""), caption, share),
            ])
        );
        Column.Space(8);
        Column.Cost(BreakCosts.Figure);
        Add(Boxes.Beside(Gutter, boxes));
        Column.Space(8);
    }
}
