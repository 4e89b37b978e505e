using System.Text.RegularExpressions;

namespace Tutor.Marking.Reading;

/// <summary>Shorter forms of an answer that cannot be read as typed, but echoes the question: "17 people", "D > 0.35".</summary>
internal static partial class Paraphrases
{
    private const int MaxWords = 6;

    /// <summary>Each form, and whether the question makes it certain. Positions stay as they were typed.</summary>
    public static IEnumerable<(string Text, bool Counts)> Of(string typed, AnswerKey key)
    {
        if (key.Type.IsWords || key.Prompt is not { } prompt)
        {
            yield break;
        }

        foreach (var text in WithoutNouns(Blank(Aside(), typed), key))
        {
            yield return (text, true);
            if (key.Answer.IsConstant && Bound().Match(text) is { Success: true } bound)
            {
                var (above, below) = (Upward().IsMatch(prompt), Downward().IsMatch(prompt));
                yield return (Blank(Bound(), text), above != below && above == bound.Groups["above"].Success);
            }

            if (text.LastIndexOf('=') is > 0 and var sign)
            {
                var left = Labels.Squeezed(Keyboard(text[..sign]));
                var quoted = left.Length > 1 && Labels.Squeezed(Keyboard($"{prompt} {key.Label}")).Contains(left);
                yield return text[(sign + 1)..].Trim() == "0" && !key.Answer.IsConstant
                    ? (text[..sign], prompt.Contains("polynomial"))
                    : (text[(sign + 1)..].PadLeft(text.Length), quoted && left.Contains("partial"));
            }
        }
    }

    private static string Blank(Regex pattern, string text) => pattern.Replace(text, found => new string(' ', found.Length));

    private static string Keyboard(string maths) => maths.Replace(@"\partial", "partial").Replace("∂", "partial");

    /// <summary>The text, then the text less each further word at its end that the question itself uses.</summary>
    private static IEnumerable<string> WithoutNouns(string text, AnswerKey key)
    {
        for (var dropped = 0; dropped <= MaxWords; dropped++)
        {
            yield return text;
            var last = LastWord().Match(text);
            var word = last.Groups[1].Value;
            var source = Units.IsMeasure(word) ? key.Unit ?? key.Prompt : $"per {key.Statement} {key.Prompt} {key.Unit}";
            if (!last.Success || Meaningful().IsMatch(word) || !source!.Contains(word.TrimEnd('s'), StringComparison.OrdinalIgnoreCase))
            {
                yield break;
            }

            text = text[..last.Index];
        }
    }

    [GeneratedRegex(@"\s+([A-Za-z][a-z]{2,})[\s.]*$")]
    private static partial Regex LastWord();

    /// <summary>Words that change a value or hedge it.</summary>
    [GeneratedRegex(
        "^(not|and|less|fewer|more|over|under|above|below|than|plus|minus|negative|times|half|twice|double|squared|cubed|percent|cent|(hundred|thousand|million|billion)s?)$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Meaningful();

    [GeneratedRegex(@"\((un)?stable\)|\bas t\s*(→|->|\\to)\s*(∞|\\infty|inf(inity)?)")]
    private static partial Regex Aside();

    [GeneratedRegex(@"^\s*([\p{L}\\][\w*]*\s*)?((?<above>>=?|≥|\babove\b|\bover\b|\bat least\b)|<=?|≤|\bbelow\b|\bunder\b|\bat most\b)")]
    private static partial Regex Bound();

    [GeneratedRegex(@"\b(above|exceeds?|least)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Upward();

    [GeneratedRegex(@"\b(below|at most)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Downward();
}
