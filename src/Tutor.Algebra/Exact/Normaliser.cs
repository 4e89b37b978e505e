namespace Tutor.Algebra.Exact;

/// <summary>Converts an expression as written to its normal form.</summary>
internal static class Normaliser
{
    public static Ratio Convert(Expr expr, Func<Symbol, Ratio?>? values)
    {
        switch (expr)
        {
            case Number number:
                return number.Value;
            case Approx approx:
                return Decimals.From(approx.Value);
            case Symbol symbol:
                return values?.Invoke(symbol) ?? new Ratio(Atom.Of(symbol), Poly.One);
            case Constant:
                return expr == Constant.E ? Exponentials.Exp(1)
                    : expr == Constant.Pi ? Ratio.Of(Atom.Pi, 1)
                    : expr == Constant.I ? Ratio.I
                    : throw new UndefinedException("Infinity is not a number to calculate with.");
            case Negation negation:
                return -Convert(negation.Operand, values);
            case Sum or Product:
                var result = Convert(expr.Children[0], values);
                foreach (var child in expr.Children.AsSpan()[1..])
                {
                    result = expr is Sum ? result + Convert(child, values) : result * Convert(child, values);
                }

                return result;
            case Quotient quotient:
                return Convert(quotient.Top, values) / Convert(quotient.Bottom, values);
            case Power power:
                return power.Base == Constant.E
                    ? Exponentials.Exp(Convert(power.Exponent, values))
                    : Powers.Raise(Convert(power.Base, values), Convert(power.Exponent, values));
            case Call call:
                return Elementary.Definition(call) is { } definition
                    ? Convert(definition, values)
                    : Apply(call.Name, Convert(call.Argument, values));
            default:
                throw Elementary.NotANumber(expr);
        }
    }

    /// <summary>The factor worked out again with its atom's arguments changed.</summary>
    public static Ratio Rebuild(Factor factor, Func<Ratio, Ratio> change)
    {
        var argument = change(factor.Atom.Argument!);
        return factor.Atom.Kind switch
        {
            AtomKind.Exp => Exponentials.Exp(argument * factor.Power),
            AtomKind.Radicand => argument.Pow(factor.Power),
            AtomKind.Power => Powers.Raise(argument, change(factor.Atom.Exponent!)).Pow(factor.Power),
            _ => Apply(factor.Atom.Name, argument).Pow(factor.Power),
        };
    }

    public static Ratio Apply(string function, Ratio x) =>
        function switch
        {
            "exp" => Exponentials.Exp(x),
            "ln" => Exponentials.Ln(x),
            "abs" => Abs(x),
            "sin" or "cos" => Trigonometry.Wave(function, x),
            "asin" or "atan" => Trigonometry.Inverse(function, x),
            "sign" when x.Sign is { } sign => sign,
            "floor" when x.AsRational is { } value => value.Floor(),
            "floor" when x.IsConstant && BallFunctions.Apply("floor", x.Evaluate(), false) is { IsKnown: true } floor =>
                Decimals.From(floor.Value),
            _ => Ratio.Of(Atom.Function(function, x), 1),
        };

    private static Ratio Abs(Ratio x)
    {
        if (x.IsComplex)
        {
            var (re, im) = x.Parts();
            return ((re * re) + (im * im)).Pow(Rational.Of(1, 2));
        }

        return x.Sign is { } sign ? sign * x : AbsOf(x.Top) / AbsOf(x.Bottom);

        static Ratio AbsOf(Poly poly) =>
            ((Ratio)poly).Sign is { } sign
                ? sign * (Ratio)poly
                : poly.Content.Abs * Ratio.Of(Atom.Function("abs", poly.Primitive), 1);
    }
}
