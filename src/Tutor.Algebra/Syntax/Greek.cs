namespace Tutor.Algebra.Syntax;

/// <summary>Greek letters and the names they go by in expressions.</summary>
public static class Greek
{
    private const string Letters = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΣΦΨΩ" + "µϵϕϑϱß";

    private static readonly string[] LetterNames =
    [
        "alpha",
        "beta",
        "gamma",
        "delta",
        "epsilon",
        "zeta",
        "eta",
        "theta",
        "iota",
        "kappa",
        "lambda",
        "mu",
        "nu",
        "xi",
        "pi",
        "rho",
        "sigma",
        "tau",
        "upsilon",
        "phi",
        "chi",
        "psi",
        "omega",
        "Gamma",
        "Delta",
        "Theta",
        "Lambda",
        "Xi",
        "Sigma",
        "Phi",
        "Psi",
        "Omega",
        "mu",
        "epsilon",
        "phi",
        "theta",
        "rho",
        "beta",
    ];

    public static IReadOnlyList<string> Names => LetterNames;

    public static bool IsName(string name) => Array.IndexOf(LetterNames, name) >= 0;

    public static string? NameOf(char letter) => Letters.IndexOf(letter) is >= 0 and var index ? LetterNames[index] : null;

    /// <summary>The text with each Greek letter spelt out.</summary>
    public static string Spell(string text) =>
        System.Text.Ascii.IsValid(text) ? text : string.Concat(text.Select(letter => NameOf(letter) ?? letter.ToString()));
}
