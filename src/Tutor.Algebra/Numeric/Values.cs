using System.Numerics;

namespace Tutor.Algebra.Numeric;

/// <summary>The numerical values of constant expressions.</summary>
public static class Values
{
    /// <summary>The value with its error bound, after exact algebra if rounding alone would blur it.</summary>
    public static Ball Of(Expr constant)
    {
        var ball = BallEvaluator.For(constant, [], complex: true)([]);
        if (ball.IsUndefined || constant.IsApproximate || (ball.IsKnown && ball.Radius <= 1e-12 * ball.Length))
        {
            return ball;
        }

        try
        {
            return Ratio.From(constant).Evaluate();
        }
        catch (MathException error)
        {
            return error is UndefinedException ? Ball.Undefined : ball;
        }
    }

    public static double Real(Expr constant) =>
        constant switch
        {
            Number number => number.Value.ToDouble(),
            Approx approx => approx.Value,
            _ when constant == Constant.Infinity => double.PositiveInfinity,
            Negation negation => -Real(negation.Operand),
            _ => Of(constant) is { IsKnown: true, IsReal: true } ball
                ? ball.Value
                : throw new UndefinedException($"{TextPrinter.Excerpt(constant)} is not a real number."),
        };

    /// <summary>The exact fraction if it is one, else the value to fifteen figures.</summary>
    public static Rational Nearest(Expr constant) => Fraction(constant) ?? Decimals.From(Real(constant));

    /// <summary>The value of a fraction written out in digits, such as -(1/3); otherwise null.</summary>
    public static Rational? Fraction(Expr expr) =>
        expr switch
        {
            Number number => number.Value,
            Negation negation => -Fraction(negation.Operand),
            Quotient quotient when Fraction(quotient.Bottom) is { IsZero: false } bottom => Fraction(quotient.Top) / bottom,
            _ => null,
        };

    /// <summary>The expression with its constants as decimals. Whole numbers among letters stay as they are.</summary>
    public static Expr Approximate(Expr expr)
    {
        if (expr.IsConstant && !expr.Has(Constant.Infinity))
        {
            var ball = Of(expr);
            return !ball.IsKnown ? throw new UndefinedException($"{TextPrinter.Excerpt(expr)} has no value.")
                : ball.IsReal ? new Approx(ball.Value)
                : From(ball.Centre);
        }

        return expr switch
        {
            ListExpr or Relation or Logic => expr.Map(Approximate),
            Power power when power.Exponent.IsConstant => new Power(Inner(power.Base), power.Exponent),
            Quotient { Bottom: Number or Product, Bottom.IsConstant: true } quotient
                when quotient.Bottom is not Number { Value.AsInt: < 1000 } => new Approx(1 / Real(quotient.Bottom))
                * Inner(quotient.Top),
            _ => Shape.Rebuild(expr.Map(Inner)),
        };

        static Expr Inner(Expr part) => part is Number { Value.AsInt: not null } ? part : Approximate(part);
    }

    public static Expr From(Complex value) => new Approx(value.Real) + (new Approx(value.Imaginary) * Constant.I);
}
