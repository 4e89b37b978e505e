using System.Text.RegularExpressions;
using Tutor.Algebra;
using Tutor.Algebra.Numeric;
using Tutor.Algebra.Trees;
using Tutor.Questions.Language;

namespace Tutor.Exams.Reports;

internal static partial class AnswerValue
{
    /// <summary>
    /// Text that is the same for the usual ways of typing one answer: no spaces or stars, one kind of bracket, and numbers
    /// to three figures. It only finds candidates; the marker has the last word.
    /// </summary>
    public static string Of(string answer)
    {
        var bare = string.Concat(
            answer
                .Where(character => !char.IsWhiteSpace(character) && character is not ('*' or '{' or '}'))
                .Select(character =>
                    character switch
                    {
                        '[' => '(',
                        ']' => ')',
                        _ => character,
                    }
                )
        );
        return Number()
            .Replace(bare, number =>
            {
                var below = number.Groups[2].Success ? double.Parse(number.Groups[2].ValueSpan) : 1;
                return (double.Parse(number.Groups[1].ValueSpan) / below).ToString("G3");
            });
    }

    /// <summary>
    /// For a part that asks for a number, which one student leaves as <c>ln(4)/10</c> and the next copies as 0.139.
    /// </summary>
    public static string OfNumber(string answer)
    {
        try
        {
            using var limit = new WorkLimit(10_000);
            return Evaluate(answer).ToString("G3");
        }
        catch (MathException)
        {
            return Of(answer);
        }
    }

    /// <summary>The value of a constant as Tutor prints or stores one.</summary>
    /// <exception cref="MathException">It is not a real number.</exception>
    public static double Evaluate(string constant) =>
        double.TryParse(constant, out var plain) ? plain : Values.Real(StoredValue.Read(constant, SymbolTable.Empty));

    [GeneratedRegex(@"([0-9]*\.?[0-9]{1,30})(?:/([0-9]{1,30}))?", RegexOptions.NonBacktracking)]
    private static partial Regex Number();
}
