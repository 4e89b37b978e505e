namespace Tutor.Marking;

/// <summary>Values as a student would type them.</summary>
public static class Typing
{
    private const int LongestExact = 14;

    /// <summary>The answer with approximate or unwieldy numbers rounded, to as few figures from a minimum as still earn the marks.</summary>
    public static Expr Rounded(AnswerKey key, int leastFigures, bool keepShortExact)
    {
        if (key.Tolerance.IsExact && !key.Answer.IsApproximate)
        {
            return key.Answer;
        }

        Expr Round(Expr value, int figures) =>
            value switch
            {
                ListExpr or Relation or Logic => value.Map(item => Round(item, figures)),
                Number { Value.IsInteger: true } or Number { IsDecimal: true } => value,
                { IsConstant: true } when !value.Has(Constant.Infinity) && (!keepShortExact || IsUnwieldy(value)) => Digits(
                    Values.Approximate(value),
                    figures
                ),
                _ => Digits(value, figures),
            };
        return Enumerable
            .Range(leastFigures, 12 - leastFigures)
            .Select(figures => Round(key.Answer, figures))
            .FirstOrDefault(rounded =>
                rounded.Equals(key.Answer) || Marker.Mark(key, key.Type.Write(rounded, key)).Verdict == Verdict.Correct
            )
            ?? key.Answer;
    }

    internal static string Write(Expr value) =>
        value switch
        {
            Word word => word.Text,
            ListExpr { IsMatrix: false } => $"({string.Join(", ", value.Children.Select(Write))})",
            _ => value.ToString(),
        };

    /// <summary>A point for feedback, with each coordinate to a few figures.</summary>
    internal static string Point(IEnumerable<double> coordinates) =>
        coordinates.Select(value => (value + 0.0).ToString("G8").Replace('E', 'e')).ToList() is var written && written.Count == 1
            ? written[0]
            : $"({string.Join(", ", written)})";

    private static bool IsUnwieldy(Expr value) =>
        value.Size > LongestExact
        || (
            value is Number number
                ? number.Value.Denominator > 999
                : value.Any(node => node is Number { Figures: 0 } part && part.Value.Abs.Numerator > 9999)
        );

    private static Expr Digits(Expr value, int figures) =>
        value.Replace(node => node is Approx approx ? approx.Rounded(figures) : null);
}
