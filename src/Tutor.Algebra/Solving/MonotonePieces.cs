namespace Tutor.Algebra.Solving;

/// <summary>
/// Numerical roots that are still complete. Between neighbouring turning points and breaks a function is monotone,
/// so it has a root there exactly when it changes sign. The turning points come from the same method in turn.
/// </summary>
internal static class MonotonePieces
{
    private const int MaxDepth = 6;

    public static List<Expr> Roots(Expr expr, Symbol x) => Roots(expr, x, 0);

    private static List<Expr> Roots(Expr expr, Symbol x, int depth)
    {
        var roots = new List<Expr>();
        foreach (var part in Factoring.Of(Ratio.From(expr).Top).Where(part => part.Factor.Has(x)))
        {
            try
            {
                roots.AddRange(EquationSolver.Roots(part.Factor, x).Select(Simplifier.Shortest));
            }
            catch (NoClosedFormException) when (depth < MaxDepth)
            {
                roots.AddRange(OfFactor((EquationSolver.WithoutExponentials(part.Factor, x) ?? part.Factor).ToExpr(), x, depth));
            }
        }

        return
        [
            .. roots
                .Where(root => EquationSolver.IsDefined(expr, [x], [Ratio.From(root)]))
                .DistinctBy(Values.Real)
                .OrderBy(Values.Real),
        ];
    }

    private static IEnumerable<Expr> OfFactor(Expr f, Symbol x, int depth)
    {
        var stops = Roots(Derivatives.Of(f, x), x, depth + 1)
            .Concat(EquationSolver.Breaks(f, x))
            .DistinctBy(Values.Real)
            .OrderBy(Values.Real)
            .ToList();
        var function = BallEvaluator.For(f, [x]);
        var edges = stops.Select(Values.Real).Prepend(double.NegativeInfinity).Append(double.PositiveInfinity).ToList();
        var touching = stops.Where(stop => BallEvaluator.For(f.Replace(x, stop), [])([]) is { IsKnown: true, IsNonZero: false });
        var crossing = edges.Zip(edges.Skip(1), (low, high) => Crossing(at => function([at]), low, high)).OfType<double>();
        return touching.Concat(crossing.Select(root => Recognise(f, x, root)));
    }

    private static double? Crossing(Func<double, Ball> f, double low, double high)
    {
        // Probes close in on each end by powers of ten, since the function may have no value at the end itself.
        var width = high - low;
        var middle =
            double.IsFinite(width) ? low + (width / 2)
            : double.IsFinite(low) ? low + 1 + Math.Abs(low)
            : double.IsFinite(high) ? high - 1 - Math.Abs(high)
            : 0;
        IEnumerable<double> Towards(double end) =>
            Enumerable
                .Range(0, 300)
                .Select(k =>
                    double.IsFinite(end)
                        ? end + ((middle - end) * Math.Pow(10, -k))
                        : middle + (Math.Sign(end) * (1 + Math.Abs(middle)) * Math.Pow(2, k))
                );
        var probes = Towards(low)
            .Concat(Towards(high))
            .Where(at => at > low && at < high)
            .Order()
            .Select(at => (At: at, f(at).Sign))
            .Where(p => p.Sign is not null)
            .ToList();
        var change = probes.FindIndex(probe => probe.Sign != probes[0].Sign);
        if (change < 0)
        {
            return null;
        }

        var (below, above) = (probes[change - 1].At, probes[change].At);
        for (var half = (below + above) / 2; half > below && half < above && f(half).Re != 0; half = (below + above) / 2)
        {
            (below, above) = Math.Sign(f(half).Re) == probes[0].Sign ? (half, above) : (below, half);
        }

        return (below + above) / 2;
    }

    private static Expr Recognise(Expr f, Symbol x, double root)
    {
        var slack = 1e-13 * Math.Max(1, Math.Abs(root));
        var guess = Decimals.Simplest(Decimals.From(root - slack), Decimals.From(root + slack));
        return guess.Denominator < 10_000 && EquationSolver.IsDefined(f, [x], [guess]) && Ratio.From(f, [x], [guess]).IsZero
            ? guess
            : new Approx(root);
    }
}
