using Tutor.Rendering.Documents;
using Tutor.Rendering.Drawing;
using Tutor.Rendering.Lines;
using Tutor.Rendering.Maths;

namespace Tutor.Rendering.Pages;

/// <summary>Fits displayed maths to a width: whole if it can be, else broken at its best places, else made smaller.</summary>
internal static class Displays
{
    // In em.
    private const double Indent = 2,
        Clearance = 0.18,
        Tallest = 30;

    /// <summary>A formula is made this much smaller before it is broken.</summary>
    private const double Squeeze = 0.93;

    public static List<Box> Set(string latex, double size, double width)
    {
        var formula = FormulaSetter.Set(latex, display: true);
        if (formula.Fault is not null)
        {
            return LineBreaker.Break([new InlineMaths(latex)], new TextStyle(size), width);
        }

        var lines = Break(latex, formula.Box, width / size);
        var block = Math.Min(width, lines.Max(line => line.Width) * size);
        return lines.ConvertAll(line =>
        {
            var padded = line with
            {
                Height = Math.Max(line.Height, 0.7) + Clearance,
                Depth = Math.Max(line.Depth, 0.2) + Clearance,
            };
            return Boxes.Indented(padded.Scaled(size).NoWiderThan(width), (width - block) / 2);
        });
    }

    private static List<Box> Break(string latex, Box whole, double width)
    {
        if (whole.Width * Squeeze <= width && whole.Extent <= Tallest)
        {
            return [whole];
        }

        var rows = LatexBreaks.Rows(latex)?.ConvertAll(row => (Latex: row, Formula: FormulaSetter.Set(row, display: true)));
        if (rows is null || rows.Exists(row => row.Formula.Fault is not null))
        {
            return Fill(FormulaPieces.Displayed(latex, whole, width), width, continues: false);
        }

        return
        [
            .. rows.SelectMany(row =>
                Fill(FormulaPieces.Displayed(row.Latex, row.Formula.Box, width), width, continues: StartsWithSign(row.Latex))
            ),
        ];
    }

    private static bool StartsWithSign(string latex) =>
        LatexTokens.At(latex.TrimStart(), 0) is var token && (LatexTokens.IsRelation(token) || token is "+" or "-");

    private static List<Box> Fill(IReadOnlyList<FormulaPiece> pieces, double width, bool continues)
    {
        var lines = new List<Box>();
        var indent = continues ? Indent : 0;
        for (var start = 0; start < pieces.Count;)
        {
            var (end, used, best) = (start + 1, indent, double.PositiveInfinity);
            for (var n = start; n < pieces.Count && (used += pieces[n].Box.Width) <= width; n++)
            {
                var cost = pieces[n].After is { } cut ? Cost(cut, used / width) : double.NegativeInfinity;
                (end, best) = cost <= best ? (n + 1, cost) : (end, best);
            }

            lines.Add(Boxes.Indented(Boxes.Beside(0, pieces.Take(start..end).Select(piece => piece.Box)), indent));
            indent = pieces[end - 1].After?.Kind switch
            {
                BreakKind.Relation => Indent,
                BreakKind.Operator => Indent + 1,
                _ => 0,
            };
            start = end;
        }

        return lines;
    }

    /// <param name="filled">The share of the line that a break here would use.</param>
    private static double Cost(LatexBreak cut, double filled) =>
        (5 * Math.Pow(1 - filled, 2))
        + (cut.InBrackets ? 1.5 : 0)
        + cut.Kind switch
        {
            BreakKind.Gap => 0,
            BreakKind.Comma => 1.5,
            BreakKind.Relation => 2,
            _ => 4,
        };
}
