namespace Tutor.Marking.Comparing;

/// <summary>Compares numbers within a tolerance, formulas as functions, and lists entry by entry.</summary>
internal static class Entries
{
    public static Likeness Compare(Expr given, Expr model, AnswerKey key)
    {
        if (given is ListExpr || model is ListExpr)
        {
            if (given is not ListExpr || model is not ListExpr || given.Children.Length != model.Children.Length)
            {
                return Likeness.Different;
            }

            var worst = Likeness.Same;
            for (var index = 0; index < given.Children.Length && worst < Likeness.Different; index++)
            {
                worst = (Likeness)Math.Max((int)worst, (int)Compare(given.Children[index], model.Children[index], key));
            }

            return worst;
        }

        if (given.Has(Constant.Infinity) || model.Has(Constant.Infinity))
        {
            return given.Equals(model) ? Likeness.Same : Likeness.Different;
        }

        try
        {
            return given.IsConstant && model.IsConstant && !key.Tolerance.IsExact
                ? Numbers(given, model, key.Tolerance)
                : Equivalence.Allowing(key.Tolerance, given, model, key.Symbols);
        }
        catch (UndefinedException)
        {
            return Likeness.Undefined;
        }
    }

    private static Likeness Numbers(Expr given, Expr model, Tolerance tolerance)
    {
        if (Values.Fraction(given) is { } typed && Values.Fraction(model) is { } wanted)
        {
            return (typed - wanted).Abs <= tolerance.Allowance(wanted) ? Likeness.Same : Likeness.Different;
        }

        var (value, target) = (Values.Of(given), Values.Of(model));
        if (value.IsKnown && target.IsKnown && Math.Abs(target.Scale) > 900 && tolerance.Allowance(0).IsZero)
        {
            // Beyond the range of a double, both are measured in a power of ten near the answer.
            var unit = new Power(10, Decimals.From(Math.Round(target.Scale * Math.Log10(2))));
            (value, target) = (value / Values.Of(unit), target / Values.Of(unit));
        }

        if (value.IsUndefined || !value.IsKnown || !target.IsKnown || !double.IsFinite(target.Centre.Magnitude))
        {
            return value.IsUndefined ? Likeness.Undefined
                : target.IsKnown && IsVast(given) ? Likeness.Different
                : Equivalence.Exactly(given, model, SymbolTable.Empty);
        }

        // Real and imaginary parts are each rounded on their own, but a relative tolerance is about the whole number.
        double Allowance(double part) =>
            Math.Abs(part) <= 4 * target.Error
                ? tolerance.Allowance(0).ToDouble()
                : tolerance.Allowance(Decimals.From(part, 14)).ToDouble();
        var (gap, centre) = (value - target, target.Centre);
        var excess = Math.Min(
            Math.Max(
                Math.Abs(gap.Centre.Real) - Allowance(centre.Real),
                Math.Abs(gap.Centre.Imaginary) - Allowance(centre.Imaginary)
            ),
            gap.Centre.Magnitude - ((tolerance.Relative ?? 0).ToDouble() * centre.Magnitude)
        );
        var vanishing = centre == 0 && Allowance(0) == 0;
        return !(excess <= 4 * gap.Error) || double.IsInfinity(excess) || (vanishing && gap.IsNonZero) ? Likeness.Different
            : vanishing && Values.Fraction(model) == 0 && Remainder(given) is { } rest
                ? (rest.IsCanonical ? Likeness.Different : Likeness.Undecided)
            : excess < -4 * gap.Error || gap.Error <= 1e-9 * Math.Max(centre.Magnitude, 1e-3) ? Likeness.Same
            : Likeness.Undecided;
    }

    /// <summary>What exact algebra leaves of a value that a double cannot tell from zero, or null if nothing.</summary>
    private static Ratio? Remainder(Expr value) =>
        !value.IsApproximate && Equivalence.TryExact(value) is { IsZero: false } rest ? rest : null;

    /// <summary>Whether a value that overflowed is a power of things above one, and so certainly enormous.</summary>
    private static bool IsVast(Expr value) =>
        Values.Of(value) is { IsKnown: true } known
            ? known.Value > 1e6
            : value switch
            {
                Power power => Values.Of(power.Base) is { Sign: > 0, Value: > 1.001 } && IsVast(power.Exponent),
                Call { Name: "exp" } call => IsVast(call.Argument),
                _ => false,
            };
}
