namespace Tutor.Dynamics.Equations;

public static class Equilibria
{
    private const string Topic = "equations";

    public static ListExpr Of(Model model, Working? working = null)
    {
        if (!model.IsAutonomous && model.Changes.Any(change => Ratio.From(change).Has(Symbol.Time)))
        {
            return Constant(model, working);
        }

        working?.Add(
            Topic,
            "equilibria",
            ("discrete", model.IsDiscrete),
            ("equations", model.Rules.Select((rule, k) => new Relation(rule, "=", model.IsDiscrete ? model.Variables[k] : 0)))
        );
        if (model.Dimension == 1)
        {
            var roots = EquationSolver.Solve(model.Changes[0], model.Variables[0]);
            if (working is not null)
            {
                Solve.Explain(model.Changes[0], model.Variables[0], roots, working);
            }

            return new ListExpr(roots, ListStyle.Set);
        }

        var solutions = SystemSolver.Solve(model.Changes, model.Variables);
        if (working is not null)
        {
            Cases.Explain(model.Changes, model.Variables, solutions, working);
        }

        return new ListExpr(solutions.Select(point => new ListExpr(point.Select(Simplifier.Shortest))), ListStyle.Set);
    }

    /// <summary>The points whose coordinates all have at least this sign.</summary>
    public static ListExpr WithSign(ListExpr points, int least, Working? working)
    {
        var kept = points.Children.ToLookup(point => Admits(Model.Entries(point), least));
        if (kept[false].Any())
        {
            working?.Add(Topic, "discard", ("strict", least > 0), ("dropped", kept[false]), ("kept", kept[true]));
        }

        return new ListExpr(kept[true], ListStyle.Set);
    }

    /// <summary>For each variable, the curves on which it does not change.</summary>
    public static ListExpr Nullclines(Model model, Working? working)
    {
        var curves = model
            .Changes.Select(change => new ListExpr(
                Cases
                    .Factors(Ratio.From(change), model.Variables)
                    .Where(CanVanish)
                    .Select(factor => Curve(factor, model.Variables)),
                ListStyle.Set
            ))
            .ToList();
        foreach (var (variable, change, own) in model.Variables.Zip(model.Changes, curves))
        {
            working?.Add(
                Topic,
                "nullclines",
                ("variable", variable),
                ("equation", new Relation(Simplifier.Factor(change), "=", 0)),
                ("curves", own.Children.AsEnumerable())
            );
        }

        return new ListExpr(curves, ListStyle.Set);
    }

    /// <summary>The curve on which dy/dx has a given value, which may be infinite.</summary>
    public static Relation Isocline(Expr slope, Expr value, Working? working)
    {
        var letters = slope.Symbols();
        Symbol[] plane = [letters.Find(letter => letter.Name is "x" or "t") ?? new("x"), new("y")];
        var vertical = value.Has(Algebra.Trees.Constant.Infinity);
        Ratio zero = vertical ? Ratio.From(slope).Bottom : Ratio.From(slope - value).Top;
        var curve =
            zero.IsZero || !letters.Exists(zero.Has)
                ? throw new MathException(
                    $"The slope is {(zero.IsZero ? "everywhere" : "nowhere")} equal to {value}, so there is no such isocline."
                )
                : Branches(zero.Top.Primitive, plane.Any(zero.Has) ? plane : letters);
        working?.Add(Topic, vertical ? "vertical" : "isocline", ("slope", slope), ("value", value), ("curve", curve));
        return curve;
    }

    private static bool CanVanish(Ratio factor) => !factor.IsNeverZero;

    /// <summary>Solving x(y − 1) = 0 for y would lose the branch x = 0.</summary>
    private static Relation Branches(Ratio zero, IReadOnlyList<Symbol> variables) =>
        Cases.Factors(zero, variables).FindAll(CanVanish).Count > 1 && zero.Coefficients(variables[^1]) is [_, _]
            ? new Relation(Simplifier.Factored(zero), "=", 0)
            : Curve(zero, variables);

    /// <summary>A curve as a formula for its last variable where that is possible.</summary>
    private static Relation Curve(Ratio zero, IReadOnlyList<Symbol> variables) =>
        zero.Coefficients(variables[^1]) is [var constant, var slope]
            ? new Relation(variables[^1], "=", Simplifier.Shortest(-constant / slope))
            : Cases.Equation(zero, variables);

    // A coordinate that is certainly too low settles it, even if another has letters of unknown sign.
    private static bool Admits(IReadOnlyList<Expr> point, int least) =>
        !point.Any(coordinate => Ratio.From(coordinate).Sign < least)
        && point.All(coordinate => Conditions.SignOf(coordinate) >= least);

    /// <summary>The constant solutions of a model with time in it, such as a seasonal rate times N(1 − N/K).</summary>
    private static ListExpr Constant(Model model, Working? working)
    {
        var steady = model.Changes.Select(change => Cases.Factors(Ratio.From(change), model.Variables)).ToList();
        return steady.Exists(factors => factors.Exists(factor => factor.Has(Symbol.Time)))
            ? throw new MathException("The model depends on t, so its equilibria cannot be found. Give the formulas without t.")
            : Of(
                Model.Ode(steady.Select(factors => Shape.Multiply(factors.Select(factor => factor.ToExpr()))), model.Variables),
                working
            );
    }
}
