namespace Tutor.Algebra.Calculus;

public static class Derivatives
{
    /// <summary>The derivative by the usual rules, tidied but not simplified. Lists go entry by entry.</summary>
    public static Expr Of(Expr expr, Symbol x)
    {
        if (expr is ListExpr)
        {
            return expr.Map(entry => Of(entry, x));
        }

        if (!expr.Has(x))
        {
            return expr is Word or Truth ? throw Elementary.NotANumber(expr) : 0;
        }

        WorkLimit.Spend(expr.Size);
        var parts = expr.Children;
        return expr switch
        {
            Symbol => 1,
            Negation negation => -Of(negation.Operand, x),
            Sum => Shape.Add(parts.Select(term => Of(term, x))),
            Product => Shape.Add(parts.Select((factor, index) => Shape.Multiply(parts.SetItem(index, Of(factor, x))))),
            Quotient q when !q.Bottom.Has(x) => Of(q.Top, x) / q.Bottom,
            Quotient q => ((Of(q.Top, x) * q.Bottom) - (q.Top * Of(q.Bottom, x))) / Shape.Raise(q.Bottom, 2),
            Power p when !p.Exponent.Has(x) => p.Exponent * Shape.Raise(p.Base, Shape.Tidy(p.Exponent) - 1) * Of(p.Base, x),
            Power p => p * Of(p.Exponent * Shape.Apply("ln", p.Base), x),
            Call { Name: "ln", Argument: Call { Name: "abs" } size } => Of(size.Argument, x) / size.Argument,
            Call { Name: "ln" } log => Of(log.Argument, x) / log.Argument,
            Call call => Outer(call) is { } outer ? Of(call.Argument, x) * outer : Of(Elementary.Definition(call)!, x),
            _ => throw Elementary.NotANumber(expr),
        };
    }

    private static Expr? Outer(Call call) =>
        call.Name switch
        {
            "exp" => call,
            "sqrt" => 1 / (2 * call),
            "sin" => new Call("cos", call.Argument),
            "cos" => -new Call("sin", call.Argument),
            "tan" => 1 + new Power(call, 2),
            "sinh" => new Call("cosh", call.Argument),
            "cosh" => new Call("sinh", call.Argument),
            "tanh" => 1 - new Power(call, 2),
            "abs" => call.Argument / call,
            "asin" => 1 / new Call("sqrt", 1 - Shape.Raise(call.Argument, 2)),
            "atan" => 1 / (1 + Shape.Raise(call.Argument, 2)),
            "floor" or "sign" => 0,
            _ => (Expr?)null,
        };
}
