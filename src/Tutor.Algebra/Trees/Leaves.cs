namespace Tutor.Algebra.Trees;

/// <summary>An exact number.</summary>
/// <param name="lastPlace">The power of ten of the last digit written, or null if it was not written in digits.</param>
public sealed class Number(Rational value, int? lastPlace = null) : Expr([])
{
    public Rational Value { get; } = value;

    public int? LastPlace { get; } = lastPlace;

    public bool IsDecimal => LastPlace < 0;

    /// <summary>The significant figures written: 3 for 0.220 and for 200.</summary>
    public int Figures => LastPlace is { } place && !Value.IsZero ? Decimals.Magnitude(Value) - place + 1 : 0;

    protected override object Label => Value;

    /// <summary>The value as a decimal if a short one is exact, else as a fraction.</summary>
    public static Number AsDecimal(Rational value) =>
        Decimals.Places(value) is > 0 and var places && Decimals.Magnitude(value) + places < 9 ? new(value, -places) : new(value);
}

/// <summary>The result of a numerical method.</summary>
public sealed class Approx(double value) : Expr([])
{
    public double Value { get; } =
        double.IsFinite(value) ? value : throw new UndefinedException("The value is not a finite number.");

    protected override object Label => Value;

    /// <summary>The value to some figures, but with every digit of a moderate whole part and no zeros that are only padding.</summary>
    public Number Rounded(int figures)
    {
        var exact = Decimals.From(Value, 11);
        var shown =
            Math.Abs(Value) >= Math.Pow(10, figures - 1) && Math.Abs(Value) < 1e7
                ? Decimals.Round(exact, 0)
                : Decimals.ToFigures(exact, figures);
        return shown.Value == exact ? Number.AsDecimal(exact) : shown;
    }
}

/// <summary>A letter. Two symbols with one name are equal, whatever is known of their signs.</summary>
/// <param name="positive">Whether algebra may take it to be above zero.</param>
public sealed class Symbol(string name, bool positive = false) : Expr([])
{
    public static Symbol Time { get; } = new("t");

    public string Name { get; } = name;

    public bool Positive { get; } = positive;

    protected override object Label => Name;

    public int IndexIn(IReadOnlyList<Symbol> symbols)
    {
        for (var index = 0; index < symbols.Count; index++)
        {
            if (symbols[index].Name == Name)
            {
                return index;
            }
        }

        return -1;
    }
}

public sealed class Constant : Expr
{
    private Constant(string name)
        : base([]) => Name = name;

    public static Constant E { get; } = new("e");

    public static Constant Pi { get; } = new("pi");

    public static Constant I { get; } = new("i");

    public static Constant Infinity { get; } = new("inf");

    public string Name { get; }

    protected override object Label => Name;

    public static Constant? Named(string name) =>
        name switch
        {
            "e" => E,
            "pi" => Pi,
            "i" => I,
            "inf" => Infinity,
            _ => null,
        };
}

/// <summary>Text as a value, such as <c>stable node</c>.</summary>
public sealed class Word(string text) : Expr([])
{
    public string Text { get; } = text;

    protected override object Label => Text;
}

public sealed class Truth(bool value) : Expr([])
{
    public bool Value { get; } = value;

    protected override object Label => Value;
}
