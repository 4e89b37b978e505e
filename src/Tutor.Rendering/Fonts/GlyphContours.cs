namespace Tutor.Rendering.Fonts;

/// <summary>A point of a glyph in font units, y upward. One that is off the curve controls a quadratic.</summary>
internal readonly record struct ContourPoint(double X, double Y, bool OnCurve);

internal static class GlyphContours
{
    private const int OnCurve = 1,
        ShortX = 2,
        ShortY = 4,
        Repeat = 8,
        SameX = 16,
        SameY = 32;

    public static IEnumerable<ContourPoint[]> Read(FontFile file, int glyph)
    {
        var (start, length) = file.Locate(glyph);
        return length > 0 && file.Int16(start) > 0
            ? ReadSimple(file, start)
            : file.Components(glyph)
                .SelectMany(
                    part => Read(file, part.Glyph),
                    (part, contour) =>
                        Array.ConvertAll(contour, point =>
                            point with
                            {
                                X = (point.X * part.ScaleX) + part.X,
                                Y = (point.Y * part.ScaleY) + part.Y,
                            }
                        )
                );
    }

    private static IEnumerable<ContourPoint[]> ReadSimple(FontFile file, int start)
    {
        var ends = Enumerable.Range(0, file.Int16(start)).Select(n => file.UInt16(start + 10 + (2 * n)) + 1).ToArray();
        var at = start + 10 + (2 * ends.Length);
        at += 2 + file.UInt16(at);
        var flags = new List<int>();
        while (flags.Count < ends[^1])
        {
            var flag = file.Byte(at++);
            flags.AddRange(Enumerable.Repeat(flag, (flag & Repeat) != 0 ? 1 + file.Byte(at++) : 1));
        }

        List<int> Coordinates(int isShort, int isSame)
        {
            var value = 0;
            return flags.ConvertAll(flag =>
                value += ((flag & isShort) != 0, (flag & isSame) != 0) switch
                {
                    (true, var positive) => positive ? file.Byte(at++) : -file.Byte(at++),
                    (false, true) => 0,
                    (false, false) => file.Int16((at += 2) - 2),
                }
            );
        }

        var (xs, ys) = (Coordinates(ShortX, SameX), Coordinates(ShortY, SameY));
        var points = flags.Select((flag, n) => new ContourPoint(xs[n], ys[n], (flag & OnCurve) != 0)).ToArray();
        return ends.Select((end, n) => points[(n == 0 ? 0 : ends[n - 1])..end]);
    }
}
