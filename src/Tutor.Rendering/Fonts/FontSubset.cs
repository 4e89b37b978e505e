using System.Buffers.Binary;
using System.Text;

namespace Tutor.Rendering.Fonts;

/// <summary>Writes a TrueType file that holds only some glyphs. They keep their numbers, so pages suit any subset.</summary>
internal static class FontSubset
{
    private static readonly string[] CopiedTables = ["cvt ", "fpgm", "prep", "head", "hhea", "maxp"];

    public static byte[] Build(FontFile file, IEnumerable<int> wanted)
    {
        var kept = new HashSet<int>();
        for (var waiting = new Stack<int>(wanted.Append(0)); waiting.TryPop(out var glyph);)
        {
            foreach (var component in kept.Add(glyph) ? file.Components(glyph) : [])
            {
                waiting.Push(component.Glyph);
            }
        }

        var count = kept.Max() + 1;
        var (index, metrics) = (new byte[4 * (count + 1)], new byte[4 * count]);
        using var outlines = new MemoryStream();
        for (var glyph = 0; glyph < count; glyph++)
        {
            if (kept.Contains(glyph))
            {
                CopyOutline(file, glyph, outlines);
                var (advance, bearing) = file.Metrics(glyph);
                Put16(metrics, 4 * glyph, advance);
                Put16(metrics, (4 * glyph) + 2, bearing);
            }

            Put32(index, 4 * (glyph + 1), (uint)outlines.Length);
        }

        var tables = CopiedTables.Where(file.Has).ToDictionary(tag => tag, tag => file.Table(tag).ToArray());
        (tables["glyf"], tables["loca"], tables["hmtx"]) = (outlines.ToArray(), index, metrics);
        Put32(tables["head"], 8, 0); // whole-file checksum
        Put16(tables["head"], 50, 1); // 32-bit glyph index
        Put16(tables["hhea"], 34, count);
        Put16(tables["maxp"], 4, count);
        return Assemble(tables);
    }

    /// <summary>Hints, which are half the size of a glyph and of no use in print, are left out.</summary>
    private static void CopyOutline(FontFile file, int glyph, MemoryStream output)
    {
        var (start, length) = file.Locate(glyph);
        if (length > 0 && file.Int16(start) is > 0 and var contours)
        {
            var header = 10 + (2 * contours);
            var points = header + 2 + file.UInt16(start + header);
            output.Write(file.Slice(start, header));
            output.Write([0, 0]);
            (start, length) = (start + points, length - points);
        }

        output.Write(file.Slice(start, length));
        output.Write(new byte[-output.Length & 3]);
    }

    private static byte[] Assemble(Dictionary<string, byte[]> tables)
    {
        static int Padded(byte[] table) => (table.Length + 3) & ~3;
        var (entry, at) = (12, 12 + (16 * tables.Count));
        var font = new byte[at + tables.Values.Sum(Padded)];
        var power = int.Log2(tables.Count);
        Put32(font, 0, 0x10000);
        Put16(font, 4, tables.Count);
        Put16(font, 6, 16 << power);
        Put16(font, 8, power);
        Put16(font, 10, (16 * tables.Count) - (16 << power));
        foreach (var (tag, table) in tables.OrderBy(table => table.Key, StringComparer.Ordinal))
        {
            table.CopyTo(font, at);
            var checksum = 0u;
            for (var word = at; word < at + Padded(table); word += 4)
            {
                checksum += BinaryPrimitives.ReadUInt32BigEndian(font.AsSpan(word));
            }

            Encoding.ASCII.GetBytes(tag, font.AsSpan(entry));
            Put32(font, entry + 4, checksum);
            Put32(font, entry + 8, (uint)at);
            Put32(font, entry + 12, (uint)table.Length);
            (entry, at) = (entry + 16, at + Padded(table));
        }

        return font;
    }

    private static void Put16(byte[] bytes, int at, int value) =>
        BinaryPrimitives.WriteInt16BigEndian(bytes.AsSpan(at), (short)value);

    private static void Put32(byte[] bytes, int at, uint value) => BinaryPrimitives.WriteUInt32BigEndian(bytes.AsSpan(at), value);
}
