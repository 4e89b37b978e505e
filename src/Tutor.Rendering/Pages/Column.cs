using Tutor.Rendering.Drawing;

namespace Tutor.Rendering.Pages;

/// <summary>The smallest thing a page holds: a line of text, a display, a figure, or room to work.</summary>
/// <param name="Gap">The space above, which is dropped at the top of a page.</param>
/// <param name="BreakCost">The cost of starting a page here.</param>
internal sealed record Row(Box Box, double Gap, double BreakCost)
{
    /// <summary>Room to work, which grows or shrinks so that pages break well.</summary>
    public Room? Room { get; init; }

    /// <summary>The head of a table, repeated above this row if it starts a page.</summary>
    public Box? Header { get; init; }
}

/// <param name="Ruled">Whether it has lines to write on, from Left to Right.</param>
internal sealed record Room(double Height, double Left, double Right, bool Ruled);

internal static class BreakCosts
{
    public const double Forced = -1;
    public const double Question = 0;
    public const double Part = 25;
    public const double Block = 45;
    public const double Line = 70;
    public const double Figure = 140;
    public const double Poor = 300;

    /// <summary>Paid only when what should stay together is taller than a page.</summary>
    public const double Never = 10_000;
}

/// <summary>Collects rows from top to bottom. Spaces that meet collapse to the largest.</summary>
internal sealed class Column(double tallest)
{
    private double gap;
    private double? breakCost;

    public List<Row> Rows { get; } = [];

    public void Space(double height) => gap = Math.Max(gap, height);

    /// <summary>
    /// Sets the cost of a break before the next row. The highest cost asked for stands, unless the break is forced.
    /// </summary>
    public void Cost(double cost) =>
        breakCost =
            cost == BreakCosts.Forced || breakCost == BreakCosts.Forced ? BreakCosts.Forced : Math.Max(breakCost ?? 0, cost);

    /// <summary>Forgets that the latest row asked to stay with the next.</summary>
    public void Relax() => breakCost = breakCost == BreakCosts.Forced ? breakCost : null;

    public void Add(Box box, double left, Room? room = null, Box? header = null)
    {
        var fitted = box.Extent > tallest ? box.Scaled(tallest / box.Extent) : box;
        var placed = left == 0 ? fitted : Boxes.Indented(fitted, left);
        Rows.Add(new Row(placed, gap, breakCost ?? BreakCosts.Block) { Room = room, Header = header });
        (gap, breakCost) = (0, null);
    }

    /// <summary>Adds to the cost of every break between two rows, by default as far as the latest.</summary>
    public void Bind(int first, double cost, int? last = null)
    {
        for (var n = first + 1; n <= (last ?? Rows.Count - 1); n++)
        {
            Rows[n] = Rows[n].BreakCost == BreakCosts.Forced ? Rows[n] : Rows[n] with { BreakCost = Rows[n].BreakCost + cost };
        }
    }

    /// <summary>Draws a box on the baseline of a row that is already here, or level with its top if it has none.</summary>
    /// <param name="leads">Whether the note comes before the row when the text is copied or read aloud.</param>
    public void Annotate(int index, Box note, double x, bool leads = false)
    {
        var box = Rows[index].Box;
        var y = box.Height == 0 ? note.Height : 0;
        Mark[] marks = leads ? [note.At(x, y), .. box.Marks] : [.. box.Marks, note.At(x, y)];
        var (height, depth) = (Math.Max(box.Height, note.Height - y), Math.Max(box.Depth, note.Depth + y));
        Rows[index] = Rows[index] with { Box = new Box(box.Width, height, depth, marks) };
    }

    /// <summary>Draws a bar down the side of the rows from an index on, through the gaps between them.</summary>
    public void Bar(int first, double x)
    {
        for (var n = first; n < Rows.Count; n++)
        {
            var box = Rows[n].Box;
            var length = box.Extent + (n + 1 < Rows.Count ? Rows[n + 1].Gap : 0);
            var bar = new Shape(new Outline().Rectangle(x, -box.Height, 1.5, length), Ink.Muted);
            Rows[n] = Rows[n] with { Box = box.With(bar) };
        }
    }

    public Box Stacked() =>
        Boxes.Stack(
            Rows.SelectMany((row, n) => new[] { Boxes.Gap(n == 0 ? 0 : row.Gap), row.Box, Boxes.Gap(row.Room?.Height ?? 0) })
        );
}
