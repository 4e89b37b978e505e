namespace Tutor.Marking.Reading;

/// <summary>A place in a student's tokens, and the messages for what can go wrong there.</summary>
internal sealed class TokenStream(List<Token> tokens, Dialect dialect)
{
    public int Index { get; set; }

    /// <summary>Whether any token could end a label, which in most answers none can.</summary>
    public bool HasLabelEnd { get; } = tokens.Exists(token => token.Is("=") || token.Is(":") || token.Is("in"));

    public Token Next => Ahead(0);

    public Token Previous => tokens[Math.Max(0, Index - 1)];

    public Token Ahead(int offset) => tokens[Math.Min(Index + offset, tokens.Count - 1)];

    public Token Take() => tokens[Math.Min(Index++, tokens.Count - 1)];

    public bool Take(string mark)
    {
        var found = Next.Is(mark);
        Index += found ? 1 : 0;
        return found;
    }

    public void Remove(int offset, int count) => tokens.RemoveRange(Index + offset, count);

    public void Insert(int offset, params Token[] more) => tokens.InsertRange(Index + offset, more);

    public void ExpectEnd()
    {
        if (Next.Kind != TokenKind.End)
        {
            throw Unexpected();
        }
    }

    public SyntaxException Unexpected() =>
        new(
            Next switch
            {
                { Kind: TokenKind.End } when Index == 0 => $"There is nothing to mark. {dialect.Advice}",
                { Kind: TokenKind.End } => $"The answer stops after '{Previous.Text}'. Finish it, or remove that.",
                { Kind: TokenKind.Unknown } => Unknown(Next.Text.Length > 30 ? Next.Text[..30] + "…" : Next.Text),
                { Closes: true } => $"This '{Next.Text}' closes nothing, or comes too early. Check the brackets.",
                { Kind: TokenKind.Numeral } => "Two numbers stand side by side. Put an operation such as * between them.",
                { Separates: true } when !dialect.HasLists => $"Give a single answer. {dialect.Advice}",
                _ => $"'{Next.Text}' is not expected here. {dialect.Advice}",
            },
            Next.Position
        );

    private string Unknown(string word)
    {
        var names = dialect.Symbols.Symbols.Select(symbol => symbol.Name).ToList();
        if (!char.IsLetter(word[0]))
        {
            return $"The character {(char.IsControl(word[0]) || (word.Length == 1 && char.IsSurrogate(word[0])) ? $"U+{(int)word[0]:X4}" : $"'{word}'")} cannot be used. {dialect.Advice}";
        }

        var cure =
            names.Find(name => name.Equals(word, StringComparison.OrdinalIgnoreCase)) is { } other
                ? $"Capitals matter: did you mean {other}?"
            : word is [_, >= '2' and <= '9'] && names.Contains(word[..1])
                ? $"Type {word[0]}^{word[1]} for a power, or {word[1]}{word[0]} for a multiple."
            : dialect.Unit is not null && Index > 0 ? $"Give the answer in {dialect.Unit}; you may leave the unit out."
            : names.Count > 0
                ? $"The letters you can use are {string.Join(", ", names)}, with functions such as sqrt, exp, ln and sin."
            : dialect.Advice;
        return $"'{word}' is not a name you can use here. {cure}";
    }
}
