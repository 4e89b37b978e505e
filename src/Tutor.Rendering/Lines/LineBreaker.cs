using System.Runtime.InteropServices;
using Tutor.Rendering.Documents;
using Tutor.Rendering.Drawing;
using Tutor.Rendering.Fonts;

namespace Tutor.Rendering.Lines;

/// <summary>Breaks a paragraph into lines as TeX does, weighing all its breaks together. Words are not hyphenated.</summary>
internal static class LineBreaker
{
    // In em.
    private const double Space = 0.333,
        Stretch = 0.167,
        Shrink = 0.09,
        WidestSpace = 0.62;
    private const double Ascent = 0.92,
        Descent = 0.36,
        Clearance = 0.13;

    private static readonly Box SpaceGlyph = WordSetter.Set(" ", Emphasis.None);

    /// <summary>Each line is as wide as what is on it, counting any space that alignment puts before it.</summary>
    public static List<Box> Break(IReadOnlyList<Inline> text, TextStyle style, double width)
    {
        var chunks = CollectionsMarshal.AsSpan(Chunker.Cut(text, style, width));
        var starts = ChooseStarts(chunks, style, width);
        var lines = new List<Box>();
        for (var end = chunks.Length; end > 0; end = starts[end])
        {
            lines.Add(SetLine(chunks[starts[end]..end], style, width, isLast: end == chunks.Length));
        }

        lines.Reverse();
        return lines;
    }

    /// <summary>The text on one line, however long, in a box that is no taller than its ink needs.</summary>
    public static Box Unbroken(IReadOnlyList<Inline> text, TextStyle style)
    {
        var chunks = Chunker.Cut(text, style, double.PositiveInfinity);
        return SideBySide(CollectionsMarshal.AsSpan(chunks), style.Size, 0, Space * style.Size);
    }

    /// <summary>The width of the text on one line, and of its widest stretch that should not be broken.</summary>
    public static (double Line, double Word) Measure(IReadOnlyList<Inline> text, TextStyle style)
    {
        var (line, word, widest) = (0.0, 0.0, 0.0);
        foreach (var chunk in Chunker.Cut(text, style, double.PositiveInfinity))
        {
            line += chunk.Width + (chunk.After == Join.Space ? Space * style.Size : 0);
            widest = Math.Max(widest, word + chunk.Width);
            word = chunk.After == Join.Tight ? word + chunk.Width : 0;
        }

        return (line, widest);
    }

    /// <summary>For each place a line could end, where it starts in the cheapest paragraph that ends a line there.</summary>
    private static int[] ChooseStarts(ReadOnlySpan<Chunk> chunks, TextStyle style, double width)
    {
        var (starts, costs) = (new int[chunks.Length + 1], new double[chunks.Length + 1]);
        var shrink = style.Alignment == Alignment.Justified ? Shrink * style.Size : 0;
        for (var end = 1; end <= chunks.Length; end++)
        {
            var isLast = end == chunks.Length || chunks[end - 1].After == Join.LineEnd;
            var penalty = isLast ? 0 : Penalty(chunks[end - 1].After);
            var (natural, spaces) = (0.0, 0);
            costs[end] = double.PositiveInfinity;
            for (var start = end - 1; start >= 0; start--)
            {
                var join = start == end - 1 ? Join.Tight : chunks[start].After;
                spaces += join == Join.Space ? 1 : 0;
                natural += chunks[start].Width;
                var slack = width - natural - (spaces * Space * style.Size);
                if (join == Join.LineEnd || (start < end - 1 && slack + (spaces * shrink) < -0.01))
                {
                    break;
                }

                var ratio =
                    slack < 0 ? -slack / ((spaces * shrink) + 0.01)
                    : isLast ? 0
                    : slack / (((spaces * Stretch) + 0.5) * style.Size);
                var badness = 10 + Math.Min(100 * ratio * ratio * ratio, 1_000 + (10 * slack));
                var cost = costs[start] + (badness * badness) + penalty;
                if (cost <= costs[end])
                {
                    (costs[end], starts[end]) = (cost, start);
                }
            }
        }

        return starts;
    }

    private static double Penalty(Join join) =>
        join switch
        {
            Join.Space => 0,
            Join.Hyphen => 2_500,
            Join.Relation => 250_000,
            Join.Operator => 2_000_000,
            _ => 1e10,
        };

    private static Box SetLine(ReadOnlySpan<Chunk> chunks, TextStyle style, double width, bool isLast)
    {
        var (slack, spaces, space) = (width, 0, Space * style.Size);
        for (var n = 0; n < chunks.Length; n++)
        {
            slack -= chunks[n].Width;
            spaces += n < chunks.Length - 1 && chunks[n].After == Join.Space ? 1 : 0;
        }

        // A line that would need gaping spaces looks better left short.
        var filling = slack / Math.Max(spaces, 1);
        var justify =
            style.Alignment == Alignment.Justified
            && (filling < space || (!isLast && chunks[^1].After != Join.LineEnd && filling <= WidestSpace * style.Size));
        slack -= spaces * space;
        var indent = style.Alignment switch
        {
            Alignment.Centre => slack / 2,
            Alignment.Right => slack,
            _ => 0,
        };
        var line = SideBySide(chunks, style.Size, indent, justify ? filling : space);
        return line with
        {
            Height = Math.Max(line.Height + (Clearance * style.Size), Ascent * style.Size),
            Depth = Math.Max(line.Depth + (Clearance * style.Size), Descent * style.Size),
        };
    }

    private static Box SideBySide(ReadOnlySpan<Chunk> chunks, double size, double x, double space)
    {
        var marks = new List<Mark>(2 * chunks.Length);
        var (height, depth) = (0.0, 0.0);
        for (var n = 0; n < chunks.Length; n++)
        {
            var (box, scale, after) = chunks[n];
            marks.Add(new Placed(box, x, 0, scale));
            x += box.Width * scale;
            (height, depth) = (Math.Max(height, box.Height * scale), Math.Max(depth, box.Depth * scale));
            if (after == Join.Space && n < chunks.Length - 1)
            {
                // A real space, so that text copied from the page keeps its words apart.
                marks.Add(new Placed(SpaceGlyph, x, 0, size));
                x += space;
            }
        }

        return new Box(x, height, depth, marks);
    }
}
