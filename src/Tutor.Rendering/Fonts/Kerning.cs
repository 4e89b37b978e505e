using System.Numerics;

namespace Tutor.Rendering.Fonts;

/// <summary>The pair adjustments in a font's GPOS table.</summary>
internal sealed class Kerning
{
    private const int PairLookup = 2;
    private const int AdvanceOnly = 4;

    private readonly FontFile file;
    private readonly List<int> subtables = [];

    public Kerning(FontFile file)
    {
        this.file = file;
        if (file.Has("GPOS"))
        {
            var lookups = Follow(file.Start("GPOS"), 8);
            subtables.AddRange(
                Children(lookups, 0)
                    .Where(lookup => file.UInt16(lookup) == PairLookup)
                    .SelectMany(lookup => Children(lookup, 4))
                    .Where(table => file.UInt16(table + 4) == AdvanceOnly)
            );
        }
    }

    /// <summary>The extra space between two glyphs, in em.</summary>
    public double Between(int left, int right)
    {
        foreach (var table in subtables)
        {
            if (CoverageIndex(Follow(table, 2), left) is not { } index)
            {
                continue;
            }

            var valueSize = 2 + (2 * BitOperations.PopCount((uint)file.UInt16(table + 6)));
            var value =
                file.UInt16(table) == 1
                    ? FindRecord(Follow(table, 10 + (2 * index)), 2 + valueSize, right, lastAt: 0) + 2
                    : table + 16 + (valueSize * ClassPair(table, left, right));
            if (value is { } at && file.Int16(at) != 0)
            {
                return file.Int16(at) / FontFile.UnitsPerEm;
            }
        }

        return 0;
    }

    private int Follow(int table, int offset) => table + file.UInt16(table + offset);

    private IEnumerable<int> Children(int table, int countAt) =>
        Enumerable.Range(1, file.UInt16(table + countAt)).Select(n => Follow(table, countAt + (2 * n)));

    private int? CoverageIndex(int table, int glyph) =>
        file.UInt16(table) == 1 ? (FindRecord(table + 2, 2, glyph, lastAt: 0) - table - 4) / 2
        : FindRecord(table + 2, 6, glyph, lastAt: 2) is { } range ? file.UInt16(range + 4) + glyph - file.UInt16(range)
        : null;

    private int ClassPair(int table, int left, int right) =>
        (ClassOf(Follow(table, 8), left) * file.UInt16(table + 14)) + ClassOf(Follow(table, 10), right);

    private int ClassOf(int table, int glyph)
    {
        if (file.UInt16(table) == 2)
        {
            return FindRecord(table + 2, 6, glyph, lastAt: 2) is { } range ? file.UInt16(range + 4) : 0;
        }

        var index = glyph - file.UInt16(table + 2);
        return index >= 0 && index < file.UInt16(table + 4) ? file.UInt16(table + 6 + (2 * index)) : 0;
    }

    /// <summary>Searches counted, sorted records that each begin with a glyph or with the two ends of a range of them.</summary>
    private int? FindRecord(int countAt, int size, int glyph, int lastAt)
    {
        for (var (low, high) = (0, file.UInt16(countAt) - 1); low <= high;)
        {
            var middle = (low + high) / 2;
            var record = countAt + 2 + (size * middle);
            if (glyph >= file.UInt16(record) && glyph <= file.UInt16(record + lastAt))
            {
                return record;
            }

            (low, high) = glyph < file.UInt16(record) ? (low, middle - 1) : (middle + 1, high);
        }

        return null;
    }
}
