namespace Tutor.Algebra.Exact;

/// <summary>Rewrites expressions through their normal form. Lists and conditions are rewritten part by part.</summary>
public static class Simplifier
{
    public static Expr Expand(Expr expr) =>
        Rewrite(expr, ratio => ratio.Bottom.Terms.Count > 1 ? ratio.ToExpr() : TermByTerm(ratio));

    public static Expr Factor(Expr expr) => Rewrite(expr, Factored);

    public static Expr Simplify(Expr expr) => Rewrite(expr, Shortest);

    /// <summary>The expanded or the factored form, whichever is shorter.</summary>
    public static Expr Shortest(Ratio ratio)
    {
        var expanded = ratio.ToExpr();
        if (ratio.IsConstant || (ratio.Top.Terms.Count <= 2 && ratio.Bottom.IsOne))
        {
            return expanded;
        }

        return new[] { expanded, Factored(ratio), ratio.Bottom.Terms.Count == 1 ? TermByTerm(ratio) : expanded }.MinBy(form =>
            form.Size
        )!;
    }

    public static Expr Factored(Ratio ratio)
    {
        if (ratio.IsConstant)
        {
            return ratio.ToExpr();
        }

        var ((topScale, top), (bottomScale, bottom)) = (Factors(ratio.Top), Factors(ratio.Bottom));
        var scale = topScale / bottomScale;

        // A lone minus sign goes into a difference: x(3 - x), not -x(x - 3).
        var difference = top.FindLastIndex(part =>
            part.Power % 2 == 1 && part.Factor.Terms.DistinctBy(term => term.Coefficient.Sign).Count() > 1
        );
        if (scale.Sign < 0 && difference >= 0)
        {
            (scale, top[difference]) = (-scale, top[difference] with { Factor = -top[difference].Factor });
        }

        return Multiply(scale.Numerator, top) / Multiply(scale.Denominator, bottom);
    }

    /// <summary>Makes a result as approximate as its source, or writes its fractions as decimals if the source used them.</summary>
    public static Expr StyledLike(Expr result, Expr source) =>
        source.IsApproximate ? Values.Approximate(result)
        : source.Any(node => node is Number { IsDecimal: true }) ? WithDecimals(result)
        : result;

    public static Expr WithDecimals(Expr expr) =>
        expr.Replace(node =>
            node switch
            {
                Number { IsDecimal: false } number => Number.AsDecimal(number.Value),
                Power { Exponent: Number } power => new Power(WithDecimals(power.Base), power.Exponent),
                Quotient { Bottom: Number { Value.IsInteger: true } bottom, Top: not Sum } quotient
                    when Number.AsDecimal(1 / bottom.Value) is { IsDecimal: true } scale => scale * WithDecimals(quotient.Top),
                _ => null,
            }
        );

    public static Expr WithFractions(Expr expr) =>
        expr.Replace(node => node is Number { IsDecimal: true } number ? new Number(number.Value) : null);

    private static Expr Rewrite(Expr expr, Func<Ratio, Expr> write) =>
        expr switch
        {
            ListExpr or Relation or Logic => expr.Map(part => Rewrite(part, write)),
            Word or Truth => expr,
            _ => expr.Has(Constant.Infinity) ? expr : StyledLike(write(Ratio.From(expr)), expr),
        };

    private static Expr TermByTerm(Ratio ratio) =>
        ratio.Bottom.IsOne
            ? ratio.ToExpr()
            : Shape.Add(ratio.Top.Terms.Select(term => (Ratio.Of(term.Monomial, term.Coefficient) / ratio.Bottom).ToExpr()));

    private static (Rational Scale, List<PolyPower> Factors) Factors(Poly poly)
    {
        var common = poly.CommonMonomial;
        var factors = Factoring.Of(poly.Over(common)).OrderBy(part => part.Factor.Terms.Count).ToList();
        return (poly.Content, [new(new Poly(common, 1), 1), .. factors]);
    }

    private static Expr Multiply(Rational scale, List<PolyPower> factors) =>
        Shape.Multiply([scale, .. factors.Select(part => Shape.Raise(RatioWriter.Write(part.Factor), part.Power))]);
}
