namespace Tutor.Marking.Comparing;

/// <summary>A student's formula with an unknown in place of each number that may have been rounded.</summary>
internal sealed class Rounding
{
    private const int MaxUnknowns = 16;

    private readonly List<(Symbol Unknown, Number Typed, Rational Slack)> numbers = [];

    private Rounding(Expr given, Func<Number, Rational?> slackOf) =>
        Formula = given.Replace(node =>
        {
            if (node is not Number number || numbers.Count == MaxUnknowns || slackOf(number) is not { } slack)
            {
                return null;
            }

            numbers.Add((new Symbol($"#{numbers.Count}", positive: true), number, slack));
            return numbers[^1].Unknown;
        });

    public Expr Formula { get; }

    public int Count => numbers.Count;

    /// <summary>The formula with the simplest fraction that rounds to each number.</summary>
    public Expr Simplest =>
        Formula.Replace(
            Unknowns,
            [.. numbers.Select(n => (Expr)Decimals.Simplest(n.Typed.Value - n.Slack, n.Typed.Value + n.Slack))]
        );

    private List<Symbol> Unknowns => numbers.ConvertAll(number => number.Unknown);

    /// <returns>Null if every number in the formula is exact.</returns>
    /// <param name="model">If given, a number copied from it is exact too, unless another of its constants rounds to that.</param>
    public static Rounding? In(Expr given, Tolerance tolerance, Expr? model = null)
    {
        bool IsCopied(Number number, Rational slack) =>
            model!
                .Nodes()
                .Where(node =>
                    node.IsConstant && Math.Abs(Values.Of(node).Centre.Magnitude - number.Value.ToDouble()) <= slack.ToDouble()
                )
                .ToList()
                is [_, ..] near
            && near.TrueForAll(node => Values.Fraction(node)?.Abs == number.Value);
        Rational? Slack(Number number) =>
            Leeway(number) is { } slack && (model is null || !IsCopied(number, slack)) ? slack : (Rational?)null;
        Rational? Leeway(Number number) =>
            tolerance.IsExact || number.LastPlace is not { } place || number.Value.IsZero ? null
            : tolerance == Tolerance.Default ? (number.Figures >= 3 ? Decimals.PowerOfTen(place) / 2 : (Rational?)null)
            : number.Figures >= 3 ? Rational.Max(Decimals.PowerOfTen(place) / 2, tolerance.Allowance(number.Value))
            : number.IsDecimal ? tolerance.Allowance(number.Value)
            : (Rational?)null;
        return given.Any(node => node is Number number && Slack(number) is not null) ? new Rounding(given, Slack) : null;
    }

    /// <summary>
    /// Whether the formula as typed is about as close to the model as rounding the model's own numbers would leave it.
    /// Without this, (100 − 100)x would match any small multiple of x.
    /// </summary>
    public static bool IsClose(Expr given, Expr model, SymbolTable symbols)
    {
        var blurred = new Rounding(new Product([new Number(1), model]), number => number.Value.Abs / 100);
        var letters = new Sum([given, model]).Symbols();
        var gap = BallEvaluator.For(
            new Sum([given, new Negation(blurred.Formula.Replace(node => blurred.KeepWholePower(node)))]),
            [.. letters, .. blurred.Unknowns],
            complex: true
        );
        var values = blurred.At(new double[blurred.numbers.Count], 1);
        return Samples.Of(letters, symbols).Take(16).Count(point => gap([.. point, .. values]).IsNonZero) <= 4;
    }

