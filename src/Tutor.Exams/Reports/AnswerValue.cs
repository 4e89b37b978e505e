using System.Text.RegularExpressions;

namespace Tutor.Exams.Reports;

internal static partial class AnswerValue
{
    /// <summary>
    /// Text that is the same for the usual ways of typing one answer: no spaces or stars, one kind of bracket, and numbers
    /// to three figures. It only finds candidates; the marker has the last word.
    /// </summary>
    public static string Of(string answer)
    {
        var bare = string.Concat(answer
            .Where(character => !char.IsWhiteSpace(character) && character is not ('*' or '{' or '}'))
            .Select(character => character switch { '[' => '(', ']' => ')', _ => character }));
        return Number().Replace(bare, number =>
        {
            var below = number.Groups[2].Success ? double.Parse(number.Groups[2].ValueSpan) : 1;
            return (double.Parse(number.Groups[1].ValueSpan) / below).ToString("G3");
        });
    }

    [GeneratedRegex(@"([0-9]*\.?[0-9]{1,30})(?:/([0-9]{1,30}))?", RegexOptions.NonBacktracking)]
    private static partial Regex Number();
}
