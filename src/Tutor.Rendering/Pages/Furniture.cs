using Tutor.Rendering.Documents;
using Tutor.Rendering.Drawing;
using Tutor.Rendering.Fonts;
using Tutor.Rendering.Lines;

namespace Tutor.Rendering.Pages;

/// <summary>Sets the directives of one document.</summary>
internal sealed class Furniture(MarkdownReader reader)
{
    private const double PartIndent = 24,
        LineOfRoom = 20,
        MostLinesOfRoom = 200;

    /// <summary>The row of a question's heading, until its first part begins.</summary>
    private int? opening;

    public Directive? Footer { get; private set; }

    public List<Box> Lines(string markdown, TextStyle style, double width) =>
        markdown.Length == 0 ? [] : LineBreaker.Break(reader.ReadLine(markdown), style, width);

    /// <summary>A short text on one line, made smaller if it is wider than it may be.</summary>
    public Box Label(string markdown, TextStyle style, double widest) =>
        markdown.Length == 0 ? Box.Empty : LineBreaker.Unbroken(reader.ReadLine(markdown), style).NoWiderThan(widest);

    public void Add(Directive directive, Flow flow)
    {
        var (column, first) = (flow.Column, flow.Column.Rows.Count);
        switch (directive.Kind)
        {
            case DirectiveKind.Title:
                AddSpaced(FrontMatter.Title(directive, this, flow.Width), flow, 12);
                break;
            case DirectiveKind.Form:
                AddSpaced(FrontMatter.Form(directive, this, flow.Width), flow, 12);
                break;
            case DirectiveKind.Qr:
                AddSpaced(FrontMatter.Qr(directive, flow), flow, 10);
                break;
            case DirectiveKind.Question:
                AddQuestion(directive, flow);
                break;
            case DirectiveKind.Part:
                AddPart(directive, flow);
                break;
            case DirectiveKind.Answer:
                column.Cost(BreakCosts.Never);
                AddSpaced(AnswerSpaces.Box(directive, this, flow.Width), flow, 6);
                break;
            case DirectiveKind.Option:
                AddOption(directive, flow);
                break;
            case DirectiveKind.Room:
                AddRoom(Math.Min(directive.Number("lines", 4), MostLinesOfRoom), directive.Flag("ruled"), flow);
                break;
            case DirectiveKind.Panel:
                column.Cost(BreakCosts.Never);
                AddPanel(directive.Body, flow);
                break;
            case DirectiveKind.Aside:
                flow.Add(new Aside(directive.Body));
                break;
            case DirectiveKind.Keep:
                flow.Add(directive.Body);
                column.Bind(first, BreakCosts.Never);
                break;
            case DirectiveKind.PageBreak:
                column.Cost(BreakCosts.Forced);
                break;
            case DirectiveKind.Footer:
                Footer = directive;
                break;
        }
    }

    private static void AddSpaced(Box box, Flow flow, double gap)
    {
        flow.Column.Space(gap);
        flow.Add(box);
        flow.Column.Space(gap);
    }

    /// <summary>Long room is cut into several rows, so that it can continue over the page.</summary>
    private static void AddRoom(double lines, bool ruled, Flow flow)
    {
        const double MostInOneRow = 16;
        var rows = (int)Math.Ceiling(lines / MostInOneRow);
        for (var n = 0; n < rows; n++)
        {
            flow.Column.Cost(n == 0 ? 2 * BreakCosts.Never : BreakCosts.Poor);
            flow.Column.Add(Box.Empty, 0, new Room(LineOfRoom * lines / rows, flow.Left, flow.Left + flow.Width, ruled));
        }
    }

    private static void AddPanel(List<Block> body, Flow flow)
    {
        const double Side = 9,
            Top = 4,
            Tallest = 300;
        var inner = flow with { Column = new Column(Tallest), Left = 0, Width = flow.Width - (2 * Side) };
        (inner with { Style = flow.Style with { LargeMaths = true, Alignment = Alignment.Left } }).Add(body);
        var text = inner.Column.Stacked();
        if (text.Extent >= Tallest)
        {
            flow.Add(new Aside(body));
            return;
        }

        var height = text.Extent + (2 * Top);
        Mark[] marks =
        [
            new Shape(new Outline().Rectangle(0, 0, flow.Width, height), Ink.Tint),
            new Shape(new Outline().Rectangle(0, 0, 2, height), Ink.Blue),
            text.At(Side + 1, Top),
        ];
        AddSpaced(new Box(flow.Width, 0, height, marks), flow, 7);
    }

    private void AddOption(Directive option, Flow flow)
    {
        var letter = Label(option["label"], flow.Style with { Emphasis = Emphasis.Bold }, 40);
        letter = letter with { Width = Math.Max(letter.Width, flow.Style.Size) };
        var label = option.Flag("box") ? AnswerSpaces.TickBox(letter) : letter;
        flow.Column.Cost(BreakCosts.Poor);
        flow.AddHanging(label, flow.Left, () => flow.Indented(label.Width + 7).Add(option.Body));
    }

    private void AddQuestion(Directive question, Flow flow)
    {
        var (column, style) = (flow.Column, new TextStyle(12.5, Emphasis.Bold));
        var label = Label(question["label"], style, flow.Width / 3);
        var marks = Label(question["marks"], new TextStyle(10.5), flow.Width / 4);
        var indent = label.Width > 0 ? label.Width + 12 : 0;
        var title = flow with { Left = flow.Left + indent, Width = flow.Width - indent - marks.Width - 12 };
        column.Space(22);
        column.Cost(BreakCosts.Question);
        opening = flow.AddHanging(label, flow.Left, () =>
            title.AddLines(Lines(question["title"], style, title.Width), BreakCosts.Never)
        );
        column.Annotate(opening.Value, marks, flow.Left + flow.Width - marks.Width);
        column.Space(1.5);
        column.Cost(3 * BreakCosts.Never);
        flow.Add(Boxes.Rule(flow.Width, 0.5, Ink.Text));
        column.Space(7);
        column.Cost(3 * BreakCosts.Never);
    }

    private void AddPart(Directive part, Flow flow)
    {
        var column = flow.Column;
        var label = Label(part["label"], flow.Style with { Emphasis = Emphasis.Bold }, flow.Width / 4);
        var marks = Label(part["marks"], new TextStyle(10), flow.Width / 4);
        var body = flow.Indented(Math.Max(PartIndent, label.Width + 5));
        column.Space(11);
        column.Cost(BreakCosts.Part);
        var first = flow.AddHanging(label, flow.Left, () =>
        {
            // The first block stops short of the marks, and stays with what follows it.
            (body with { Width = body.Width - (marks.Width > 0 ? marks.Width + 22 : 0) }).Add(part.Body.Take(1));
            if (part.Body.Count > 1)
            {
                column.Cost(BreakCosts.Never);
            }

            body.Add(part.Body.Skip(1));
        });
        column.Annotate(first, marks, flow.Left + flow.Width - marks.Width);
        column.Relax();
        if (opening is { } heading)
        {
            column.Bind(heading, BreakCosts.Poor, last: first);
            opening = null;
        }
    }
}
