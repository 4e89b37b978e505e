using System.Text.RegularExpressions;

namespace Tutor.Exams.Tables;

/// <summary>Recognises what a spreadsheet leaves when it takes <c>1/2</c> for a date or <c>-x</c> for a formula.</summary>
internal static partial class SpoiltCell
{
    private const string Month =
        "(jan|feb|fév|mar|mär|mrz|apr|avr|abr|may|mai|jun|juin|jul|juil|"
        + "aug|aoû|ago|sep|oct|okt|nov|dec|dez|déc|dic|ene)[a-zé]{0,6}\\.?";

    /// <summary>What the cell became, such as "a date", or null if it looks unharmed.</summary>
    public static string? Kind(string cell) =>
        cell.Length is < 2 or > 30 ? null
        : Error().IsMatch(cell) ? "an error"
        : Date().IsMatch(cell) ? "a date"
        : Debit().IsMatch(cell) ? "an accountant's negative"
        : null;

    [GeneratedRegex(@"^(\(\d+(\.\d+)?\)|\d[\d.,]*-)$")]
    private static partial Regex Debit();

    [GeneratedRegex(@"^(#[A-Z/0-9¡¿]+[!?]|#N/A|#NV|#{4,}|Err:\d+)$")]
    private static partial Regex Error();

    [GeneratedRegex(
        @"^((19|20)\d\d([-/.])\d\d?\3\d\d?|\d\d?([-/.])\d\d?\4(19|20)?\d\d|\d\d?[-/. ]{1,2}"
            + Month
            + @"([-/ ]\d{2,4})?|"
            + Month
            + @"[-/ ]\d{1,4}|\d\d?月\d\d?日)([T ]\d\d?:\d\d.*)?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Date();
}
