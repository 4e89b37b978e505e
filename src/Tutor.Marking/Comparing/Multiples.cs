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

    /// <summary>An exact entry fixes the scale. If all are rounded, it may also lie between what two of them suggest.</summary>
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

        double Slack(int k) =>
            tolerance.Allowance(Decimals.From(Values.Of(given[k]).Centre.Magnitude)).ToDouble()
            / Values.Of(model[k]).Centre.Magnitude;
        return pivots.SelectMany(j =>
            pivots
                .Where(k => k >= j)
                .Select(k =>
                    Values.From(
                        ((Values.Of(Scale(j)).Centre * Slack(k)) + (Values.Of(Scale(k)).Centre * Slack(j)))
                            / (Slack(j) + Slack(k))
                    )
                )
        );
    }
}
