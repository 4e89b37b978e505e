using Markdig.Syntax.Inlines;
using Tutor.Rendering.Fonts;

namespace Tutor.Rendering.Documents;

/// <summary>Reads the text of one paragraph, which displays and figures cut into several blocks.</summary>
internal sealed class InlineReader(MathsSpans maths, Func<string, Block> findFigure)
{
    private readonly List<Block> blocks = [];
    private List<Inline> text = [];
    private char last = ' ';

    public List<Block> Read(ContainerInline? container)
    {
        Walk(container, Emphasis.None);
        EndParagraph();
        return blocks;
    }

    private void Walk(ContainerInline? container, Emphasis emphasis)
    {
        for (var inline = container?.FirstChild; inline is not null; inline = inline.NextSibling)
        {
            switch (inline)
            {
                case LiteralInline literal:
                    AddLiteral(literal, emphasis);
                    break;
                case CodeInline code:
                    Add(maths.Unmask(code.Content), Emphasis.Code);
                    break;
                case HtmlEntityInline entity:
                    Add(entity.Transcoded.ToString(), emphasis);
                    break;
                case AutolinkInline link:
                    Add(maths.Unmask(link.Url), Emphasis.Code);
                    break;
                case LineBreakInline { IsHard: true }:
                    text.Add(new LineEnd());
                    last = ' ';
                    break;
                case LineBreakInline:
                    Add(" ", emphasis);
                    break;
                case EmphasisInline stressed:
                    Walk(stressed, emphasis | (stressed.DelimiterCount == 2 ? Emphasis.Bold : Emphasis.Italic));
                    break;
                case LinkInline { IsImage: true } image:
                    AddBlock(findFigure(maths.Unmask(image.Url ?? "")));
                    break;
                case LinkInline link:
                    Walk(link, emphasis);
                    Add($" ({maths.Unmask(link.Url ?? "")})", emphasis);
                    break;
                case ContainerInline other:
                    Add((other as DelimiterInline)?.ToLiteral() ?? "", emphasis);
                    Walk(other, emphasis);
                    break;
            }
        }
    }

    private void AddLiteral(LiteralInline literal, Emphasis emphasis)
    {
        var content = literal.Content.ToString();
        if (literal.IsFirstCharacterEscaped && content.Length > 0)
        {
            Add(content[..1], emphasis);
            content = content[1..];
        }

        foreach (var (part, display) in maths.Split(content))
        {
            if (display is null)
            {
                Add(Punctuation.Refine(part, last), emphasis);
            }
            else if (display.Value)
            {
                AddBlock(new DisplayMaths(part));
            }
            else
            {
                text.Add(new InlineMaths(part));
                last = 'x';
            }
        }
    }

    private void Add(string words, Emphasis emphasis)
    {
        // A full stop written after a display belongs at the end of its last line.
        if (text.Count == 0 && words is ['.' or ',' or ';', ..] and ([_] or [_, ' ', ..]) && blocks is [.., DisplayMaths display])
        {
            blocks[^1] = new DisplayMaths(display.Latex + words[0]);
            words = words[1..];
        }

        words = text.Count == 0 ? words.TrimStart(' ') : words;
        if (words.Length == 0)
        {
            return;
        }

        last = words[^1];
        if (text is [.., Words previous] && previous.Emphasis == emphasis)
        {
            text[^1] = new Words(previous.Text + words, emphasis);
        }
        else
        {
            text.Add(new Words(words, emphasis));
        }
    }

    private void AddBlock(Block block)
    {
        EndParagraph();
        blocks.Add(block);
    }

    private void EndParagraph()
    {
        if (text is [.., Words final])
        {
            text[^1] = final with { Text = final.Text.TrimEnd(' ') };
        }

        if (text.Exists(inline => inline is not LineEnd))
        {
            blocks.Add(new Paragraph(text));
        }

        (text, last) = ([], ' ');
    }
}
