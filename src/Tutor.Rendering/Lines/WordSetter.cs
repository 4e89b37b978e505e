using System.Globalization;
using System.Text;
using Tutor.Rendering.Drawing;
using Tutor.Rendering.Fonts;

namespace Tutor.Rendering.Lines;

/// <summary>Sets a run of text at a size of one, with kerning and ligatures.</summary>
internal static class WordSetter
{
    private static readonly BoundedCache<(string Text, Emphasis Emphasis), Box> Cache = new(20_000, key =>
        Build(key.Text, key.Emphasis)
    );

    public static Box Set(string text, Emphasis emphasis) => Cache[(text, emphasis)];

    public static Flaw NoGlyph(int codePoint) =>
        new(
            $"no font has the character {new Rune(codePoint)} (U+{codePoint:X4}), so a PDF cannot show it. "
                + "Use Latin, Greek or Cyrillic letters, or LaTeX for a symbol."
        );

    private static Box Build(string text, Emphasis emphasis)
    {
        var face = Typeface.ForText(emphasis);
        var glyphs = new List<Glyph>(text.Length);
        var marks = new List<Mark>(1);
        var x = 0.0;

        void Add(int codePoint)
        {
            if (face.Find(codePoint) is not var (found, id))
            {
                marks.Add(NoGlyph(codePoint));
                Array.ForEach($"[U+{codePoint:X4}]".ToCharArray(), character => Add(character));
                return;
            }

            x += glyphs.Count > 0 && glyphs[^1].Face == found ? found.Kerning.Between(glyphs[^1].Id, id) : 0;
            glyphs.Add(new Glyph(found, id, (float)x, 0, 1));
            x += found.Advance(id);
        }

        text = Accents.Compose(text);
        foreach (var rune in (emphasis.HasFlag(Emphasis.Code) ? text : WithLigatures(text)).EnumerateRunes())
        {
            if (Rune.IsWhiteSpace(rune))
            {
                Add(' ');
            }
            else if (Rune.GetUnicodeCategory(rune) is not (UnicodeCategory.Format or UnicodeCategory.Control))
            {
                Add(rune.Value is 0x2010 or 0x2011 ? '-' : rune.Value);
            }
        }

        marks.Add(new GlyphRun([.. glyphs]));
        return new Box(x, 0.72, 0.22, marks);
    }

    private static string WithLigatures(string text) =>
        text.Replace("ffi", "\uFB03")
            .Replace("ffl", "\uFB04")
            .Replace("ff", "\uFB00")
            .Replace("fi", "\uFB01")
            .Replace("fl", "\uFB02");
}
