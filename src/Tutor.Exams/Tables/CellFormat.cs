using System.Text.RegularExpressions;

namespace Tutor.Exams.Tables;

/// <summary>What a workbook's number format says about the text that was typed. The default is a plain number.</summary>
/// <param name="Digits">The width that a format such as <c>00000</c> pads to.</param>
internal readonly partial record struct CellFormat(bool IsDate, bool IsPercentage, int Digits)
{
    /// <param name="id">The format's number; low ones are built in and have no code.</param>
    public static CellFormat Of(int id, string? code)
    {
        var bare = Literals().Replace(code ?? "", "");
        return new CellFormat(
            IsDate: code is null
                ? id is (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58)
                : bare.ToLowerInvariant().AsSpan().ContainsAny("dmyhs"),
            IsPercentage: code is null ? id is 9 or 10 : bare.Contains('%'),
            Digits: bare.Length <= 30 && bare.All(digit => digit == '0') ? bare.Length : 0
        );
    }

    // Spreadsheets keep fifteen figures; more would show 0.1 + 0.2 as it is stored.
    public string Show(double value) =>
        IsDate && value is >= 0 and < 2_958_466 ? DateTime.FromOADate(value).ToString("yyyy-MM-dd")
        : IsPercentage ? $"{value * 100:G15}%"
        : double.IsInteger(value) && Math.Abs(value) < 1e15 ? ((long)value).ToString($"D{Digits}")
        : value.ToString("G15").Replace('E', 'e');

    [GeneratedRegex("""\[[^\[\]]*\]|"[^"]*"|\\.""")]
    private static partial Regex Literals();
}
