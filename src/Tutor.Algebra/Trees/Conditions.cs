namespace Tutor.Algebra.Trees;

/// <param name="op">One of <c>= != &lt; &lt;= &gt; &gt;=</c>.</param>
public sealed class Relation(Expr left, string op, Expr right) : Expr([left, right])
{
    public Expr Left => Children[0];

    public string Op { get; } = op;

    public Expr Right => Children[1];

    /// <summary>The left side less the right, untidied.</summary>
    public Expr Difference => new Sum([Left, new Negation(Right)]);

    protected override object Label => Op;

    public override Expr With(ImmutableArray<Expr> children) => new Relation(children[0], Op, children[1]);

    /// <summary>Whether the relation is true when <see cref="Difference"/> has this sign.</summary>
    public bool HoldsFor(int sign) =>
        Op switch
        {
            "=" => sign == 0,
            "!=" => sign != 0,
            "<" => sign < 0,
            "<=" => sign <= 0,
            ">" => sign > 0,
            _ => sign >= 0,
        };
}

/// <summary>Conditions joined by "and" or by "or". A chain such as 0 &lt; r &lt; 2 is an "and" of two relations.</summary>
public sealed class Logic(bool isAnd, ImmutableArray<Expr> conditions) : Expr(conditions)
{
    public bool IsAnd { get; } = isAnd;

    /// <summary>Whether each relation starts with the value the one before it ended with, and points the same way.</summary>
    public bool IsChain =>
        IsAnd
        && Children
            .Zip(Children.Skip(1))
            .All(pair =>
                pair is (Relation first, Relation second) && first.Right.Equals(second.Left) && first.Op[0] == second.Op[0]
            );

    protected override object Label => IsAnd;

    public static Expr Of(bool isAnd, IReadOnlyList<Expr> conditions) =>
        conditions.Count == 0 ? new Truth(isAnd)
        : conditions.Count == 1 ? conditions[0]
        : new Logic(isAnd, [.. conditions]);

    public override Expr With(ImmutableArray<Expr> children) => new Logic(IsAnd, children);
}
