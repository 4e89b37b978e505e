namespace Tutor.Algebra.Syntax;

/// <summary>The LaTeX for single numbers, letters and function names.</summary>
internal static class LatexNames
{
    private const int ShownFigures = 4;

    public static string Numeral(Number number)
    {
        var places = Math.Max(0, -(number.LastPlace ?? 0));
        var digits = Decimals.Write(number.Value, places);
        var magnitude = number.Value.IsZero ? 0 : Decimals.Magnitude(number.Value);
        if (magnitude < -4 || (magnitude >= 7 && digits.EndsWith("0000", StringComparison.Ordinal) && places == 0))
        {
            var mantissa = number.Value / Decimals.PowerOfTen(magnitude);
            var written = Decimals.Write(mantissa, magnitude < 0 ? places + magnitude : Decimals.Places(mantissa)!.Value);
            return written == "1" ? $"10^{{{magnitude}}}" : $@"{written} \times 10^{{{magnitude}}}";
        }

        // Four digits stay together, so that a year looks like one.
        for (var gap = magnitude < 4 ? 0 : magnitude - 2; gap > 0; gap -= 3)
        {
            digits = digits.Insert(gap, @"\,");
        }

        return digits;
    }

    public static string Numeral(Approx approx) => Numeral(approx.Rounded(ShownFigures));

    /// <summary>N0 and N_0 are N with a subscript, and Nstar is N with a star.</summary>
    public static string Letter(string name)
    {
        if (name.Length > 4 && name.EndsWith("star", StringComparison.Ordinal))
        {
            return Letter(name[..^4].TrimEnd('_')) + "^{*}";
        }

        var split = name.IndexOf('_') is > 0 and var underscore ? underscore : name.AsSpan().TrimEnd("0123456789").Length;
        var (stem, subscript) = (name[..split], name[split..].Replace("_", ""));
        var letter =
            stem == "epsilon" ? @"\varepsilon"
            : Greek.IsName(stem) ? "\\" + stem
            : stem.Length == 1 ? stem
            : $@"\mathit{{{stem}}}";
        return subscript.Length == 0 ? letter
            : subscript.Length > 1 && subscript.All(char.IsLetter) ? $@"{letter}_{{\mathrm{{{subscript}}}}}"
            : $"{letter}_{{{subscript}}}";
    }

    public static string Function(string name) =>
        name switch
        {
            "ln" or "sin" or "cos" or "tan" or "cot" or "sec" or "csc" or "sinh" or "cosh" or "tanh" or "coth" => "\\" + name,
            "asin" or "acos" or "atan" => @"\arc" + name[1..],
            "log10" or "log2" => $@"\log_{{{name[3..]}}}",
            _ => $@"\operatorname{{{name.Replace("_", @"\_")}}}",
        };
}
