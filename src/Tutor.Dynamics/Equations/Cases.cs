namespace Tutor.Dynamics.Equations;

/// <summary>Explains the solutions of a system as a student finds them: factor, take cases, substitute.</summary>
internal static class Cases
{
    private const string Topic = "equations";
    private const int MaxCases = 12;

    public static void Explain(IReadOnlyList<Expr> zeros, IReadOnlyList<Symbol> unknowns, List<Ratio[]> points, Working working)
    {
        List<Symbol> free = [.. unknowns.Select(unknown => new Symbol(unknown.Name))];
        var ratios = zeros.Select(zero => Ratio.From(zero.Replace(unknowns, free))).ToList();
        var choices = ratios.ConvertAll(ratio => Factors(ratio, free));
        var cases = choices.Aggregate<List<Ratio>, List<Ratio[]>>(
            [
                [],
            ],
            (sofar, factors) => [.. sofar.SelectMany(chosen => factors.Select<Ratio, Ratio[]>(factor => [.. chosen, factor]))]
        );
        foreach (var (index, factors) in cases.Count > 1 ? choices.Index() : [])
        {
            working.Add(
                Topic,
                "alternatives",
                ("number", index + 1),
                ("equations", factors.Select(factor => Equation(factor, free)))
            );
        }

        foreach (var chosen in cases.Take(MaxCases))
        {
            var solutions = points
                .Select(point => point.Select(Simplifier.Shortest).ToList())
                .Where(point => chosen.All(factor => Vanishes(factor, free, point)))
                .Select(point => new ListExpr(point));
            var (substitutions, reduced) = Eliminate([.. chosen], free);
            working.Add(
                Topic,
                "case",
                ("only", cases.Count == 1),
                ("equations", chosen.Select(factor => Equation(factor, free)).Distinct()),
                ("substitutions", substitutions),
                ("reduced", reduced),
                ("variables", new ListExpr(free)),
                ("points", solutions)
            );
        }
    }

    /// <summary>The factors that can be zero.</summary>
    public static List<Ratio> Factors(Ratio ratio, IReadOnlyList<Symbol> unknowns) =>
        [
            .. Factoring
                .Of(ratio.Top)
                .Select(part => part.Factor)
                .Where(factor =>
                    unknowns.Any(factor.Has) && factor.Terms is not [{ Monomial.Factors: [{ Atom.Kind: AtomKind.Exp }] }]
                )
                .OrderBy(factor => factor.Terms.Count)
                .Select(factor => (Ratio)factor),
        ];

    /// <summary>"factor = 0" as it is usually written: x = 3, 2x + y = 7, or positive terms on each side.</summary>
    public static Relation Equation(Ratio factor, IReadOnlyList<Symbol> unknowns)
    {
        if (unknowns.Where(factor.Has).ToList() is [var only] && factor.Coefficients(only) is [var constant, var slope])
        {
            return new Relation(only, "=", Simplifier.Shortest(-constant / slope));
        }

        var varying = Poly.Sum(factor.Top.Terms.Where(term => term.Monomial.Factors.Any(part => unknowns.Any(part.Atom.Has))));
        var sign = varying.Terms.All(term => term.Coefficient.Sign < 0) ? -1 : 1;
        var left =
            varying.Equals(factor.Top) && sign > 0 ? Poly.Sum(varying.Terms.Where(term => term.Coefficient.Sign > 0)) : varying;
        return new Relation((sign * (Ratio)left).ToExpr(), "=", (sign * (Ratio)(left - factor.Top)).ToExpr());
    }

    public static bool Vanishes(Ratio factor, IReadOnlyList<Symbol> unknowns, IReadOnlyList<Expr> point) =>
        Conditions.HoldsWhereDefined(new Relation(factor.ToExpr().Replace(unknowns, point), "=", 0));

    /// <summary>The substitutions that leave one equation, and that equation. Both are empty when the case is obvious.</summary>
    private static (List<Expr> Substitutions, List<Expr> Reduced) Eliminate(List<Ratio> equations, List<Symbol> unknowns)
    {
        var substitutions = new List<Expr>();
        while (equations.Count > 1)
        {
            var pivots = equations
                .SelectMany(equation => unknowns.Select(unknown => (equation, unknown, line: equation.Coefficients(unknown))))
                .Where(pivot => pivot.line?.Length == 2)
                .Select(pivot => (pivot.equation, pivot.unknown, value: -pivot.line![0] / pivot.line[1]))
                .OrderBy(pivot => unknowns.Exists(pivot.value.Bottom.Has))
                .ThenBy(pivot => unknowns.Exists(pivot.value.Has))
                .ThenBy(pivot => pivot.value.ToExpr().Size)
                .ToList();
            if (pivots.Count == 0)
            {
                return ([], []);
            }

            var (used, variable, value) = pivots[0];
            equations.Remove(used);
            if (
                unknowns.Exists(value.Has) || equations.Exists(equation => equation.Has(variable) && equation.Top.Terms.Count > 3)
            )
            {
                substitutions.Add(new Relation(variable, "=", Simplifier.Shortest(value)));
            }

            try
            {
                equations = equations.ConvertAll(equation => (Ratio)equation.Substitute(variable, value).Top.Primitive);
            }
            catch (UndefinedException)
            {
                return ([], []);
            }
        }

        return substitutions.Count > 0 && unknowns.Exists(equations[0].Has)
            ? (substitutions, [new Relation(Simplifier.Factored(equations[0]), "=", 0)])
            : ([], []);
    }
}
