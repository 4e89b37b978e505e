using System.Numerics;
using Tutor.Algebra.Trees;

namespace Tutor.Testing;

/// <summary>Evaluates an expression in plain complex arithmetic, as a check that owes nothing to Tutor's own.</summary>
internal static class PlainValue
{
    public static Complex Of(Expr expr, Func<string, double> letter)
    {
        var parts = expr.Children.Select(child => Of(child, letter)).ToList();
        return expr switch
        {
            Number number => (double)number.Value.Numerator / (double)number.Value.Denominator,
            Approx approx => approx.Value,
            Symbol or Constant => expr.ToString() switch
            {
                "e" => Math.E,
                "pi" => Math.PI,
                "i" => Complex.ImaginaryOne,
                var name => letter(name),
            },
            Negation => 0 - parts[0],
            Sum => parts.Aggregate(Complex.Add),
            Product => parts.Aggregate(Complex.Multiply),
            Quotient => parts[0] / parts[1],
            Power
                when parts[0].Imaginary == 0
                    && parts[1].Imaginary == 0
                    && Math.Pow(parts[0].Real, parts[1].Real) is var real
                    && !double.IsNaN(real) => real,
            Power => Complex.Pow(parts[0], parts[1]),
            Call call => Apply(call.Name, parts[0]),
            _ => throw new ArgumentException($"{expr} is not a formula.", nameof(expr)),
        };
    }

    private static Complex Apply(string function, Complex x) =>
        function switch
        {
            "exp" => Complex.Exp(x),
            "ln" or "log" => Complex.Log(x),
            "sqrt" => Complex.Sqrt(x),
            "abs" => x.Magnitude,
            "sin" => Complex.Sin(x),
            "cos" => Complex.Cos(x),
            "tan" => Complex.Tan(x),
            "asin" => Complex.Asin(x),
            "atan" => Complex.Atan(x),
            "sinh" => Complex.Sinh(x),
            "cosh" => Complex.Cosh(x),
            "tanh" => Complex.Tanh(x),
            _ => throw new ArgumentException($"Unknown function {function}.", nameof(function)),
        };
}
