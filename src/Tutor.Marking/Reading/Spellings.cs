namespace Tutor.Marking.Reading;

/// <summary>The keyboard spellings of mathematical characters and LaTeX commands.</summary>
internal static class Spellings
{
    private const string Break = "\u0001";
    private const string SmallGreek = "αβγδεζηθικλμνξοπρςστυφχψω";

    public static string Of(char character) =>
        character switch
        {
            '−' or '–' or '—' or '‐' or '‑' or '‒' or '﹣' => "-",
            '×' or '·' or '⋅' or '∙' or '∗' or '•' or '✕' => "*",
            '÷' or '⁄' or '∕' => "/",
            '≤' or '⩽' or '≦' => "<=",
            '≥' or '⩾' or '≧' => ">=",
            '≠' => "!=",
            '≈' or '≃' or '≅' or '→' => "=",
            '√' => Break + "sqrt" + Break,
            '∛' => Break + "cbrt" + Break,
            '∞' => Break + "inf" + Break,
            '∈' or '∊' => " in ",
            '∪' or '∨' => " or ",
            '∩' or '∧' => " and ",
            '∅' or 'Ø' or 'ø' or '⌀' => " none ",
            'ℝ' => "R",
            'ℯ' or 'ⅇ' => "e",
            'ⅈ' => "i",
            'ℎ' => "h",
            '∣' or '│' => "|",
            '⟨' => "(",
            '⟩' => ")",
            'ˆ' => "^",
            'º' or '˚' => "°",
            '’' or '′' => "'",
            '⊤' => "T",
            '…' => "...",
            '$' => "",
            >= '！' and <= '～' => ((char)(character - '！' + '!')).ToString(),
            not '\n' when char.IsWhiteSpace(character) => " ",
            _ => character.ToString(),
        };

    /// <summary>The plain form of a bold or italic letter or digit, as copied from a PDF or an equation editor.</summary>
    public static string? OfStyledLetter(int codePoint) =>
        codePoint switch
        {
            >= 0x1D400 and <= 0x1D6A3 when (codePoint - 0x1D400) % 52 is var k => (
                (char)(k < 26 ? 'A' + k : 'a' + k - 26)
            ).ToString(),
            >= 0x1D6FC and <= 0x1D714 => Break + Greek.Spell(SmallGreek[codePoint - 0x1D6FC].ToString()) + Break,
            >= 0x1D7CE and <= 0x1D7FF => ((codePoint - 0x1D7CE) % 10).ToString(),
            _ => null,
        };

    public static string? OfCommand(string command) =>
        command switch
        {
            "cdot" or "times" or "ast" => "*",
            "div" => "/",
            "pm" => "±",
            "mp" => "∓",
            "le" or "leq" or "leqslant" => "<=",
            "ge" or "geq" or "geqslant" => ">=",
            "lt" => "<",
            "gt" => ">",
            "ne" or "neq" => "!=",
            "not" => "!",
            "dots" or "ldots" => "...",
            "approx" or "simeq" or "to" or "rightarrow" => "=",
            "infty" => Of('∞'),
            "in" => " in ",
            "cup" or "lor" or "vee" => " or ",
            "cap" or "land" or "wedge" => " and ",
            "emptyset" or "varnothing" => " none ",
            "lvert" or "rvert" or "vert" or "mid" or "|" => "|",
            "langle" => "(",
            "rangle" => ")",
            "top" or "intercal" => "T",
            "circ" or "degree" => "°",
            "{" or "}" or "%" or "_" => command,
            "," or ";" or ":" or " " or "quad" or "qquad" => " ",
            "!"
            or "("
            or ")"
            or "["
            or "]"
            or "displaystyle"
            or "textstyle"
            or "big"
            or "Big"
            or "bigl"
            or "bigr"
            or "Bigl"
            or "Bigr"
            or "bigg"
            or "biggl"
            or "biggr" => "",
            _ => null,
        };
}
