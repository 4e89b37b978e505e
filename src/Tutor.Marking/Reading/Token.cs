namespace Tutor.Marking.Reading;

internal enum TokenKind
{
    Numeral,

    /// <summary>A symbol, a constant, or a word such as "million".</summary>
    Name,
    Function,

    /// <summary>An operator, bracket, separator or joining word.</summary>
    Mark,

    /// <summary>Nothing that may be calculated with. It is an error unless it turns out to be in a label.</summary>
    Unknown,
    End,
}

/// <param name="Position">The index in the text as typed.</param>
/// <param name="Spaced">Whether white space comes before it.</param>
internal sealed record Token(TokenKind Kind, string Text, int Position, bool Spaced, Expr? Value = null)
{
    /// <summary>Whether this is a bracket that nobody typed, round a fraction such as ½ or \frac{1}{2}.</summary>
    public bool OpensFraction { get; init; }

    public bool Opens => Kind == TokenKind.Mark && Text is "(" or "[" or "{";

    public bool Closes => Kind == TokenKind.Mark && Text is ")" or "]" or "}";

    public bool Separates => Kind == TokenKind.Mark && Text is "," or ";" or "and" or "or";

    public bool StartsValue => Kind is TokenKind.Numeral or TokenKind.Name or TokenKind.Function or TokenKind.Unknown || Opens;

    public bool EndsValue => Kind is TokenKind.Numeral or TokenKind.Name or TokenKind.Unknown || Closes || Is("%") || Is("°");

    public bool Is(string mark) => Kind == TokenKind.Mark && Text == mark;
}
