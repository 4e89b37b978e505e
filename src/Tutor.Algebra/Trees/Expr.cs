using System.Runtime.InteropServices;

namespace Tutor.Algebra.Trees;

/// <summary>
/// An immutable expression in the shape it was written. Constructors keep that shape exactly; the operators
/// tidy as <see cref="Shape"/> does. Equality is by shape: compare values through <see cref="Ratio"/>.
/// </summary>
public abstract class Expr : IEquatable<Expr>
{
    // Trees are walked recursively and share their branches, so these bound both the stack and the time of any walk.
    private const int MaxDepth = 1200;
    private const int MaxSize = 2_000_000;

    private static readonly Number Zero = new(0),
        One = new(1);

    private readonly short depth;

    protected Expr(ImmutableArray<Expr> children)
    {
        (Children, Size, IsApproximate) = (children, 1, this is Approx);
        IsConstant = this is not (Symbol or Word or ListExpr or Relation or Logic or Truth);
        foreach (var child in children)
        {
            (IsConstant, IsApproximate) = (IsConstant && child.IsConstant, IsApproximate || child.IsApproximate);
            (Size, depth) = (Size + child.Size, Math.Max(depth, (short)(child.depth + 1)));
            if (Size > MaxSize || depth > MaxDepth)
            {
                throw new TooLargeException();
            }
        }
    }

    public ImmutableArray<Expr> Children { get; }

    /// <summary>Whether this is a single number, with no letters, words or lists in it.</summary>
    public bool IsConstant { get; }

    public bool IsApproximate { get; }

    /// <summary>The number of nodes.</summary>
    public int Size { get; }

    /// <summary>What tells this node from another of its class with the same children.</summary>
    protected virtual object? Label => null;

    public static implicit operator Expr(int value) =>
        value == 0 ? Zero
        : value == 1 ? One
        : new Number(value);

    public static implicit operator Expr(Rational value) => new Number(value);

    public static Expr operator +(Expr a, Expr b) => Shape.Add([a, b]);

    public static Expr operator -(Expr a, Expr b) => Shape.Add([a, Shape.Negate(b)]);

    public static Expr operator -(Expr a) => Shape.Negate(a);

    public static Expr operator *(Expr a, Expr b) => Shape.Multiply([a, b]);

    public static Expr operator /(Expr a, Expr b) => Shape.Divide(a, b);

    /// <summary>The same kind of node over other children.</summary>
    public virtual Expr With(ImmutableArray<Expr> children) => this;

    public Expr Map(Func<Expr, Expr> change) => Map(change, static (child, change) => change(child));

    /// <summary>A node whose children all come back as they were is not copied.</summary>
    public Expr Map<TState>(TState state, Func<Expr, TState, Expr> change)
    {
        Expr[]? changed = null;
        for (var index = 0; index < Children.Length; index++)
        {
            if (change(Children[index], state) is var child && child != Children[index])
            {
                (changed ??= [.. Children])[index] = child;
            }
        }

        return changed is null ? this : With(ImmutableCollectionsMarshal.AsImmutableArray(changed));
    }

    /// <summary>Replaces, from the top down, each node for which the rule gives a value. Nothing is tidied.</summary>
    public Expr Replace(Func<Expr, Expr?> rule) => rule(this) ?? Map(rule, static (child, rule) => child.Replace(rule));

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

    public bool Has(Expr part)
    {
        foreach (var child in Children)
        {
            if (child.Has(part))
            {
                return true;
            }
        }

        return Equals(part);
    }

    /// <summary>This node and all below it, in reading order.</summary>
    public List<Expr> Nodes()
    {
        var nodes = new List<Expr>(Size);
        Any(node =>
        {
            nodes.Add(node);
            return false;
        });
        return nodes;
    }

    /// <summary>The distinct letters, in reading order.</summary>
    public List<Symbol> Symbols()
    {
        var letters = new List<Symbol>();
        Gather(this, letters);
        return letters;

        static void Gather(Expr node, List<Symbol> letters)
        {
            if (node is Symbol letter && letter.IndexIn(letters) < 0)
            {
                letters.Add(letter);
            }

            foreach (var child in node.IsConstant ? [] : node.Children)
            {
                Gather(child, letters);
            }
        }
    }

    public bool Equals(Expr? other) =>
        ReferenceEquals(this, other)
        || (
            other?.Size == Size
            && other.GetType() == GetType()
            && Equals(Label, other.Label)
            && Children.AsSpan().SequenceEqual(other.Children.AsSpan())
        );

    public override bool Equals(object? obj) => Equals(obj as Expr);

    public override int GetHashCode() => Children.Aggregate(Label?.GetHashCode() ?? 0, HashCode.Combine);

    public override string ToString() => TextPrinter.Print(this);
}
