using Tutor.Rendering.Terminal;

namespace Tutor.Rendering.Maths;

/// <summary>Sets the cells of a matrix, of cases or of aligned equations as plain text.</summary>
internal static class PlainGrids
{
    public static string InLine(List<List<string>> rows, string fences, bool aligned)
    {
        var lines = rows.Select(row => string.Join(aligned || fences == "{" ? " " : ", ", row).Trim());
        string Joiner(string line) => aligned && line is ['=' or '≈' or '+' or '−', ' ', ..] ? " " : "; ";
        var text = string.Concat(lines.Select((line, n) => n == 0 ? line : Joiner(line) + line));
        return fences switch
        {
            "" => text,
            "||" => $"det[{text}]",
            "{" => $"{{{text}}}",
            _ => $"[{text}]",
        };
    }

    public static string Stacked(List<List<string>> rows, string fences, bool aligned)
    {
        var widths = Columns.Widths(rows);
        var (left, right) = fences switch
        {
            "[]" => ("⎡⎢⎣", "⎤⎥⎦"),
            "||" => ("│││", "│││"),
            "{" => ("⎧⎨⎩", "   "),
            _ => ("", ""),
        };
        return string.Join(
            '\n',
            rows.Select(
                (row, n) =>
                {
                    var cells = widths.Select(
                        (width, column) =>
                            Columns.Pad(
                                row.ElementAtOrDefault(column) ?? "",
                                width,
                                right: aligned ? column % 2 == 0 : fences != "{"
                            )
                    );
                    var (line, edge) = (
                        string.Join(aligned ? " " : "  ", cells),
                        n == 0 ? 0
                        : n == rows.Count - 1 ? 2
                        : 1
                    );
                    return left.Length == 0 ? line : $"{left[edge]} {line} {right[edge]}";
                }
            )
        );
    }
}
