namespace Tutor.Algebra.Trees;

/// <summary>Sums, multiples and products of vectors and matrices, written out entry by entry.</summary>
public static class ListArithmetic
{
    /// <summary>Carries out one operation if any operand is a list.</summary>
    /// <param name="finish">Applied to each scalar operation that results.</param>
    public static Expr Apply(Expr node, Func<Expr, Expr> finish)
    {
        if (node is not (Sum or Negation or Product or Quotient or Power) || !node.Children.Any(child => child is ListExpr))
        {
            return finish(node);
        }

        Expr Inner(Expr entry) => Apply(entry, finish);
        return node switch
        {
            Negation negation => negation.Operand.Map(entry => Inner(new Negation(entry))),
            Quotient { Bottom: not ListExpr } quotient => quotient.Top.Map(entry => Inner(new Quotient(entry, quotient.Bottom))),
            Sum when node.Children.All(term => term is ListExpr && term.Children.Length == node.Children[0].Children.Length) =>
                node.Children[0]
                    .With([
                        .. node.Children[0]
                            .Children.Select((_, k) => Inner(new Sum([.. node.Children.Select(t => t.Children[k])]))),
                    ]),
            Product => node.Children.Aggregate((a, b) => Times(a, b, Inner))!,
            Power { Base: ListExpr { IsMatrix: true } matrix, Exponent: Number { Value.AsInt: >= 1 and <= 200 and var count } } =>
                Enumerable.Repeat<Expr>(matrix, count).Aggregate((a, b) => Times(a, b, Inner)),
            _ => throw new MathException(
                node is Sum ? "Only lists of the same length can be added." : "That cannot be done to a list."
            ),
        };
    }

    private static Expr Times(Expr a, Expr b, Func<Expr, Expr> inner)
    {
        WorkLimit.Spend(a.Size + b.Size);
        if (a is not ListExpr || b is not ListExpr right)
        {
            return a is ListExpr ? a.Map(entry => inner(new Product([entry, b])))
                : b is ListExpr ? b.Map(entry => inner(new Product([a, entry])))
                : inner(new Product([a, b]));
        }

        if (a is not ListExpr { IsMatrix: true } left || left[0].Children.Length != right.Count)
        {
            throw new MathException("Lists multiply only as a matrix times a vector or matrix of matching size.");
        }

        return new ListExpr(
            left.Children.Select(row => inner(new Sum([.. row.Children.Select((x, k) => inner(new Product([x, right[k]])))])))
        );
    }
}
