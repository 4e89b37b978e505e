using System.Runtime.InteropServices;
using Tutor.Rendering.Drawing;

namespace Tutor.Rendering.Pages;

/// <summary>Breaks rows into pages, weighing every break of the document together against the space each leaves.</summary>
internal static class PageBreaker
{
    private const double PageCost = 120,
        EmptinessCost = 700,
        SqueezeCost = 900;

    // What room to work may be multiplied by: at least, without looking wasteful, and at most.
    private const double LeastRoom = 0.7,
        AmpleRoom = 1.7,
        MostRoom = 2.5;

    public static List<Box> Break(List<Row> column, double height)
    {
        var rows = CollectionsMarshal.AsSpan(column);
        var (starts, costs) = (new int[rows.Length + 1], new double[rows.Length + 1]);
        for (var end = 1; end <= rows.Length; end++)
        {
            var isLast = end == rows.Length || rows[end].BreakCost == BreakCosts.Forced;
            var (solid, room) = (0.0, 0.0);
            costs[end] = double.PositiveInfinity;
            for (var start = end - 1; start >= 0; start--)
            {
                var row = rows[start];
                (solid, room) = (solid + row.Box.Extent, room + (row.Room?.Height ?? 0));
                var free = height - solid - (row.Header?.Extent ?? 0);
                if (free < LeastRoom * room && start < end - 1)
                {
                    break;
                }

                var empty = isLast ? 0 : Math.Max(0, free - (AmpleRoom * room)) / height;
                var squeeze = free < room ? 1 - (free / Math.Max(room, 1)) : 0;
                var cost =
                    costs[start]
                    + PageCost
                    + (EmptinessCost * empty * empty)
                    + (SqueezeCost * squeeze * squeeze)
                    + (isLast ? 0 : rows[end].BreakCost);
                (costs[end], starts[end]) = cost < costs[end] ? (cost, start) : (costs[end], starts[end]);
                solid += row.Gap;
                if (row.BreakCost == BreakCosts.Forced)
                {
                    break;
                }
            }
        }

        var pages = new List<Box>();
        for (var end = rows.Length; end > 0; end = starts[end])
        {
            pages.Add(Fill(column[starts[end]..end], height));
        }

        pages.Reverse();
        return pages.Count > 0 ? pages : [Box.Empty];
    }

    private static Box Fill(List<Row> rows, double height)
    {
        var header = rows[0].Header ?? Box.Empty;
        var free = height - header.Extent - rows.Sum(row => row.Gap + row.Box.Extent) + rows[0].Gap;
        var growth = Math.Clamp(free / Math.Max(rows.Sum(row => row.Room?.Height ?? 0), 1), 0, MostRoom);
        var marks = new List<Mark>(rows.Count + 1) { header.At(0, header.Height) };
        var y = header.Extent - rows[0].Gap;
        foreach (var row in rows)
        {
            y += row.Gap;
            marks.Add(row.Box.At(0, y + row.Box.Height));
            y += row.Box.Extent;
            if (row.Room is { } room)
            {
                marks.Add(AnswerSpaces.Room(room, room.Height * growth).At(0, y));
                y += room.Height * growth;
            }
        }

        return new Box(0, 0, y, marks);
    }
}
