namespace Tutor.Marking;

public enum UpTo
{
    Nothing,
    Constant,
    Factor,
}

/// <summary>Everything that decides the mark for one part of one variant.</summary>
public sealed record AnswerKey(AnswerType Type, Expr Answer)
{
    public SymbolTable Symbols { get; init; } = SymbolTable.Empty;

    public Tolerance Tolerance { get; init; } = Tolerance.Default;

    public string? Unit { get; init; }

    /// <summary>The LaTeX printed before the answer box, which a student may copy.</summary>
    public string? Label { get; init; }

    /// <summary>The part's prompt as the author wrote it. A student may echo its words, and those of the statement.</summary>
    public string? Prompt { get; init; }

    public string? Statement { get; init; }

    public UpTo UpTo { get; init; }

    /// <summary>The letter that an interval is about, or that "up to a constant" means constant in.</summary>
    public Symbol? Variable { get; init; }

    public IReadOnlyList<string> Options { get; init; } = [];

    public Model? System { get; init; }

    public bool Strict { get; init; }

    /// <summary>The equilibrium that a Liapunov function is about; null for the origin.</summary>
    public Expr? At { get; init; }

    public bool ProvesInstability { get; init; }

    /// <summary>Whether nobody will read the feedback, so that a wrong answer needs no diagnosis.</summary>
    internal bool VerdictOnly { get; init; }

    internal Model RequiredSystem =>
        System ?? throw new MathException($"A part of type {Type.Name} needs 'system: ode([f, g], [x, y])'.");
}
