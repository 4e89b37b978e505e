using Tutor.Rendering.Documents;
using Tutor.Rendering.Drawing;
using Tutor.Rendering.Fonts;
using Tutor.Rendering.Lines;

namespace Tutor.Rendering.Pages;

/// <summary>The places where a student writes.</summary>
internal static class AnswerSpaces
{
    private const double Gap = 6,
        LineHeight = 20,
        RuledLine = 22;

    private static readonly Pen Frame = new(Ink.Text, 0.6);
    private static readonly Pen Ruling = new(Ink.Muted, 0.6, 0, 2.5);

    /// <summary>A box at the right margin, between its label and its unit.</summary>
    public static Box Box(Directive answer, Furniture furniture, double width)
    {
        var caption = furniture.Label(answer["caption"], new TextStyle(9.5, Emphasis.Italic), width / 5);
        var label = furniture.Label(answer["label"], TextStyle.Body with { LargeMaths = true }, width / 3);
        var unit = furniture.Label(answer["unit"], TextStyle.Body, width / 4);
        var available = width - caption.Width - label.Width - unit.Width - (4 * Gap);
        var across = Math.Max(Math.Min(width * answer.Number("width", 0.5), available), LineHeight);
        var height = 10 + (LineHeight * Math.Min(answer.Number("lines", 1), 25));
        var (above, below) = ((height / 2) + 3, (height / 2) - 3);
        var frame = new Box(across, above, below, [new Shape(new Outline().Rectangle(0, -above, across, height), null, Frame)]);
        var row = Boxes.Beside(Gap, caption with { Width = caption.Width + (label.Width > 0 ? Gap : 0) }, label, frame, unit);
        return Boxes.Indented(row, width - row.Width);
    }

    public static Box TickBox(Box label) =>
        Boxes.Beside(Gap + 1, new Box(10, 9, 1, [new Shape(new Outline().Rectangle(0.3, -8.7, 9.7, 9.7), null, Frame)]), label);

    /// <summary>Room at the height the page gives it.</summary>
    public static Box Room(Room room, double height)
    {
        var lines = new Outline();
        for (var y = RuledLine - 4; room.Ruled && y <= height; y += RuledLine)
        {
            lines.Segment(room.Left, y, room.Right, y);
        }

        return new Box(room.Right, 0, height, [new Shape(lines, null, Ruling)]);
    }
}
