namespace Tutor.Rendering.Fonts;

/// <summary>One of the embedded faces, read when it is first needed.</summary>
internal sealed class Typeface
{
    private const string MathsPrefix = "KaTeX_";

    private static readonly string[] Names =
    [
        "cmunrm",
        "cmunbx",
        "cmunti",
        "cmunbi",
        "cmuntt",
        "KaTeX_Main-Regular",
        "KaTeX_Math-Italic",
        "KaTeX_AMS-Regular",
        "KaTeX_Main-Bold",
        "KaTeX_Main-Italic",
        "KaTeX_Main-BoldItalic",
        "KaTeX_Math-BoldItalic",
        "KaTeX_Size1-Regular",
        "KaTeX_Size2-Regular",
        "KaTeX_Size3-Regular",
        "KaTeX_Size4-Regular",
        "KaTeX_Caligraphic-Regular",
        "KaTeX_Fraktur-Regular",
        "KaTeX_Script-Regular",
        "KaTeX_SansSerif-Regular",
        "KaTeX_SansSerif-Bold",
        "KaTeX_SansSerif-Italic",
        "KaTeX_Typewriter-Regular",
    ];

    private static readonly Lazy<Typeface>[] Faces = [.. Names.Select((_, index) => new Lazy<Typeface>(() => new(index)))];
    private static readonly int[] Fallbacks = [0, 5, 6, 7];
    private static readonly Dictionary<string, int> MathsFaces = Names
        .Index()
        .Where(face => face.Item.StartsWith(MathsPrefix, StringComparison.Ordinal))
        .ToDictionary(face => face.Item[MathsPrefix.Length..], face => face.Index);

    private readonly Dictionary<int, ushort> glyphs = [];
    private readonly double[] advances;
    private readonly char[] characters;

    private Typeface(int index)
    {
        Index = index;
        File = new FontFile(Resources.Read($"{Name}.ttf"));
        Kerning = new Kerning(File);
        (advances, characters) = (new double[File.GlyphCount], new char[File.GlyphCount]);
        foreach (var (character, glyph) in File.Characters())
        {
            // An empty outline would drop a letter without a word.
            if (File.Locate(glyph).Length > 0 || char.IsWhiteSpace(character))
            {
                glyphs[character] = glyph;
                advances[glyph] = File.Metrics(glyph).Advance / FontFile.UnitsPerEm;
                characters[glyph] = characters[glyph] == 0 ? character : characters[glyph];
            }
        }
    }

    public static int Count => Names.Length;

    public int Index { get; }

    public string Name => Names[Index];

    public FontFile File { get; }

    public Kerning Kerning { get; }

    public static Typeface At(int index) => Faces[index].Value;

    public static Typeface ForText(Emphasis emphasis) => At(emphasis.HasFlag(Emphasis.Code) ? 4 : (int)emphasis);

    /// <param name="name">A KaTeX face such as <c>Math-Italic</c>. Any other name gives the text face.</param>
    public static Typeface ForMaths(string name) => At(MathsFaces.GetValueOrDefault(name));

    /// <summary>The glyph for a character in this face or, failing that, in the first general face that has one.</summary>
    public (Typeface Face, ushort Id)? Find(int codePoint)
    {
        if (glyphs.TryGetValue(codePoint, out var id))
        {
            return (this, id);
        }

        foreach (var index in Fallbacks)
        {
            if (At(index).glyphs.TryGetValue(codePoint, out id))
            {
                return (At(index), id);
            }
        }

        return null;
    }

    /// <summary>In em.</summary>
    public double Advance(ushort glyph) => advances[glyph];

    /// <summary>The first character that a glyph stands for, or zero.</summary>
    public char Character(int glyph) => characters[glyph];
}

[Flags]
internal enum Emphasis
{
    None = 0,
    Bold = 1,
    Italic = 2,
    Code = 4,
}
