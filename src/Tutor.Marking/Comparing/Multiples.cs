using System.Numerics;

namespace Tutor.Marking.Comparing;

/// <summary>Decides whether one list of entries is a non-zero multiple of another.</summary>
internal static class Multiples
{
    public static Judgement Judge(IReadOnlyList<Expr> given, IReadOnlyList<Expr> model, AnswerKey key)
    {
        bool IsZero(Expr entry) => Entries.Compare(entry, 0, key with { Tolerance = Tolerance.Exact }) == Likeness.Same;
        var pivots = Enumerable.Range(0, given.Count).Where(k => !IsZero(given[k]) && !IsZero(model[k])).ToList();
        if (given.All(IsZero))
        {
            return model.All(IsZero)
                ? Judgement.Correct
                : Judgement.Wrong("Any multiple will do except zero, which has no direction.", "zero vector");
        }

        // A multiple hardly larger than a fixed tolerance would pass in any direction.
        var floor = 10 * key.Tolerance.Allowance(0).ToDouble();
        key =
            floor > 0 && given.All(entry => entry.IsConstant && Values.Of(entry).Centre.Magnitude < floor)
                ? key with
                {
                    Tolerance = Tolerance.Default,
                }
                : key;
        var best = Scales(given, model, pivots, key.Tolerance)
            .Select(scale =>
                Entries.Compare(new ListExpr(given), new ListExpr(model.Select(entry => new Product([scale, entry]))), key)
            )
            .DefaultIfEmpty(Likeness.Different)
            .Min();
        return best == Likeness.Same ? Judgement.Correct
            : best == Likeness.Undecided ? Judgement.Undecided
            : Judgement.Wrong("This is not a multiple of the right answer. Substitute it back to check.");
    }

    /// <summary>An exact entry fixes the scale. If all are rounded, it is searched for.</summary>
    private static IEnumerable<Expr> Scales(
        IReadOnlyList<Expr> given,
        IReadOnlyList<Expr> model,
        List<int> pivots,
        Tolerance tolerance
    )
    {
        Expr Scale(int k) => new Quotient(given[k], model[k]);
        var exact = pivots.FindAll(k => Rounding.In(given[k], tolerance) is null);
        if (exact.Count > 0 || given.Concat(model).Any(entry => !entry.IsConstant))
        {
            return (exact.Count > 0 ? exact : pivots).Select(Scale);
        }

        static Complex[] Numbers(IReadOnlyList<Expr> entries) => [.. entries.Select(entry => Values.Of(entry).Centre)];
        return pivots
            .Select(Scale)
            .Concat(pivots.Take(1).Select(_ => Values.From(BestScale(Numbers(given), Numbers(model), pivots, tolerance))));
    }

    /// <summary>Closes in on the value, among those that round to one entry, that suits all the others best.</summary>
    private static Complex BestScale(Complex[] given, Complex[] model, List<int> pivots, Tolerance tolerance)
    {
        const int Rounds = 8;
        double Slack(double part) => part == 0 ? 0 : tolerance.Allowance(Decimals.From(part)).ToDouble();
        var slacks = Array.ConvertAll(given, entry => new Complex(Slack(entry.Real), Slack(entry.Imaginary)));

        // A real entry stays real, which leaves only one direction to search.
        var pivot = pivots.MinBy(k => slacks[k].Real * slacks[k].Imaginary);
        static double Share(double gap, double slack) => slack == 0 ? 0 : Math.Abs(gap) / slack;
        double Worst(Complex value) =>
            pivots.Max(k =>
                (value / model[pivot] * model[k]) - given[k] is var gap
                    ? Math.Max(Share(gap.Real, slacks[k].Real), Share(gap.Imaginary, slacks[k].Imaginary))
                    : 0
            );
        var (best, step) = (given[pivot], slacks[pivot] / 3);
        for (var round = 0; round < Rounds; round++, step /= 2)
        {
            best = Enumerable
                .Range(0, 49)
                .Select(k => best + new Complex(((k / 7) - 3) * step.Real, ((k % 7) - 3) * step.Imaginary))
                .MinBy(Worst);
        }

        return best / model[pivot];
    }
}
