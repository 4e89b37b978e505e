namespace Tutor.Algebra.Solving;

/// <summary>An interval. A null end is infinite, and a single point has equal ends.</summary>
public sealed record Interval(Expr? Low, bool LowIncluded, Expr? High, bool HighIncluded);

/// <summary>The values of one letter that satisfy a condition, as separate intervals in ascending order.</summary>
public sealed class RealSet
{
    private RealSet(List<Interval> intervals) => Intervals = intervals;

    public IReadOnlyList<Interval> Intervals { get; }

    /// <summary>Solves a condition by testing it at and between all the points where its truth can change.</summary>
    public static RealSet Of(Expr condition, Symbol x)
    {
        var free = new Symbol(x.Name);
        condition = condition.Replace(x, free);
        var cuts = new List<Expr>();
        foreach (
            var difference in condition
                .Nodes()
                .OfType<Relation>()
                .Where(r => !r.Has(Constant.Infinity) && r.Has(x))
                .Select(r => r.Difference)
        )
        {
            foreach (
                var cut in EquationSolver
                    .Breaks(difference, free)
                    .Concat(Ratio.From(difference).IsZero ? [] : EquationSolver.Solve(difference, free))
            )
            {
                var place = cuts.FindIndex(other => Order(cut, other) <= 0);
                if (place < 0 || Order(cut, cuts[place]) != 0)
                {
                    cuts.Insert(place < 0 ? cuts.Count : place, cut);
                }
            }
        }

        var intervals = new List<Interval>();
        var open = false;
        for (var index = 0; index <= cuts.Count; index++)
        {
            var (low, high) = (cuts.ElementAtOrDefault(index - 1), cuts.ElementAtOrDefault(index));
            Extend(new(low, false, high, false), Inside(low, high));
            if (high is not null)
            {
                Extend(new(high, true, high, true), high);
            }
        }

        return new(intervals);

        void Extend(Interval piece, Expr sample)
        {
            var holds = Conditions.HoldsWhereDefined(condition.Replace(free, sample));
            if (holds && open)
            {
                intervals[^1] = intervals[^1] with { High = piece.High, HighIncluded = piece.HighIncluded };
            }
            else if (holds)
            {
                intervals.Add(piece);
            }

            open = holds;
        }
    }

    public RealSet WithoutNegativeIntervals() =>
        new([.. Intervals.Where(interval => interval.High is null || Ratio.From(interval.High).Sign is not <= 0)]);

    public Expr ToCondition(Symbol x) =>
        Logic.Of(
            false,
            [
                .. Intervals.Select(interval =>
                    interval switch
                    {
                        { Low: null, High: null } => new Truth(true),
                        { Low: null } => new Relation(x, interval.HighIncluded ? "<=" : "<", interval.High),
                        { High: null } => new Relation(x, interval.LowIncluded ? ">=" : ">", interval.Low),
                        _ when interval.Low.Equals(interval.High) => new Relation(x, "=", interval.Low),
                        _ => Logic.Of(
                            true,
                            [
                                new Relation(interval.Low, interval.LowIncluded ? "<=" : "<", x),
                                new Relation(x, interval.HighIncluded ? "<=" : "<", interval.High),
                            ]
                        ),
                    }
                ),
            ]
        );

    private static int Order(Expr a, Expr b) => Conditions.SignOf(new Sum([a, new Negation(b)]));

    private static Expr Inside(Expr? low, Expr? high) =>
        low is null || high is null
            ? (
                low is not null ? low + 1
                : high is not null ? high - 1
                : 0
            )
        : low.IsConstant && high.IsConstant && Values.Nearest(low) < Values.Nearest(high)
            ? Decimals.Between(Values.Nearest(low), Values.Nearest(high))
        : (low + high) / 2;
}
