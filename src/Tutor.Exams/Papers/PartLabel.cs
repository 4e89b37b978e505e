using System.Text.RegularExpressions;
using Tutor.Exams.Tables;

namespace Tutor.Exams.Papers;

/// <summary>A part's name on the sheet and in files: the question's number and the part's letter.</summary>
public static partial class PartLabel
{
    /// <summary>Both places count from 0. After z come aa, ab and so on.</summary>
    public static string Of(int question, int part) => $"{question + 1}{Letters(part)}";

    /// <summary>The label meant by <c>1A</c>, <c>Q1(a)</c> or <c>1.a</c>, or null. A bare number is given back bare.</summary>
    internal static string? Read(string typed) =>
        Plain().IsMatch(typed) ? typed
        : Loose().Match(Heading.Key(typed)) is { Success: true } match ? match.Result("$1$2")
        : null;

    /// <summary>
    /// The place of a typed label among a paper's, or -1. A question with one part may go by its number alone.
    /// </summary>
    internal static int Find(string typed, List<string> labels) =>
        Read(typed) is not { } label ? -1
        : char.IsAsciiDigit(label[^1]) && !labels.Contains(label + "b") ? labels.IndexOf(label + "a")
        : labels.IndexOf(label);

    /// <summary>Sorts 2a before 10a.</summary>
    internal static (int Question, int Length, string Letters) Order(string label)
    {
        var digits = label.AsSpan().IndexOfAnyInRange('a', 'z');
        return (int.Parse(label.AsSpan(0, digits)), label.Length, label[digits..]);
    }

    private static string Letters(int part) => (part < 26 ? "" : Letters((part / 26) - 1)) + (char)('a' + (part % 26));

    [GeneratedRegex(@"^[1-9][0-9]{0,2}[a-z]\z")]
    private static partial Regex Plain();

    [GeneratedRegex("^(?:question|answer|part|q)?0*([1-9][0-9]{0,2})(?:part)?([a-z]{0,2})$")]
    private static partial Regex Loose();
}
