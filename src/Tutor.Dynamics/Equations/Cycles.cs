namespace Tutor.Dynamics.Equations;

public static class Cycles
{
    /// <summary>The cycles of a map with exactly this period, each starting from its smallest point.</summary>
    public static ListExpr Of(Model model, int period, Working? working)
    {
        if (!model.IsDiscrete || model.Dimension != 1 || period is < 1 or > 6)
        {
            throw new MathException("cycles needs a recurrence in one variable and a period from 1 to 6.");
        }

        var (rule, x) = (model.Rules[0], model.Variables[0]);
        var iterate = Enumerable.Range(1, period - 1).Aggregate(rule, (inner, _) => rule.Replace(x, inner));
        var points = EquationSolver.Solve(new Sum([iterate, new Negation(x)]), x);
        var next = Successors(rule, x, points);
        var cycles = new List<Expr>();
        for (var start = 0; start < points.Count; start++)
        {
            List<int> orbit = [start];
            while (!orbit.Contains(next[orbit[^1]]))
            {
                orbit.Add(next[orbit[^1]]);
            }

            if (orbit.Count == period && orbit.Min() == start)
            {
                cycles.Add(new ListExpr(orbit.Select(index => points[index])));
            }
        }

        working?.Add(
            "equations",
            "cycles",
            ("period", period),
            ("x", x),
            ("equation", new Relation(Simplifier.Factor(iterate - x), "=", 0)),
            ("cycles", cycles)
        );
        return new ListExpr(cycles, ListStyle.Set);
    }

    /// <summary>For each periodic point, the index of the one that the map takes it to.</summary>
    private static List<int> Successors(Expr rule, Symbol x, List<Expr> points)
    {
        if (rule.Symbols().Exists(letter => !letter.Equals(x)))
        {
            var exact = points.ConvertAll(Ratio.From);
            return exact.ConvertAll(point =>
                exact.FindIndex(Ratio.From(rule, [x], [point]).SameAs) is >= 0 and var index
                    ? index
                    : throw new NoClosedFormException()
            );
        }

        var (map, values) = (RealCompiler.Compile(rule, x), points.ConvertAll(Values.Real));
        return values.ConvertAll(value => values.IndexOf(values.MinBy(other => Math.Abs(other - map(value)))));
    }
}
