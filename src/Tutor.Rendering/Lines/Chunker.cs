using System.Globalization;
using Tutor.Rendering.Documents;
using Tutor.Rendering.Drawing;
using Tutor.Rendering.Fonts;
using Tutor.Rendering.Maths;

namespace Tutor.Rendering.Lines;

/// <summary>Typesets running text as chunks, none wider than the line.</summary>
internal sealed class Chunker
{
    private readonly List<Chunk> chunks = [];
    private readonly TextStyle style;
    private readonly double width;

    private Chunker(TextStyle style, double width) => (this.style, this.width) = (style, width);

    public static List<Chunk> Cut(IReadOnlyList<Inline> text, TextStyle style, double width)
    {
        var chunker = new Chunker(style, width);
        foreach (var inline in text)
        {
            switch (inline)
            {
                case Words words:
                    chunker.AddWords(words.Text, words.Emphasis | style.Emphasis);
                    break;
                case InlineMaths maths:
                    chunker.AddMaths(maths.Latex);
                    break;
                default:
                    chunker.Follow(Join.LineEnd);
                    break;
            }
        }

        return chunker.chunks;
    }

    private void AddWords(string text, Emphasis emphasis)
    {
        var start = 0;
        for (var at = 0; at <= text.Length; at++)
        {
            var space = at < text.Length && text[at] is ' ' or '\t' or '\n' or '\r';
            var hyphen = at > start + 2 && at + 2 < text.Length && text[at - 1] is '-' or '–' or '—' && char.IsLetter(text[at]);
            if (at > start && (space || hyphen || at == text.Length))
            {
                AddWord(text[start..at], emphasis, hyphen ? Join.Hyphen : Join.Tight);
                start = at;
            }

            if (space)
            {
                Follow(Join.Space);
                start = at + 1;
            }
        }
    }

    private void AddWord(string word, Emphasis emphasis, Join after)
    {
        var box = WordSetter.Set(word, emphasis);
        if (box.Width * style.Size <= width)
        {
            Add(box, after);
            return;
        }

        for (var letters = StringInfo.GetTextElementEnumerator(word); letters.MoveNext();)
        {
            Add(WordSetter.Set(letters.GetTextElement(), emphasis), Join.Hyphen);
        }
    }

    private void AddMaths(string latex)
    {
        var formula = FormulaSetter.Set(latex, style.LargeMaths);
        if (formula.Fault is not null)
        {
            Add(Box.Empty.With(new Flaw(formula.Fault)), Join.Tight);
            AddWords(latex, Emphasis.Code);
            return;
        }

        foreach (var (box, after) in FormulaPieces.Flowing(latex, style.LargeMaths, formula.Box, width / style.Size))
        {
            Add(
                box,
                after is not { } cut ? Join.Tight
                    : cut.Kind == BreakKind.Operator || cut.InBrackets ? Join.Operator
                    : Join.Relation
            );
        }
    }

    // A formula that is scaled to fit leaves room for the punctuation after it.
    private void Add(Box box, Join after) =>
        chunks.Add(new Chunk(box, box.Width * style.Size > width ? 0.97 * width / box.Width : style.Size, after));

    private void Follow(Join join)
    {
        if (chunks.Count > 0 && chunks[^1].After != Join.LineEnd)
        {
            chunks[^1] = chunks[^1] with { After = join };
        }
    }
}
