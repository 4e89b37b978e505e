using System.Buffers.Binary;
using System.Text;

namespace Tutor.Rendering.Fonts;

/// <summary>Reads the tables of a TrueType file. Only the embedded fonts are read, and all have 1,000 units to the em.</summary>
internal sealed class FontFile
{
    public const double UnitsPerEm = 1000;

    private readonly byte[] bytes;
    private readonly Dictionary<string, (int Start, int Length)> tables = [];

    public FontFile(byte[] bytes)
    {
        this.bytes = bytes;
        for (var entry = 12; entry < 12 + (16 * UInt16(4)); entry += 16)
        {
            tables[Encoding.ASCII.GetString(bytes, entry, 4)] = (Int32(entry + 8), Int32(entry + 12));
        }

        GlyphCount = UInt16(Start("maxp") + 4);
    }

    public int GlyphCount { get; }

    public int UInt16(int at) => BinaryPrimitives.ReadUInt16BigEndian(bytes.AsSpan(at));

    public int Int16(int at) => BinaryPrimitives.ReadInt16BigEndian(bytes.AsSpan(at));

    public int Byte(int at) => bytes[at];

    public bool Has(string table) => tables.ContainsKey(table);

    public int Start(string table) => tables[table].Start;

    public ReadOnlySpan<byte> Table(string table) => Slice(tables[table].Start, tables[table].Length);

    public ReadOnlySpan<byte> Slice(int start, int length) => bytes.AsSpan(start, length);

    /// <summary>Where a glyph's outline lies in the file. A space has length zero.</summary>
    public (int Start, int Length) Locate(int glyph)
    {
        var (index, wide) = (Start("loca"), Int16(Start("head") + 50) == 1);
        int Offset(int id) => wide ? Int32(index + (4 * id)) : 2 * UInt16(index + (2 * id));
        return (Start("glyf") + Offset(glyph), Offset(glyph + 1) - Offset(glyph));
    }

    public (int Advance, int LeftBearing) Metrics(int glyph)
    {
        var (table, full) = (Start("hmtx"), UInt16(Start("hhea") + 34));
        return glyph < full
            ? (UInt16(table + (4 * glyph)), Int16(table + (4 * glyph) + 2))
            : (UInt16(table + (4 * (full - 1))), Int16(table + (4 * full) + (2 * (glyph - full))));
    }

    /// <summary>The glyphs that a composite glyph, such as an accented letter, is built from.</summary>
    public IEnumerable<GlyphComponent> Components(int glyph)
    {
        const int WordOffsets = 0x01,
            OneScale = 0x08,
            More = 0x20,
            TwoScales = 0x40,
            Matrix = 0x80;
        var (start, length) = Locate(glyph);
        var at = start + 10;
        for (var flags = length > 0 && Int16(start) < 0 ? More : 0; (flags & More) != 0;)
        {
            flags = UInt16(at);
            var wide = (flags & WordOffsets) != 0;
            var (x, y) = wide ? (Int16(at + 4), Int16(at + 6)) : ((sbyte)bytes[at + 4], (sbyte)bytes[at + 5]);
            var id = UInt16(at + 2);
            at += wide ? 8 : 6;
            var scales =
                (flags & OneScale) != 0 ? 1
                : (flags & TwoScales) != 0 ? 2
                : (flags & Matrix) != 0 ? 4
                : 0;
            double Scale(int index) => scales == 0 ? 1 : Int16(at + (2 * index)) / 16384.0;
            yield return new GlyphComponent(id, x, y, Scale(0), Scale(scales - 1));
            at += 2 * scales;
        }
    }

    /// <summary>Each character of the Basic Multilingual Plane that has a glyph, in ascending order.</summary>
    public IEnumerable<(char Character, ushort Glyph)> Characters()
    {
        var cmap = Start("cmap");
        var table = Enumerable
            .Range(0, UInt16(cmap + 2))
            .Select(n => cmap + Int32(cmap + 8 + (8 * n)))
            .First(at => UInt16(at) == 4);
        var size = UInt16(table + 6);
        for (var end = table + 14; end < table + 14 + size; end += 2)
        {
            var (first, delta, indirect) = (UInt16(end + size + 2), UInt16(end + (2 * size) + 2), end + (3 * size) + 2);
            for (var code = first; code <= UInt16(end) && code < char.MaxValue; code++)
            {
                var raw = UInt16(indirect) == 0 ? code : UInt16(indirect + UInt16(indirect) + (2 * (code - first)));
                if (raw != 0 && (ushort)(raw + delta) is > 0 and var glyph)
                {
                    yield return ((char)code, glyph);
                }
            }
        }
    }

    private int Int32(int at) => BinaryPrimitives.ReadInt32BigEndian(bytes.AsSpan(at));
}

internal readonly record struct GlyphComponent(int Glyph, int X, int Y, double ScaleX, double ScaleY);
