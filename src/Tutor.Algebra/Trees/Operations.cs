namespace Tutor.Algebra.Trees;

/// <summary>A difference is a sum with a <see cref="Negation"/> in it.</summary>
public sealed class Sum(ImmutableArray<Expr> terms) : Expr(terms)
{
    public override Expr With(ImmutableArray<Expr> children) => new Sum(children);
}

public sealed class Negation(Expr operand) : Expr([operand])
{
    public Expr Operand => Children[0];

    public override Expr With(ImmutableArray<Expr> children) => new Negation(children[0]);
}

public sealed class Product(ImmutableArray<Expr> factors) : Expr(factors)
{
    public override Expr With(ImmutableArray<Expr> children) => new Product(children);
}

public sealed class Quotient(Expr top, Expr bottom) : Expr([top, bottom])
{
    public Expr Top => Children[0];

    public Expr Bottom => Children[1];

    public override Expr With(ImmutableArray<Expr> children) => new Quotient(children[0], children[1]);
}

public sealed class Power(Expr @base, Expr exponent) : Expr([@base, exponent])
{
    public Expr Base => Children[0];

    public Expr Exponent => Children[1];

    public override Expr With(ImmutableArray<Expr> children) => new Power(children[0], children[1]);
}

public sealed class Call(string name, params ImmutableArray<Expr> arguments) : Expr(arguments)
{
    public string Name { get; } = name;

    public Expr Argument => Children[0];

    protected override object Label => Name;

    public override Expr With(ImmutableArray<Expr> children) => new Call(Name, children);
}

/// <summary>How a list is typeset. A plain list is a point, and a plain list of equal lists is a matrix.</summary>
public enum ListStyle
{
    Plain,
    Set,
    Column,
}

public sealed class ListExpr(IEnumerable<Expr> items, ListStyle style = ListStyle.Plain) : Expr([.. items])
{
    public ListStyle Style { get; } = style;

    public int Count => Children.Length;

    public bool IsMatrix =>
        Count > 0 && Children.All(row => row is ListExpr { Count: > 0 } && row.Children.Length == this[0].Children.Length);

    public Expr this[int index] => Children[index];

    public override Expr With(ImmutableArray<Expr> children) => new ListExpr(children, Style);

    public ListExpr Transposed() =>
        new(
            Enumerable
                .Range(0, this[0].Children.Length)
                .Select(column => new ListExpr(Children.Select(row => row.Children[column])))
        );
}
