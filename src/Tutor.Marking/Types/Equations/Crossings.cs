namespace Tutor.Marking.Types.Equations;

/// <summary>Where a formula in one letter is zero within that letter's domain, each place with its error bound.</summary>
/// <param name="Along">Whether it is zero along a whole stretch.</param>
internal sealed record Crossings(List<Ball> Roots, Func<Ball[], Ball> Function, bool Along = false)
{
    private const int Steps = 2000;
    private const double Reach = 20;

    /// <returns>Null if a crossing is too far away to tell.</returns>
    public static Crossings? Of(Expr line, Symbol unknown, Domain domain)
    {
        var function = BallEvaluator.For(line, [unknown]);
        try
        {
            var plain = line.Any(node =>
                node is Call or Power { Exponent: not Number { Value.AsInt: >= 0 } } or Quotient { Bottom.IsConstant: false }
            )
                ? null
                : IntegerPoly.From(Ratio.From(line), unknown);
            var roots = (plain?.RealRoots().Select(Ball.From) ?? EquationSolver.Solve(line, unknown).Select(Values.Of)).ToList();
            return roots.Exists(root => root is not { IsKnown: true, IsReal: true, Scale: 0 })
                ? null
                : new(
                    [
                        .. roots
                            .Where(root => domain.Contains(root.Value))
                            .Select(root => Ball.Of(root.Value, 0, root.Error + (1e-13 * Math.Abs(root.Value)))),
                    ],
                    function,
                    plain?.Degree < 0
                );
        }
        catch (MathException error) when (error is not TooLargeException)
        {
            return error is NotIsolatedException or UndefinedException
                ? new([], function, error is NotIsolatedException)
                : new(Scan(line, unknown, domain, function), function);
        }
    }

    /// <summary>A list of crossings may lack some, so the formula itself must show that the curve is not at a place.</summary>
    public bool Misses(Ball place) =>
        Function([place]) is { IsNonZero: true } or { IsUndefined: true } || !Function([place.Midpoint()]).IsKnown;

    public bool Covers(Ball[] place) => Along && Function(place) is { IsKnown: true, IsNonZero: false };

    /// <summary>For curves such as sin y = x that cannot be solved in full: where the formula or its slope changes sign and it is zero.</summary>
    private static List<Ball> Scan(Expr line, Symbol unknown, Domain domain, Func<Ball[], Ball> function)
    {
        var (low, high) = (Math.Max(domain.Low, -Reach), Math.Min(domain.High, Reach));
        WorkLimit.Spend(Steps);
        var stops = Enumerable
            .Range(0, low < high ? Steps + 1 : 0)
            .Select(k => low + ((high - low) * k / Steps))
            .Concat(Enumerable.Range(1, 30).SelectMany(k => (double[])[Reach * Math.Pow(1.4, k), -Reach * Math.Pow(1.4, k)]))
            .Where(domain.Contains)
            .Order()
            .ToList();
        Ball At(double place) => function([Ball.Of(place, 0, 4e-16 * Math.Abs(place))]);
        var roots = new List<Ball>();
        foreach (
            var curve in ((Expr[])[line, Derivatives.Of(line, unknown)]).Select(formula => RealCompiler.Compile(formula, unknown))
        )
        {
            foreach (var (from, to) in stops.Zip(stops.Skip(1)).Where(step => curve(step.First) * curve(step.Second) < 0))
            {
                var (below, above) = (from, to);
                for (var half = (below + above) / 2; half > below && half < above; half = (below + above) / 2)
                {
                    (below, above) = curve(half) * curve(from) > 0 ? (half, above) : (below, half);
                }

                // Where the formula is flat, rounding hides the root within a wider stretch.
                var widths = Enumerable.Range(0, 12).Select(k => 1e-13 * Math.Pow(10, k) * (1 + Math.Abs(below)));
                var width = widths.FirstOrDefault(size => At(below - size).IsNonZero && At(below + size).IsNonZero, 0.1);
                var crosses = At(below - width).Sign != At(below + width).Sign;
                if ((crosses ? function([Ball.Of(below, 0, width)]) : At(below)) is { IsKnown: true, IsNonZero: false })
                {
                    roots.Add(Ball.Of(below, 0, width));
                }
            }
        }

        return roots;
    }
}
