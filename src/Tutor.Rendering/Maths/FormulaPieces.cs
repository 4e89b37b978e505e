using Tutor.Rendering.Drawing;

namespace Tutor.Rendering.Maths;

/// <param name="After">The kind of break that follows, or null at the end of the formula.</param>
internal sealed record FormulaPiece(Box Box, LatexBreak? After);

/// <summary>Cuts a formula into boxes that, side by side, look like the whole.</summary>
internal static class FormulaPieces
{
    private const double WidestUnbroken = 9,
        SmallestScale = 0.85;

    /// <summary>Pieces for running text, each ending with its relation or operator. A short formula stays whole.</summary>
    /// <param name="width">The length of a line, in em.</param>
    public static IReadOnlyList<FormulaPiece> Flowing(string latex, bool display, Box whole, double width) =>
        whole.Width <= WidestUnbroken
            ? [new(whole, null)]
            : CutToFit(latex, display, signLeads: false, width) ?? [new(whole, null)];

    /// <summary>Pieces for a display, where a new line starts with its relation or operator.</summary>
    public static IReadOnlyList<FormulaPiece> Displayed(string latex, Box whole, double width) =>
        CutToFit(latex, display: true, signLeads: true, width) ?? [new(whole, null)];

    /// <summary>Brackets that grow cannot be cut, so they give way to fixed ones before a piece gets hard to read.</summary>
    private static List<FormulaPiece>? CutToFit(string latex, bool display, bool signLeads, double width)
    {
        var pieces = Cut(latex, display, signLeads);
        return pieces is null || pieces.TrueForAll(piece => piece.Box.Width * SmallestScale <= width)
            ? pieces
            : Cut(LatexBreaks.WithFixedBrackets(latex), display, signLeads) ?? pieces;
    }

    private static List<FormulaPiece>? Cut(string latex, bool display, bool signLeads)
    {
        var pieces = new List<FormulaPiece>();
        var (start, prefix) = (0, "");
        var breaks = LatexBreaks.Find(latex);
        for (var n = 0; n <= breaks.Count; n++)
        {
            LatexBreak? next = n < breaks.Count ? breaks[n] : null;
            if (
                next is { Kind: BreakKind.Comma }
                && n + 1 < breaks.Count
                && breaks[n + 1].Kind == BreakKind.Gap
                && latex.AsSpan()[breaks[n].End..breaks[n + 1].Start].IsWhiteSpace()
            )
            {
                continue;
            }

            // An empty group stands in for the operand across the cut, so that TeX keeps the space beside the sign.
            var before = signLeads && next is { Kind: BreakKind.Relation or BreakKind.Operator };
            var end = (before ? next?.Start : next?.End) ?? latex.Length;
            var piece = FormulaSetter.Set(prefix + latex[start..end] + (before || next is null ? "" : "{}"), display);
            if (piece.Fault is not null)
            {
                return null;
            }

            pieces.Add(new FormulaPiece(piece.Box, next));
            (start, prefix) = (end, before ? "{}" : "");
        }

        return pieces;
    }
}
