namespace Tutor.Algebra.Numeric;

/// <summary>Turns an expression into a fast function of doubles, for integrating and plotting. NaN means undefined.</summary>
public static class RealCompiler
{
    public static Func<double, double> Compile(Expr expr, Symbol variable)
    {
        var function = Compile(expr, [variable]);
        return x => function([x]);
    }

    public static Func<double[], double> Compile(Expr expr, IReadOnlyList<Symbol> variables)
    {
        Func<double[], double> Inner(Expr child) => Compile(child, variables);
        switch (expr)
        {
            case { IsConstant: true }:
                var ball = BallEvaluator.For(expr, [])([]);
                var value = ball.IsKnown && ball.IsReal ? ball.Value : double.NaN;
                return _ => value;
            case Symbol symbol:
                var index = symbol.IndexIn(variables);
                return index >= 0
                    ? at => at[index]
                    : throw new MathException($"'{symbol.Name}' has no value here, and a number is needed.");
            case Negation negation:
                var operand = Inner(negation.Operand);
                return at => -operand(at);
            case Sum:
                return expr.Children.Select(Inner).Aggregate((a, b) => at => a(at) + b(at));
            case Product:
                return expr.Children.Select(Inner).Aggregate((a, b) => at => a(at) * b(at));
            case Quotient quotient:
                var (top, bottom) = (Inner(quotient.Top), Inner(quotient.Bottom));
                return at => top(at) / bottom(at);
            case Power power:
                return Raise(Inner(power.Base), Inner(power.Exponent), Values.Fraction(power.Exponent));
            case Call call when Elementary.Definition(call) is { } definition:
                return Inner(definition);
            case Call call:
                var (function, argument) = (Primitive(call.Name), Inner(call.Argument));
                return at => function(argument(at));
            default:
                throw Elementary.NotANumber(expr);
        }
    }

    private static Func<double[], double> Raise(Func<double[], double> @base, Func<double[], double> exponent, Rational? fraction)
    {
        if (fraction is { AsInt: >= 2 and <= 4 and var whole })
        {
            return at =>
                @base(at) is var x && whole == 2 ? x * x
                : whole == 3 ? x * x * x
                : x * x * x * x;
        }

        if (fraction is { IsInteger: false, Denominator.IsEven: false } root)
        {
            var (sign, size) = (root.Numerator.IsEven ? 1 : -1, root.ToDouble());
            return at => @base(at) is var x && x < 0 ? sign * Math.Pow(-x, size) : Math.Pow(x, size);
        }

        return at => Math.Pow(@base(at), exponent(at));
    }

    private static Func<double, double> Primitive(string name) =>
        name switch
        {
            "exp" => Math.Exp,
            "ln" => Math.Log,
            "abs" => Math.Abs,
            "sin" => Math.Sin,
            "cos" => Math.Cos,
            "asin" => Math.Asin,
            "atan" => Math.Atan,
            "floor" => Math.Floor,
            _ => x =>
                x > 0 ? 1
                : x < 0 ? -1
                : x,
        };
}
