namespace Tutor.Marking.Reading;

/// <summary>Splits a run of letters such as "rNcost" into the names a student may use, longest first.</summary>
internal sealed class Vocabulary(string text, Dialect dialect, Choices choices)
{
    private static readonly ILookup<char, string> Functions = Elementary
        .Names.OrderByDescending(name => name.Length)
        .ToLookup(name => name[0]);

    private static readonly (string Spelling, Expr Value)[] Constants =
    [
        ("e", Constant.E),
        ("pi", Constant.Pi),
        ("Pi", Constant.Pi),
        ("PI", Constant.Pi),
        ("i", Constant.I),
    ];

    private HashSet<int>? deadEnds;

    /// <summary>The usual case, which needs no search: the word is a symbol with no subscript, or a function with its bracket.</summary>
    public (TokenKind Kind, string Text, Expr? Value, int End)? Plain(int at)
    {
        var end = WordEnd(at);
        var word = text.AsSpan(at..end);
        if (dialect.Symbols.Find(word) is { } symbol)
        {
            return text.AsSpan(end) is [>= '0' and <= '9' or '_', ..] or ['^', '*' or '{', ..]
                ? null
                : (TokenKind.Name, symbol.Name, symbol, end);
        }

        return word is "exp" or "ln" or "sin" or "cos" or "sqrt" && text.AsSpan(end) is ['(', ..]
            ? (TokenKind.Function, word.ToString(), null, end)
            : null;
    }

    /// <summary>The tokens of the word at a place, each with its end; null if it is not made of known names.</summary>
    public List<(TokenKind Kind, string Text, Expr? Value, int End)>? Split(int at)
    {
        var end = WordEnd(at);
        var word = text[at..end];
        if (dialect.Symbols.Find(word) is null && WholeWord(word.ToLowerInvariant()) is { } whole)
        {
            return [(whole.Kind, whole.Text, whole.Value, end)];
        }

        // More than two new letters in a row are a word, not constants.
        var split = Rest(at);
        return split?.Count(part => part.Value is Symbol letter && dialect.Symbols.Find(letter.Name) is null) > 2 ? null : split;
    }

    public int WordEnd(int at)
    {
        for (; at < text.Length && char.IsLetter(text[at]); at++) { }

        return at;
    }

    private (TokenKind Kind, string Text, Expr? Value)? WholeWord(string word) =>
        word switch
        {
            "and" or "or" or "in" or "none" => (TokenKind.Mark, word, null),
            "inf" or "infinity" or "infty" or "oo" => (TokenKind.Name, word, Constant.Infinity),
            _ when Units.Scale(word) is { } scale => (TokenKind.Name, word, Multiplier(scale)),
            "but" => (TokenKind.Mark, "and", null),
            "zero" => (TokenKind.Name, word, 0),
            "percent" => (TokenKind.Mark, "%", null),
            "const" or "constant" when dialect.Constants != ArbitraryConstants.None => (
                TokenKind.Name,
                word,
                new Symbol("const")
            ),
            _ => null,
        };

    /// <summary>"37 thousand" may also be 37 in a question that counts in thousands.</summary>
    private int Multiplier(int size) => choices.Other("multiplier") ? 1 : size;

    private List<(TokenKind Kind, string Text, Expr? Value, int End)>? Rest(int at)
    {
        if (at >= text.Length || !char.IsLetter(text[at]))
        {
            return [];
        }

        foreach (var candidate in deadEnds?.Contains(at) == true ? [] : Candidates(at))
        {
            if (Rest(candidate.End) is { } rest)
            {
                rest.Insert(0, candidate);
                return rest;
            }
        }

        (deadEnds ??= []).Add(at);
        return null;
    }

