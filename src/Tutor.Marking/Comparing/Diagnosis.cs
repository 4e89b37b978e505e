namespace Tutor.Marking.Comparing;

/// <summary>Says what kind of slip a wrong answer looks like, without saying what the right one is.</summary>
internal static class Diagnosis
{
    private const string NotRight = "This is not the right answer.";

    public static Judgement Judge(Expr given, Expr model, AnswerKey key) =>
        Entries.Compare(given, model, key) switch
        {
            Likeness.Same => Judgement.Correct,
            Likeness.Undecided => Judgement.Undecided,
            Likeness.Undefined => Undefined(given),
            _ when key.VerdictOnly => Judgement.Wrong(NotRight),
            _ => given.IsConstant && model.IsConstant ? OfNumber(given, model, key) : OfFormula(given, model, key),
        };

    public static Judgement Undefined(Expr given) =>
        Judgement.Wrong(
            given.IsConstant
                ? "Your answer has no value. Look for a division by zero."
                : "Your formula has no value for some of the allowed values of its letters. Check its roots, logarithms and denominators.",
            "undefined"
        );

    /// <summary>For two lists of the same shape that differ.</summary>
    public static Judgement OfEntries(IReadOnlyList<Expr> given, IReadOnlyList<Expr> model, AnswerKey key)
    {
        var wrong = given.Zip(model).Where(pair => Entries.Compare(pair.First, pair.Second, key) != Likeness.Same).ToList();
        var count =
            wrong.Count == given.Count ? "None of your entries is right."
            : wrong.Count == 1 ? "One of your entries is wrong."
            : $"{wrong.Count} of your entries are wrong.";
        return wrong.TrueForAll(pair => Entries.Compare(new Negation(pair.First), pair.Second, key) == Likeness.Same)
            ? Judgement.Wrong(count + " Check the signs.", "wrong sign")
            : Judgement.Wrong(count);
    }

    private static Judgement OfNumber(Expr given, Expr model, AnswerKey key)
    {
        var (value, target) = (Values.Of(given), Values.Of(model));
        var ratio = (value / target).Centre;
        if (!value.IsNonZero || !target.IsNonZero || !double.IsNormal(ratio.Magnitude))
        {
            return Judgement.Wrong(NotRight);
        }

        bool Near(System.Numerics.Complex factor) => ((ratio / factor) - 1).Magnitude < 0.005;
        var tens = Math.Round(Math.Log10(ratio.Magnitude));
        return Near(-1) ? WrongSign
            : !target.IsReal
            && !value.IsReal
            && (value.Centre - System.Numerics.Complex.Conjugate(target.Centre)).Magnitude < 0.005 * target.Centre.Magnitude
                ? Judgement.Wrong("Check the sign of the imaginary part.", "wrong sign")
            : key.Tolerance.IsExact && Near(1) ? Judgement.Wrong("An exact value is needed here, not a rounded one.", "not exact")
            : (ratio - 1).Magnitude < (given is Number { Figures: 1, IsDecimal: true } ? 0.15 : 0.04)
            && key.Tolerance.Absolute is null
                ? Judgement.Wrong(
                    "Close, but not accurate enough. You may have rounded too early: keep more figures until the end.",
                    "rounded too early"
                )
            : tens != 0 && Near(Math.Pow(10, tens))
                ? Judgement.Wrong(
                    "Your answer is off by a factor that is a power of ten. Check the units and the decimal point.",
                    "off by a factor"
                )
            : Array.Exists([2, 3, 4, Math.PI, Math.Tau, Math.Log(10), 180 / Math.PI], factor => Near(factor) || Near(1 / factor))
                ? OffByFactor
            : Judgement.Wrong(NotRight);
    }

    private static Judgement WrongSign => Judgement.Wrong("Your answer has the wrong sign.", "wrong sign");

    private static Judgement OffByFactor =>
        Judgement.Wrong(
            "Your answer is off by a constant factor. Look for one that was dropped or used twice.",
            "off by a factor"
        );

    private static Judgement OfFormula(Expr given, Expr model, AnswerKey key)
    {
        var letters = new Sum([given, model]).Symbols();
        var (theirs, ours) = (BallEvaluator.For(given, letters), BallEvaluator.For(model, letters));
        var (count, sampled) = (
            given.Any(Equivalence.MayBend) || model.Any(Equivalence.MayBend) ? Samples.Count : 4,
            new List<(Ball Value, Ball Wanted)>(2)
        );

        // Most tests fail at once, so a point is evaluated only when one reaches it.
        bool Always(Func<Ball, Ball, bool> test)
        {
            for (var index = 0; index < count; index++)
            {
                if (index == sampled.Count && Samples.At(index, letters, key.Symbols) is var point)
                {
                    sampled.Add((theirs(point), ours(point)));
                }

                if (!test(sampled[index].Value, sampled[index].Wanted))
                {
                    return false;
                }
            }

            return true;
        }

        bool Steady(Func<Ball, Ball, Ball> measure) =>
            Always((value, wanted) =>
                measure(value, wanted) is { IsNonZero: true } size
                && !(size - measure(sampled[0].Value, sampled[0].Wanted)).IsNonZero
            );
        if (
            Steady((value, wanted) => value / wanted)
            && sampled[0].Value / sampled[0].Wanted is var ratio
            && Math.Abs(ratio.Value - 1) > 0.04
        )
        {
            return (ratio + 1).IsNonZero ? OffByFactor : WrongSign;
        }

        if (
            Symbol.Time.IndexIn(letters) is >= 0 and var time
            && key.Symbols.DomainOf(Symbol.Time).Low <= double.Epsilon
            && model.Has(Symbol.Time)
        )
        {
            var start = Samples.At(0, letters, key.Symbols);
            start[time] = 0;
            if ((theirs(start) - ours(start)) is { IsNonZero: true } gap && gap.Over(ours(start)) > 0.005)
            {
                return Judgement.Wrong(
                    "Your function does not satisfy the initial condition: put t = 0 in it.",
                    "initial condition"
                );
            }
        }

        return given.Any(node => node is Number { IsDecimal: true })
            && Always((value, wanted) => (value - wanted).Over(wanted) < 0.1)
                ? Judgement.Wrong(
                    $"This is not the same function. If you rounded, give each number {(key.Tolerance.IsExact ? "exactly" : "correctly to at least three significant figures")}.",
                    "rounded too early"
                )
            : Steady((value, wanted) => value - wanted)
                ? Judgement.Wrong("Your answer is off by a constant term.", "off by a constant")
            : Judgement.Wrong("This is not the same function as the right answer.");
    }
}
