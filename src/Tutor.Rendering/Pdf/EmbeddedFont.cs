using System.Security.Cryptography;
using System.Text;
using Tutor.Rendering.Fonts;

namespace Tutor.Rendering.Pdf;

/// <summary>A subset of a face, compressed and ready to be written into any number of PDFs.</summary>
internal sealed class EmbeddedFont
{
    private static readonly BoundedCache<(int Face, UInt128 Groups), EmbeddedFont> Cache = new(500, key =>
        new(Typeface.At(key.Face), key.Groups)
    );

    private readonly string name;
    private readonly string widths;
    private readonly string bounds;
    private readonly int programLength;
    private readonly byte[] program;
    private readonly byte[] textMap;

    private EmbeddedFont(Typeface face, UInt128 groups)
    {
        var file = face.File;
        var glyphs = GlyphUsage.GlyphsIn(face, groups).ToList();
        var subset = FontSubset.Build(file, glyphs);
        var tag = SHA256
            .HashData(Encoding.ASCII.GetBytes($"{face.Name}{groups}"))
            .Take(6)
            .Select(value => (char)('A' + (value % 26)));
        name = $"{string.Concat(tag)}+{face.Name}";
        var runs = glyphs.Index().GroupBy(glyph => glyph.Item - glyph.Index, glyph => glyph.Item);
        widths = string.Concat(
            runs.Select(run => $"{run.First()}[{string.Join(' ', run.Select(id => file.Metrics(id).Advance))}]")
        );
        bounds = string.Join(' ', Enumerable.Range(0, 4).Select(n => file.Int16(file.Start("head") + 36 + (2 * n))));
        (programLength, program) = (subset.Length, PdfBytes.Compress(subset, level: 4));
        textMap = PdfBytes.Compress(Encoding.ASCII.GetBytes(TextMap(face, glyphs)), level: 4);
    }

    public static EmbeddedFont For(int face, UInt128 groups) => Cache[(face, groups)];

    /// <summary>Writes the font and returns its object number.</summary>
    public int WriteTo(PdfObjects pdf)
    {
        var descriptor = pdf.Add(
            $"<</Type/FontDescriptor/FontName/{name}/Flags 4/FontBBox[{bounds}]/ItalicAngle 0/Ascent 750/Descent -250"
                + $"/CapHeight 683/StemV 70/FontFile2 {pdf.AddStream(program, $"/Length1 {programLength}")} 0 R>>"
        );
        var glyphs = pdf.Add(
            $"<</Type/Font/Subtype/CIDFontType2/BaseFont/{name}"
                + "/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>"
                + $"/FontDescriptor {descriptor} 0 R/CIDToGIDMap/Identity/W[{widths}]>>"
        );
        return pdf.Add(
            $"<</Type/Font/Subtype/Type0/BaseFont/{name}/Encoding/Identity-H/DescendantFonts[{glyphs} 0 R]"
                + $"/ToUnicode {pdf.AddStream(textMap)} 0 R>>"
        );
    }

    /// <summary>What each glyph says, so that text can be searched, copied and read aloud.</summary>
    private static string TextMap(Typeface face, List<int> glyphs)
    {
        const int MostInOneSection = 100;
        var entries = glyphs
            .Where(glyph => face.Character(glyph) != 0)
            .Select(glyph => $"<{glyph:X4}><{PdfObjects.Hex(Spelling(face.Character(glyph)))}>\n");
        var sections = entries
            .Chunk(MostInOneSection)
            .Select(section => $"{section.Length} beginbfchar\n{string.Concat(section)}endbfchar\n");
        return "/CIDInit /ProcSet findresource begin 12 dict begin begincmap\n"
            + "/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def\n"
            + "/CMapName /Adobe-Identity-UCS def /CMapType 2 def\n"
            + $"1 begincodespacerange <0000> <FFFF> endcodespacerange\n{string.Concat(sections)}"
            + "endcmap CMapName currentdict /CMap defineresource pop end end";
    }

    private static string Spelling(char character) =>
        character switch
        {
            '\uFB00' => "ff",
            '\uFB01' => "fi",
            '\uFB02' => "fl",
            '\uFB03' => "ffi",
            '\uFB04' => "ffl",

            // KaTeX keeps the stroke of "not equal" in the private use area.
            '\uE020' => "\u0338",
            _ => $"{character}",
        };
}
