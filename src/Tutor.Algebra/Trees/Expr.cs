namespace Tutor.Algebra.Trees;

/// <summary>
/// An immutable expression in the shape it was written. Constructors keep that shape exactly; the operators
/// tidy as <see cref="Shape"/> does. Equality is by shape: compare values through <see cref="Ratio"/>.
/// </summary>
public abstract class Expr(ImmutableArray<Expr> children) : IEquatable<Expr>
{
    public ImmutableArray<Expr> Children { get; } = children;

    /// <summary>Whether this is a single number, with no letters, words or lists in it.</summary>
    public bool IsConstant => !Any(static node => node is Symbol or Word or ListExpr or Relation or Logic or Truth);

    public bool IsApproximate => Any(static node => node is Approx);

    public int Size => 1 + Children.Sum(static child => child.Size);

    /// <summary>What tells this node from another of its class with the same children.</summary>
    protected virtual object? Label => null;

    public static implicit operator Expr(int value) => new Number(value);

    public static implicit operator Expr(Rational value) => new Number(value);

    public static Expr operator +(Expr a, Expr b) => Shape.Add([a, b]);

    public static Expr operator -(Expr a, Expr b) => Shape.Add([a, Shape.Negate(b)]);

    public static Expr operator -(Expr a) => Shape.Negate(a);

    public static Expr operator *(Expr a, Expr b) => Shape.Multiply([a, b]);

    public static Expr operator /(Expr a, Expr b) => Shape.Divide(a, b);

    /// <summary>The same kind of node over other children.</summary>
    public virtual Expr With(ImmutableArray<Expr> children) => this;

    public Expr Map(Func<Expr, Expr> change) => Children.IsEmpty ? this : With(ImmutableArray.CreateRange(Children, change));

    /// <summary>Replaces, from the top down, each node for which the rule gives a value. Nothing is tidied.</summary>
    public Expr Replace(Func<Expr, Expr?> rule) => rule(this) ?? Map(child => child.Replace(rule));

    public Expr Replace(Symbol symbol, Expr value) => Replace(node => symbol.Equals(node) ? value : null);

    public Expr Replace(IReadOnlyList<Symbol> symbols, IReadOnlyList<Expr> values) =>
        Replace(node => node is Symbol symbol && symbol.IndexIn(symbols) is >= 0 and var index ? values[index] : null);

    public bool Any(Func<Expr, bool> test)
    {
        if (test(this))
        {
            return true;
        }

        foreach (var child in Children)
        {
            if (child.Any(test))
            {
                return true;
            }
        }

        return false;
    }

    public bool Has(Expr part) => Any(part.Equals);

    /// <summary>This node and all below it, in reading order.</summary>
    public List<Expr> Nodes()
    {
        var nodes = new List<Expr>();
        Any(node =>
        {
            nodes.Add(node);
            return false;
        });
        return nodes;
    }

    public List<Symbol> Symbols() => [.. Nodes().OfType<Symbol>().Distinct()];

    public bool Equals(Expr? other) =>
        ReferenceEquals(this, other)
        || (other?.GetType() == GetType() && Equals(Label, other.Label) && Children.AsSpan().SequenceEqual(other.Children.AsSpan()));

    public override bool Equals(object? obj) => Equals(obj as Expr);

    public override int GetHashCode() => Children.Aggregate(Label?.GetHashCode() ?? 0, HashCode.Combine);

    public override string ToString() => TextPrinter.Print(this);
}