    /// <summary>Whether one choice of values makes every residual zero wherever the reference has a value.</summary>
    public bool CanVanish(IReadOnlyList<Expr> residuals, SymbolTable symbols, Expr reference)
    {
        List<Symbol> letters = [.. new ListExpr([.. residuals, reference]).Symbols().Except(Unknowns)];
        var defined = BallEvaluator.For(reference, letters, reference.Has(Constant.I));
        var typed = new Sum([.. residuals]).Replace(Unknowns, [.. numbers.Select(number => number.Typed)]);
        var points = Samples
            .Of(letters, symbols)
            .Concat(typed.Any(Equivalence.MayBend) ? Samples.Near(typed, letters, symbols) : []);
        return Fit(residuals, letters, points.Where(point => defined(point).IsKnown)) is not null
            && !residuals.Any(new Modes(symbols, Unknowns, At(new double[numbers.Count], 1)).CannotVanish);
    }

    /// <summary>The formula with values that make every residual zero at all the points, or null if there are none.</summary>
    public Expr? Fit(IReadOnlyList<Expr> residuals, IReadOnlyList<Symbol> letters, IEnumerable<Ball[]> points)
    {
        var functions = residuals
            .Select(residual => BallEvaluator.For(residual, [.. letters, .. Unknowns], residual.Has(Constant.I)))
            .ToList();
        var offsets = new double[numbers.Count];
        var (whole, half, centre) = (At(offsets, 1), At(offsets, 0.5), At(offsets, 0));
        List<Func<Ball[], Ball>> rows = [],
            steering = [];
        foreach (var (point, function) in points.SelectMany(point => functions.Select(function => (point, function))))
        {
            Ball Row(Ball[] values) => function([.. point, .. values]);
            var range = Row(whole);
            if (range.IsNonZero || range.IsUndefined)
            {
                return null;
            }

            // Only points where the residual is nearly linear in the unknowns steer the search; all are checked after it.
            rows.Add(Row);
            if (
                steering.Count < 12 + (4 * numbers.Count)
                && range is { IsKnown: true, Radius: > 0 }
                && range.Spread().Over(Row(half).Spread()) is > 1.5 and < 2.3
            )
            {
                var unit = range.Spread() + (1e7 * Row(centre).Spread());
                steering.Add(values => Row(values).Midpoint() / unit);
            }
        }

        System.Numerics.Complex[] Steer(Ball[] values) => [.. steering.Select(row => row(values).Centre)];

        // A number typed twice most likely stands for one value, and the search is surer with fewer unknowns.
        var first = numbers.ConvertAll(number =>
            numbers.FindIndex(other => other.Typed.Equals(number.Typed) && other.Slack == number.Slack)
        );
        foreach (var shared in first.Distinct().Count() < first.Count ? [first, null] : new List<int>?[] { null })
        {
            double[] Shared(double[] free) => shared is null ? free : [.. shared.Select(index => free[index])];
            var best = BoundedSearch.Zero(numbers.Count, free => Steer(At(Shared(free), 0)));
            var found = At(Shared(best), 1e-5);
            var checks = rows.ConvertAll(row => row(found));
            if (
                steering.Count > 0
                && checks.Exists(check => check.IsKnown)
                && !checks.Exists(check => check.IsNonZero || check.IsUndefined)
            )
            {
                return Formula.Replace(Unknowns, [.. found.Select(value => (Expr)Decimals.From(value.Value, 13))]);
            }
        }

        return null;
    }

    private Power? KeepWholePower(Expr node) =>
        node is Power { Exponent: Symbol exponent } power && exponent.IndexIn(Unknowns) is >= 0 and var index
            ? new Power(power.Base.Replace(KeepWholePower), numbers[index].Typed)
            : null;

    /// <param name="offsets">Each number's distance from its typed value, as a share of its slack.</param>
    private Ball[] At(double[] offsets, double spread) =>
        [
            .. numbers.Select(
                (number, k) =>
                {
                    // Slack finer than a double can resolve would leave nothing to steer by.
                    var value = number.Typed.Value.ToDouble();
                    var slack = Math.Max(number.Slack.ToDouble(), 1e-9 * Math.Abs(value));
                    return Ball.Of(value + (offsets[k] * slack), 0, spread * slack);
                }
            ),
        ];
}
