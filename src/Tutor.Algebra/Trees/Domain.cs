namespace Tutor.Algebra.Trees;

/// <summary>The values a letter may take. Finite ends are included, except the 0 of <see cref="Positive"/>.</summary>
public sealed record Domain(double Low, double High, bool IsInteger = false)
{
    public static Domain Real { get; } = new(double.NegativeInfinity, double.PositiveInfinity);

    public static Domain Positive { get; } = new(double.Epsilon, double.PositiveInfinity);

    public static Domain Integer { get; } = Real with { IsInteger = true };

    public bool Contains(double value) => value >= Low && value <= High;
}

/// <summary>The free letters of a question, in the order they were declared.</summary>
public sealed class SymbolTable
{
    private readonly (Symbol Symbol, Domain Domain)[] entries;

    public SymbolTable(IEnumerable<(string Name, Domain Domain)> declared)
    {
        entries = [.. declared.Select(d => (new Symbol(d.Name, d.Domain.Low >= 0), d.Domain))];
        Symbols = Array.ConvertAll(entries, entry => entry.Symbol);
    }

    public static SymbolTable Empty { get; } = new([]);

    public IReadOnlyList<Symbol> Symbols { get; }

    public Symbol? Find(ReadOnlySpan<char> name) => Entry(name).Symbol;

    /// <summary>A letter that was never declared is real.</summary>
    public Domain DomainOf(Symbol symbol) => Entry(symbol.Name).Domain ?? Domain.Real;

    /// <summary>This table with more letters. One declared again takes its new domain.</summary>
    public SymbolTable With(SymbolTable more) =>
        entries.Length == 0
            ? more
            : new(
                Symbols.Union(more.Symbols).Select(symbol => (symbol.Name, more.Entry(symbol.Name).Domain ?? DomainOf(symbol)))
            );

    private (Symbol? Symbol, Domain? Domain) Entry(ReadOnlySpan<char> name)
    {
        foreach (var entry in entries)
        {
            if (name.SequenceEqual(entry.Symbol.Name))
            {
                return entry;
            }
        }

        return default;
    }
}
