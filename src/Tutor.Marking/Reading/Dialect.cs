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

    /// <summary>The part's own label, as keyboard maths.</summary>
    public string? Label { get; init; }

    /// <summary>Whether a left side such as e^(At) or V^-1 is only a name for the answer.</summary>
    public bool TakesAnyLabel { get; init; }

    /// <summary>The names of a point's coordinates, in order.</summary>
    public string[] Coordinates { get; init; } = [];

    public static Dialect Of(AnswerKey key)
    {
        var label = key.Label is null ? null : new PlainText(key.Label).Text;
        return new(key.Symbols, key.Type.Advice)
        {
            Unit = key.Unit,
            Label = label,
            Coordinates =
                label is not null && Labels.Tuple(label) is [_, ..] names
                    ? names
                    : [.. (key.System?.Variables ?? key.Symbols.Symbols).Select(symbol => Labels.Letters(symbol.Name))],
        };
    }
}
