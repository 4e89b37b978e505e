namespace Tutor.Algebra.Solving;

/// <summary>Decides conditions on values.</summary>
public static class Conditions
{
    /// <exception cref="MathException">It depends on letters, compares what is undefined or not real, or is not a condition.</exception>
    public static bool Holds(Expr condition) =>
        condition switch
        {
            Truth truth => truth.Value,
            Call { Name: "not" } negation => !Holds(negation.Argument),
            Logic logic => logic.IsAnd ? logic.Children.All(Holds) : logic.Children.Any(Holds),
            Relation { Op: "=" or "!=" } relation => AreEqual(relation.Left, relation.Right) == (relation.Op == "="),
            Relation relation => relation.HoldsFor(Order(relation)),
            _ => throw new MathException($"Expected a condition such as a > 0, not {TextPrinter.Excerpt(condition)}."),
        };

    /// <summary>The sign of a real value. An approximate one within its error of zero counts as zero.</summary>
    public static int SignOf(Expr value)
    {
        if (
            value.IsConstant
            && BallEvaluator.For(value, [])([]) is var ball
            && (ball.Sign is not null || ball.IsUndefined || value.IsApproximate)
        )
        {
            return ball.IsKnown && ball.IsReal
                ? ball.Sign ?? 0
                : throw new UndefinedException($"{TextPrinter.Excerpt(value)} is not a real number.");
        }

        var ratio = Ratio.From(value);
        return ratio.Sign
            ?? Factoring
                .Of(ratio.Top * ratio.Bottom)
                .Aggregate((int?)ratio.Top.Content.Sign, (sign, part) =>
                    sign * (part.Power % 2 == 0 && !ratio.IsConstant ? 1 : ((Ratio)part.Factor).Sign)
                )
            ?? throw (
                ratio.IsComplex
                    ? new UndefinedException($"{TextPrinter.Excerpt(value)} is not a real number.")
                    : new MathException(
                        $"The sign of {TextPrinter.Excerpt(ratio.ToExpr())} cannot be decided.{(value.IsConstant ? "" : " " + MathException.LetterAdvice)}"
                    )
            );
    }

    /// <summary>As <see cref="Holds"/>, but a comparison with something undefined or not real is false.</summary>
    public static bool HoldsWhereDefined(Expr condition)
    {
        try
        {
            return condition is Logic logic
                ? (logic.IsAnd ? logic.Children.All(HoldsWhereDefined) : logic.Children.Any(HoldsWhereDefined))
                : Holds(condition);
        }
        catch (UndefinedException)
        {
            return false;
        }
    }

    private static int Infinity(Expr value) =>
        value == Constant.Infinity ? 1
        : value is Negation negation ? -Infinity(negation.Operand)
        : 0;

    private static int Order(Relation relation) =>
        (Infinity(relation.Left), Infinity(relation.Right)) is var (left, right) && (left != 0 || right != 0)
            ? left.CompareTo(right)
            : SignOf(relation.Difference);

    private static bool AreEqual(Expr a, Expr b)
    {
        if (a is ListExpr && b is ListExpr)
        {
            return a.Children.Length == b.Children.Length
                && a.Children.Zip(b.Children).All(pair => AreEqual(pair.First, pair.Second));
        }

        if (a is Word or Truth or ListExpr || b is Word or Truth or ListExpr || Infinity(a) != 0 || Infinity(b) != 0)
        {
            return a.Equals(b);
        }

        var difference = new Sum([a, new Negation(b)]);
        return difference.IsConstant
            ? Values.Of(difference) is { IsKnown: true } gap
                ? !gap.IsNonZero
                : throw new UndefinedException("The value is undefined.")
            : Ratio.From(difference).IsZero;
    }
}
