using Tutor.Rendering.Documents;
using Tutor.Rendering.Drawing;
using Tutor.Rendering.Fonts;

namespace Tutor.Rendering.Lines;

/// <summary>What lies between one chunk and the next.</summary>
internal enum Join
{
    /// <summary>Nothing: a line breaks here only if it must.</summary>
    Tight,
    Space,
    Hyphen,
    Relation,
    Operator,
    LineEnd,
}

/// <summary>A word or piece of a formula, and the size it is drawn at.</summary>
internal readonly record struct Chunk(Box Box, double Size, Join After)
{
    public double Width => Box.Width * Size;
}

/// <param name="Size">In points.</param>
internal sealed record TextStyle(double Size, Emphasis Emphasis = Emphasis.None, Alignment Alignment = Alignment.Left)
{
    public static TextStyle Body { get; } = new(11, Alignment: Alignment.Justified);

    /// <summary>Whether fractions in running text are set at full size.</summary>
    public bool LargeMaths { get; init; }
}
