namespace Tutor.Marking.Comparing;

/// <summary>
/// Decides whether two formulas are the same function on a domain. "Different" rests on a point where they differ
/// by more than rounding can explain, or on exact algebra. "Same" rests on exact algebra or, where that cannot
/// decide, on close agreement at every sample.
/// </summary>
internal static class Equivalence
{
    private const int QuickLook = 2;
    private const int LeastAgreements = 8;
    private const long MaxExactOperations = 30_000;

    /// <summary>Compares, letting each rounded number in the student's formula stand for one value that rounds to it.</summary>
    /// <param name="reduce">Applied to both sides first, as when a constant term does not matter.</param>
    public static Likeness Allowing(
        Tolerance tolerance,
        Expr given,
        Expr model,
        SymbolTable symbols,
        Func<Expr, Expr>? reduce = null
    )
    {
        var target = reduce?.Invoke(model) ?? model;
        var likeness = Exactly(reduce?.Invoke(given) ?? given, target, symbols);
        if (likeness == Likeness.Same || Rounding.In(given, tolerance) is not { } rounding)
        {
            return likeness;
        }

        bool Explains(Rounding? loose) =>
            loose?.CanVanish([new Sum([reduce?.Invoke(loose.Formula) ?? loose.Formula, new Negation(target)])], symbols, target)
            == true;
        if (!Explains(rounding))
        {
            return likeness;
        }

        // The leeway of a number that the model has too, such as a capacity of 100, must not be what hides a difference.
        // The amplitude of a wave with a phase may round to one of the model's numbers by chance.
        var needed = given.Any(node => node is Call { Name: "sin" or "cos", Argument: Sum })
            ? rounding
            : Rounding.In(given, tolerance, model);
        return
            Rounding.IsClose(reduce?.Invoke(given) ?? given, target, symbols)
            && (needed?.Count == rounding.Count || Explains(needed))
            ? Likeness.Same
            : Likeness.Undecided;
    }

    public static Likeness Exactly(Expr given, Expr model, SymbolTable symbols)
    {
        var gap = new Sum([given, new Negation(model)]);
        var letters = gap.Symbols();
        var complex = letters.Count == 0 || gap.Has(Constant.I);
        var (theirs, ours) = (BallEvaluator.For(given, letters, complex), BallEvaluator.For(model, letters, complex));
        var agreements = 0;
        Likeness? Look(IEnumerable<Ball[]> points)
        {
            foreach (var point in points)
            {
                var (value, wanted) = (theirs(point), ours(point));
                var difference = value - wanted;
                if (wanted.IsKnown && (value.IsUndefined || difference.IsNonZero))
                {
                    return value.IsUndefined ? Likeness.Undefined : Likeness.Different;
                }

                agreements += difference.IsKnown && (difference.Error < 1e-10 || difference.Spread().Over(wanted) < 1e-7) ? 1 : 0;
            }

            return null;
        }

        if (Look(Samples.Of(letters, symbols).Take(QuickLook)) is { } early)
        {
            return early;
        }

        var exact = gap.IsApproximate ? null : TryExact(gap);
        if (exact is { IsZero: true } && !given.Any(MayBeUndefined))
        {
            return Likeness.Same;
        }

        if (Look(Samples.Of(letters, symbols).Skip(QuickLook).Concat(Samples.Near(gap, letters, symbols))) is { } late)
        {
            return late;
        }

        if (exact is { IsZero: true })
        {
            return Likeness.Same;
        }

        // What is left after exact cancellation shows a small term that a large one would swamp.
        return exact is not null && (exact.IsCanonical || ShowsAnywhere(exact.ToExpr())) ? Likeness.Different
            : agreements >= (letters.Count == 0 ? 1 : LeastAgreements) ? Likeness.Same
            : Likeness.Undecided;

        // An analytic function that is zero on an interval is zero everywhere, so a slow drift may be sought outside it.
        bool ShowsAnywhere(Expr rest) =>
            Shows(rest, letters, symbols, complex)
            || (
                letters.Exists(letter => symbols.DomainOf(letter) != Domain.Real)
                && !gap.Any(MayBend)
                && !letters.Exists(letter => symbols.DomainOf(letter).IsInteger)
                && Shows(rest, letters, SymbolTable.Empty, complex)
            );
    }

    /// <summary>Whether a formula is certainly not zero at some sample.</summary>
    public static bool Shows(Expr formula, IReadOnlyList<Symbol> letters, SymbolTable symbols, bool complex = false) =>
        BallEvaluator.For(formula, letters, complex) is var function
        && Samples.Of(letters, symbols).Any(point => function(point).IsNonZero);

    /// <summary>Whether a node may have a kink or an end, where a difference could hide between samples.</summary>
    public static bool MayBend(Expr node) => node is Call { Name: "abs" } || MayBeUndefined(node);

    public static bool MayBeUndefined(Expr node) =>
        node is Call { Name: not ("exp" or "sin" or "cos" or "abs") } call ? !call.IsConstant
        : node is Power { Base.IsConstant: false } power ? Values.Fraction(power.Exponent) is not { IsInteger: true }
        : node is Power { Base: not (Number or Constant), Exponent.IsConstant: false };

    /// <summary>The normal form, or null if it would take too much work.</summary>
    public static Ratio? TryExact(Expr gap)
    {
        try
        {
            using var limit = new WorkLimit(MaxExactOperations);
            return Ratio.From(gap);
        }
        catch (TooLargeException)
        {
            return null;
        }
    }
}
