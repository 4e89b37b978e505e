namespace Tutor.Marking.Reading;

internal enum ArbitraryConstants
{
    None,

    /// <summary>The letters that a constant of integration goes by.</summary>
    Usual,
    AnyLetter,
}

/// <summary>What an answer type allows in typed text.</summary>
internal sealed record Dialect(SymbolTable Symbols, string Advice)
{
    /// <summary>Whether commas may separate items, and not only mark decimals or thousands.</summary>
    public bool HasLists { get; init; }

    /// <summary>Whether spaces may separate items, as in [1 -2; 3 4].</summary>
    public bool HasSpacedItems { get; init; }

    /// <summary>Whether "=" makes an equation, and not only ends a label.</summary>
    public bool HasEquations { get; init; }

    public ArbitraryConstants Constants { get; init; }

    public string? Unit { get; init; }

    public static Dialect Of(AnswerKey key) => new(key.Symbols, key.Type.Advice) { Unit = key.Unit };
}
