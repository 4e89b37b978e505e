using Tutor.Rendering.Fonts;

namespace Tutor.Rendering.Pdf;

/// <summary>
/// The glyphs a document needs. They are counted in up to 128 groups a face, so that papers which differ by a few
/// letters ask for the same subset, and it is built and compressed once for them all.
/// </summary>
internal sealed class GlyphUsage
{
    private readonly UInt128[] groups = new UInt128[Typeface.Count];

    public IEnumerable<(int Face, UInt128 Groups)> Faces => groups.Index().Where(face => face.Item != 0);

    public static IEnumerable<int> GlyphsIn(Typeface face, UInt128 groups) =>
        Enumerable.Range(0, face.File.GlyphCount).Where(glyph => (groups & GroupOf(face, glyph)) != 0);

    public void Add(Typeface face, int glyph) => groups[face.Index] |= GroupOf(face, glyph);

    public void Add(GlyphUsage other)
    {
        foreach (var (face, used) in other.Faces)
        {
            groups[face] |= used;
        }
    }

    private static UInt128 GroupOf(Typeface face, int glyph) =>
        UInt128.One << (glyph / Math.Max((face.File.GlyphCount + 127) / 128, 8));
}
