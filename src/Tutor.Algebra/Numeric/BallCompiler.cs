namespace Tutor.Algebra.Numeric;

/// <summary>Turns an expression into a function whose every value carries an error bound.</summary>
public static class BallCompiler
{
    /// <summary>How far a numerical method's result is trusted, relative to its size.</summary>
    public const double ApproximateError = 1e-10;

    /// <param name="complex">Whether roots and logarithms of negative numbers have values.</param>
    public static Func<Ball[], Ball> Compile(Expr expr, IReadOnlyList<Symbol> variables, bool complex = false)
    {
        Func<Ball[], Ball> Inner(Expr child) => Compile(child, variables, complex);
        switch (expr)
        {
            case Number or Approx or Constant:
                var value = Leaf(expr);
                return _ => value;
            case Symbol symbol:
                var index = symbol.IndexIn(variables);
                return index >= 0 ? at => at[index] : throw new MathException($"'{symbol.Name}' has no value here, and a number is needed.");
            case Negation negation:
                var operand = Inner(negation.Operand);
                return at => -operand(at);
            case Sum or Product:
                return Fold(ImmutableArray.CreateRange(expr.Children, Inner), expr is Sum);
            case Quotient quotient:
                var (top, bottom) = (Inner(quotient.Top), Inner(quotient.Bottom));
                return at => top(at) / bottom(at);
            case Power power when power.Base == Constant.E:
                return Inner(new Call("exp", power.Exponent));
            case Power power:
                var @base = Inner(power.Base);
                if (Values.Fraction(power.Exponent) is { } fraction)
                {
                    return at => BallFunctions.Pow(@base(at), fraction, complex);
                }

                var exponent = Inner(power.Exponent);
                return at => BallFunctions.Pow(@base(at), exponent(at), complex);
            case Call call when Elementary.Canonical(call.Name) is not null:
                // The argument is worked out once, however often the definition repeats it.
                var argument = Inner(call.Argument);
                if (Elementary.Definition(new Call(call.Name, Symbol.Time)) is { } definition)
                {
                    var outer = Compile(definition, [Symbol.Time], complex);
                    return at => outer([argument(at)]);
                }

                return at => BallFunctions.Apply(call.Name, argument(at), complex);
            default:
                throw Elementary.NotANumber(expr);
        }
    }

    private static Ball Leaf(Expr leaf) => leaf switch
    {
        Number number => Ball.From(number.Value),
        Approx approx => Ball.Of(approx.Value, 0, ApproximateError * Math.Abs(approx.Value)),
        _ when leaf == Constant.E => Ball.Of(Math.E, 0, Ball.Epsilon * Math.E),
        _ when leaf == Constant.Pi => Ball.Of(Math.PI, 0, Ball.Epsilon * Math.PI),
        _ => leaf == Constant.I ? Ball.Of(0, 1, 0) : Ball.Undefined,
    };

    private static Func<Ball[], Ball> Fold(ImmutableArray<Func<Ball[], Ball>> parts, bool add) => at =>
    {
        var result = parts[0](at);
        for (var index = 1; index < parts.Length; index++)
        {
            result = add ? result + parts[index](at) : result * parts[index](at);
        }

        return result;
    };
}
