namespace Tutor.Dynamics.Equations;

/// <summary><c>solve</c>: equations, inequalities and systems, with the steps of solving them by hand.</summary>
public static class Solve
{
    private const string Topic = "equations";

    public static Expr For(Expr problem, Expr unknowns, Working? working)
    {
        var letters = Model.Letters(unknowns);
        if (problem is ListExpr || letters.Count > 1)
        {
            var equations = Model.Entries(problem).Select(AsZero).ToList();
            var points = SystemSolver.Solve(equations, letters);
            if (working is not null)
            {
                Cases.Explain(equations, letters, points, working);
            }

            return new ListExpr(points.Select(point => new ListExpr(point.Select(Simplifier.Shortest))), ListStyle.Set);
        }

        if (problem is Logic or Relation { Op: not "=" })
        {
            return Inequality(problem, letters[0], working);
        }

        var zero = AsZero(problem);
        var roots = EquationSolver.Solve(zero, letters[0]);
        if (working is not null)
        {
            working.Add(Topic, "solve", ("equation", problem is Relation ? problem : new Relation(problem, "=", 0)));
            Explain(zero, letters[0], roots, working);
        }

        return new ListExpr(roots, ListStyle.Set);
    }

    /// <summary>Records how the roots come from the factors of an expression.</summary>
    internal static void Explain(Expr zero, Symbol x, IReadOnlyList<Expr> roots, Working working)
    {
        var ratio = Ratio.From(zero.Replace(x, new Symbol(x.Name)));
        var factors = Cases.Factors(ratio, [x]);
        if (factors.Count > 1 || ratio.Bottom.Has(x))
        {
            var factored = Simplifier.Factored(ratio.Top.Primitive);
            working.Add(Topic, factors.Count > 1 ? "factor" : "clear", ("equation", new Relation(factored, "=", 0)));
        }

        foreach (var factor in factors)
        {
            var own = roots
                .Where(root => Cases.Vanishes(factor, [x], [root]))
                .Select(root => new Relation(x, "=", root))
                .ToList();
            var equation = Cases.Equation(factor, [x]);
            var atoms = factor.Atoms.Where(atom => atom.Has(x)).ToList();
            if (factor.Coefficients(x) is [var c, { IsZero: false } b, var a])
            {
                var discriminant = (b * b) - (4 * a * c);
                working.Add(
                    Topic,
                    "quadratic",
                    ("equation", new Relation(factor.ToExpr(), "=", 0)),
                    ("x", x),
                    ("minus_b", -b),
                    ("discriminant", discriminant),
                    ("twice_a", 2 * a),
                    ("roots", own)
                );
            }
            else if (
                own.Count > 0
                && atoms is [{ Kind: AtomKind.Exp or AtomKind.Function } atom]
                && factor.Top.Degree(atom) == factor.Top.Step(atom)
                && factor.Top.Coefficients(atom, factor.Top.Step(atom)) is [var rest, var slope]
            )
            {
                var isolated = new Relation(
                    Ratio.Of(atom, factor.Top.Step(atom)).ToExpr(),
                    "=",
                    Simplifier.Shortest(-(Ratio)rest / slope)
                );
                working.Add(Topic, atom.Kind == AtomKind.Exp ? "logarithms" : "invert", ("equation", isolated), ("roots", own));
            }
            else if (own is not [var only] || !only.Equals(equation) || factors.Count == 1)
            {
                working.Add(
                    Topic,
                    own.Exists(root => root.IsApproximate) ? "numerical" : "root",
                    ("equation", equation),
                    ("roots", own),
                    ("plain", own is [var one] && one.Equals(equation))
                );
            }
        }

        if (factors.Count > 1)
        {
            working.Add(Topic, "roots", ("roots", roots.Select(root => new Relation(x, "=", root))));
        }
    }

    private static Expr AsZero(Expr equation) =>
        equation switch
        {
            Relation { Op: "=" } relation => relation.Difference,
            Relation or Logic or Truth or ListExpr or Word => throw new MathException(
                $"Expected an equation, not {TextPrinter.Excerpt(equation)}."
            ),
            _ => equation,
        };

    private static Expr Inequality(Expr condition, Symbol x, Working? working)
    {
        var set = RealSet.Of(condition, x);
        set = x.Positive ? set.WithoutNegativeIntervals() : set;
        var result = set.ToCondition(x);
        if (working is not null)
        {
            var moved = condition.Replace(node =>
                node is Relation r && !r.Has(Constant.Infinity) ? new Relation(Simplifier.Factor(r.Difference), r.Op, 0) : null
            );
            var ends = set.Intervals.SelectMany(interval => new[] { interval.Low, interval.High }).OfType<Expr>().Distinct();
            working.Add(
                Topic,
                "inequality",
                ("condition", condition),
                ("moved", moved),
                ("same", moved.Equals(condition)),
                ("ends", ends.Select(end => new Relation(x, "=", end))),
                ("result", result),
                ("always", result is Truth { Value: true })
            );
        }

        return result;
    }
}