    private List<(TokenKind Kind, string Text, Expr? Value, int End)> Candidates(int at)
    {
        var found = new List<(TokenKind Kind, string Text, Expr? Value, int End)>();
        void Add(TokenKind kind, string name, Expr? value, int end)
        {
            // x2 might be a product, a power or another letter, so it is refused; x10^4 is the one exception.
            var follows = text.AsSpan(end);
            if (kind == TokenKind.Function || follows is not [>= '0' and <= '9' or '_', ..] || follows.StartsWith("10^"))
            {
                found.Insert(
                    found.FindIndex(other => other.End < end) is >= 0 and var place ? place : found.Count,
                    (kind, name, value, end)
                );
            }
        }

        foreach (var symbol in dialect.Symbols.Symbols)
        {
            if (symbol.Name[0] == text[at] && SymbolEnd(symbol.Name, at) is { } end)
            {
                Add(TokenKind.Name, symbol.Name, symbol, end);
            }
        }

        foreach (var name in Functions[char.ToLowerInvariant(text[at])])
        {
            if (IsFunction(name, at))
            {
                Add(TokenKind.Function, Elementary.Canonical(name)!, null, at + name.Length);
            }
        }

        foreach (var (spelling, value) in Constants)
        {
            if (text.AsSpan(at).StartsWith(spelling))
            {
                Add(TokenKind.Name, spelling, value, at + spelling.Length);
            }
        }

        if (Arbitrary(at) is var (constant, stop))
        {
            Add(TokenKind.Name, constant, new Symbol(constant), stop);
        }

        return found;
    }

    private bool IsFunction(string name, int at)
    {
        var rest = text.AsSpan(at);
        var capital = char.IsUpper(rest[0]);
        if (
            !rest.StartsWith(name, StringComparison.OrdinalIgnoreCase)
            || (char.IsAsciiDigit(name[^1]) && !rest[name.Length..].StartsWith("("))
        )
        {
            return false;
        }

        // "Acos(t)" and "acos(t)" are a constant times a cosine when such a constant is on offer.
        var prefixed = name[0] == 'a' && Elementary.Canonical(name[1..]) is not null;
        return !prefixed
            || (dialect.Constants != ArbitraryConstants.AnyLetter && dialect.Symbols.Find(rest[..1].ToString()) is null)
            || (!capital && choices.Other("inverse", counts: true));
    }

    /// <summary>Where a symbol ends if it is here, however its subscript or star is written.</summary>
    private int? SymbolEnd(string name, int at)
    {
        var split =
            name.IndexOf('_') is > 0 and var underscore ? underscore
            : name.Length > 4 && name.EndsWith("star", StringComparison.Ordinal) ? name.Length - 4
            : char.IsAsciiDigit(name[^1]) ? name.AsSpan().TrimEnd("0123456789").Length
            : 1;
        if (!text.AsSpan(at).StartsWith(name.AsSpan(0, split)) || split == name.Length)
        {
            return text.AsSpan(at).StartsWith(name) ? at + name.Length : null;
        }

        var subscript = name[split..].TrimStart('_');
        string[] spellings =
        [
            subscript,
            "_" + subscript,
            $"_{{{subscript}}}",
            $"_({subscript})",
            .. subscript == "star" ? (string[])["^*", "^{*}"] : [],
        ];
        return Array.Find(spellings, spelling => text.AsSpan(at + split).StartsWith(spelling))?.Length + at + split;
    }

    /// <summary>A level curve may be named by a radius, an energy or a total, or by a starting value such as S0.</summary>
    private bool NamesLevel(int at) =>
        dialect.Symbols.Find(text[at].ToString()) is null
            ? "rRBEHLNV".Contains(text[at]) && dialect.Symbols.Find(char.ToLowerInvariant(text[at]).ToString()) is null
            : text.AsSpan(at + 1).TrimStart("_{") is ['0', ..];

    private (string Name, int End)? Arbitrary(int at)
    {
        var stem = dialect.Constants switch
        {
            ArbitraryConstants.Usual
                when text[at] is 'C' or 'c' or 'K' or 'k' or 'A' or 'D' || (dialect.HasEquations && NamesLevel(at)) => text[at]
                .ToString(),
            ArbitraryConstants.AnyLetter => Greek.Names.FirstOrDefault(name => name != "pi" && text.AsSpan(at).StartsWith(name))
                ?? text[at].ToString(),
            _ => null,
        };
        if (stem is null || !char.IsAsciiLetter(stem[0]))
        {
            return null;
        }

        var (digit, length) = text.AsSpan(at + stem.Length) switch
        {
            ['_', '{' or '(', >= '0' and <= '9' and var d, '}' or ')', ..] => (d.ToString(), 4),
            ['_', >= '0' and <= '9' and var d, ..] => (d.ToString(), 2),
            [>= '0' and <= '9' and var d, ..] => (d.ToString(), 1),
            _ => ("", 0),
        };
        return Constant.Named(stem + digit) is null && dialect.Symbols.Find(stem + digit) is null
            ? (stem + digit, at + stem.Length + length)
            : null;
    }
}
