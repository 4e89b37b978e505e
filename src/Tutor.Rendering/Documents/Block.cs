using Tutor.Dynamics.Figures;
using Tutor.Rendering.Fonts;

namespace Tutor.Rendering.Documents;

/// <summary>The document model that every back end draws.</summary>
internal abstract record Block;

internal sealed record Paragraph(IReadOnlyList<Inline> Text) : Block;

internal sealed record Heading(int Level, IReadOnlyList<Inline> Text) : Block;

internal sealed record DisplayMaths(string Latex) : Block;

/// <param name="FirstNumber">Null for bullets.</param>
internal sealed record ItemList(int? FirstNumber, IReadOnlyList<IReadOnlyList<Block>> Items) : Block;

/// <summary>Every row has a cell for each alignment.</summary>
internal sealed record Table(IReadOnlyList<Alignment> Alignments, TableRow? Header, IReadOnlyList<TableRow> Body) : Block
{
    public IReadOnlyList<TableRow> Rows => Header is null ? Body : [Header, .. Body];
}

internal sealed record TableRow(IReadOnlyList<IReadOnlyList<Inline>> Cells);

/// <summary>One figure, or two side by side.</summary>
internal sealed record FigureRow(IReadOnlyList<Figure> Figures) : Block;

internal sealed record CodeLines(IReadOnlyList<string> Lines) : Block;

internal sealed record Aside(IReadOnlyList<Block> Body) : Block;

internal sealed record Divider : Block;

internal abstract record Inline;

internal sealed record Words(string Text, Emphasis Emphasis = Emphasis.None) : Inline;

internal sealed record InlineMaths(string Latex) : Inline;

internal sealed record LineEnd : Inline;

internal enum Alignment
{
    Left,
    Centre,
    Right,
    Justified,
}
