namespace Tutor.Dynamics.Stability;

/// <summary>The argument a student would give for a function's definiteness.</summary>
internal static class DefinitenessWorking
{
    private const string Topic = "liapunov";

    public static void Explain(Expr function, IReadOnlyList<Symbol> variables, SignProfile profile, Working working)
    {
        var ratio = Ratio.From(function);
        var positive = profile.Negative.Occurs == false;
        ListExpr Point(Occurrence found) => new(found.Witness!.Select(value => Number.AsDecimal(Decimals.From(value, 6))));
        Expr Value(Occurrence found) => Values.Approximate(function.Replace(variables, Point(found).Children));
        if (profile.Name == "indefinite")
        {
            working.Add(
                Topic,
                "both-signs",
                ("above", Point(profile.Positive)),
                ("high", Value(profile.Positive)),
                ("below", Point(profile.Negative)),
                ("low", Value(profile.Negative))
            );
            return;
        }

        if (profile.Name == "undecided")
        {
            working.Add(Topic, "undecided");
            return;
        }

        var squares =
            ratio.Bottom.IsOne
            && ratio.Top.Terms.DistinctBy(term => term.Coefficient.Sign).Count() == 1
            && variables.All(ratio.Top.IsPolynomialIn)
            && !ratio.Any(factor => variables.Any(factor.Atom.Has) && !factor.Power.Numerator.IsEven);
        if (squares)
        {
            working.Add(Topic, "even-powers", ("function", ratio.ToExpr()), ("positive", positive));
        }
        else if (
            variables is [var x, var y]
            && ratio.Coefficients(x) is [var c, var b, { IsConstant: true } a]
            && (c / Ratio.From(y).Pow(2)).IsConstant
            && (b / Ratio.From(y)).IsConstant
        )
        {
            var completed = (a.ToExpr() * Shape.Raise(x + (b / (2 * a)).ToExpr(), 2)) + (c - (b * b / (4 * a))).ToExpr();
            working.Add(Topic, "complete-square", ("function", function), ("completed", completed), ("positive", positive));
        }
        else if (
            profile.Zero.Occurs == false
            && new LowestTerms(new Series(variables, 8).Of(ratio), [.. variables], 8) is var series
            && series.Leading() is { } leading
        )
        {
            working.Add(Topic, "lowest-terms", ("leading", series.Written(leading).ToExpr()), ("positive", positive));
        }
        else
        {
            working.Add(Topic, "one-sign", ("factored", Simplifier.Factored(ratio)), ("positive", positive));
        }

        working.Add(
            Topic,
            profile.Zero.Occurs == true ? "semidefinite" : "definite",
            ("positive", positive),
            ("zero", profile.Zero.Occurs == true ? Point(profile.Zero) : new ListExpr([]))
        );
    }
}
