using Tutor.Questions.Files;

namespace Tutor.Questions.Language;

/// <summary>The names a template has declared so far, while it is being read.</summary>
internal sealed class Names(SymbolTable symbols)
{
    private readonly List<string> values = [];

    public SymbolTable Symbols => symbols;

    /// <summary>Parameters and the names of <c>let</c>.</summary>
    public IReadOnlyList<string> Values => values;

    public IEnumerable<string> All => values.Concat(symbols.Symbols.Select(symbol => symbol.Name));

    public static SymbolTable ReadSymbols(YamlItem? item) =>
        new(
            (item?.Entries ?? []).Select(entry =>
                (
                    Checked(entry.Key),
                    entry.Value switch
                    {
                        { Items: [var low, var high] } when (End(low), End(high)) is var (from, to) && from < to => new Domain(
                            from,
                            to
                        ),
                        { Scalar: "real" } => Domain.Real,
                        { Scalar: "positive" } => Domain.Positive,
                        { Scalar: "integer" } => Domain.Integer,
                        _ => throw entry.Value.Fault(
                            $"the domain of {entry.Key.Text} must be real, positive, integer or [low, high] with low below high."
                        ),
                    }
                )
            )
        );

    public bool IsKnown(string name) =>
        values.Contains(name)
        || symbols.Find(name) is not null
        || Constant.Named(name) is not null
        || name is "t" or ['C', >= '1' and <= '9'];

    public string Declare(YamlItem key)
    {
        var name = Checked(key);
        if (All.Contains(name))
        {
            throw key.Fault(
                $"'{name}' is already a {(values.Contains(name) ? "parameter or a name in 'let'" : "symbol")}. Choose another name."
            );
        }

        values.Add(name);
        return name;
    }

    public Formula Read(YamlItem item) => Formula.Read(item, IsKnown, All);

    /// <summary>These names with a part's own symbols added.</summary>
    public Names With(SymbolTable more)
    {
        var wider = new Names(symbols.With(more));
        wider.values.AddRange(values);
        return wider;
    }

    private static double End(YamlItem item) =>
        item.Scalar switch
        {
            "inf" or ".inf" => double.PositiveInfinity,
            "-inf" or "-.inf" => double.NegativeInfinity,
            _ => double.TryParse(item.Scalar, System.Globalization.NumberStyles.Float, null, out var number)
                ? number
                : Constants(item),
        };

    private static double Constants(YamlItem item)
    {
        try
        {
            return Algebra.Numeric.Values.Real(new Calculator().Evaluate(item.Text));
        }
        catch (MathException)
        {
            throw item.Fault($"the end of a domain must be a number, not '{Excerpt.Of(item.Text)}'.");
        }
    }

    private static string Checked(YamlItem key) =>
        Greek.Spell(key.Text) is var name
        && name.Length > 0
        && char.IsAsciiLetter(name[0])
        && name.All(c => char.IsAsciiLetterOrDigit(c) || c == '_')
        && name is not ("and" or "or" or "not" or "true" or "false" or "working" or "figures")
            ? name
            : throw key.Fault(
                $"'{Excerpt.Of(key.Text)}' cannot be a name. Use letters, digits and _, starting with a letter, and no reserved word."
            );
}
