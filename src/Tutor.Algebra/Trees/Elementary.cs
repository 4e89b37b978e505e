namespace Tutor.Algebra.Trees;

/// <summary>
/// The functions a student may use. Each is either primitive, which every evaluator knows, or is defined
/// here in terms of those.
/// </summary>
public static class Elementary
{
    private static readonly HashSet<string> Primitive = ["exp", "ln", "abs", "sin", "cos", "asin", "atan", "floor", "sign"];

    private static readonly Dictionary<string, Func<Expr, Expr>> Defined = new()
    {
        ["sqrt"] = x => new Power(x, Rational.Of(1, 2)),
        ["cbrt"] = x => new Power(x, Rational.Of(1, 3)),
        ["log10"] = x => new Quotient(new Call("ln", x), new Call("ln", 10)),
        ["log2"] = x => new Quotient(new Call("ln", x), new Call("ln", 2)),
        ["tan"] = x => new Quotient(new Call("sin", x), new Call("cos", x)),
        ["cot"] = x => new Quotient(new Call("cos", x), new Call("sin", x)),
        ["sec"] = x => new Quotient(1, new Call("cos", x)),
        ["csc"] = x => new Quotient(1, new Call("sin", x)),
        ["acos"] = x => Minus(new Quotient(Constant.Pi, 2), new Call("asin", x)),
        ["sinh"] = x => new Quotient(Minus(new Call("exp", x), new Call("exp", new Negation(x))), 2),
        ["cosh"] = x => new Quotient(new Sum([new Call("exp", x), new Call("exp", new Negation(x))]), 2),
        ["tanh"] = x => new Quotient(new Call("sinh", x), new Call("cosh", x)),
        ["coth"] = x => new Quotient(new Call("cosh", x), new Call("sinh", x)),
        ["sech"] = x => new Quotient(1, new Call("cosh", x)),
        ["asinh"] = x => new Call("ln", new Sum([x, new Call("sqrt", new Sum([new Power(x, 2), 1]))])),
        ["acosh"] = x => new Call("ln", new Sum([x, new Call("sqrt", Minus(new Power(x, 2), 1))])),
        ["atanh"] = x => new Quotient(new Call("ln", new Quotient(new Sum([1, x]), Minus(1, x))), 2),
        ["ceil"] = x => new Negation(new Call("floor", new Negation(x))),
    };

    private static readonly Dictionary<string, string> OtherSpellings = new()
    {
        ["log"] = "ln",
        ["lg"] = "log10",
        ["arcsin"] = "asin",
        ["arccos"] = "acos",
        ["arctan"] = "atan",
        ["cosec"] = "csc",
        ["arcsinh"] = "asinh",
        ["arccosh"] = "acosh",
        ["arctanh"] = "atanh",
        ["arsinh"] = "asinh",
        ["arcosh"] = "acosh",
        ["artanh"] = "atanh",
        ["sgn"] = "sign",
    };

    public static IEnumerable<string> Names => Primitive.Concat(Defined.Keys).Concat(OtherSpellings.Keys);

    /// <summary>The one name used in trees for a function spelt this way, or null if it is not elementary.</summary>
    public static string? Canonical(string name) =>
        Primitive.Contains(name) || Defined.ContainsKey(name) ? name : OtherSpellings.GetValueOrDefault(name);

    /// <summary>The call in terms of other functions, or null if it is primitive.</summary>
    internal static Expr? Definition(Call call)
    {
        if (Primitive.Contains(call.Name))
        {
            return null;
        }

        // A definition repeats its argument, so nesting doubles the work at each level.
        WorkLimit.Spend(call.Size);
        return Defined.TryGetValue(call.Name, out var define) ? define(call.Argument) : throw NotANumber(call);
    }

    internal static MathException NotANumber(Expr expr) => new($"Expected a number or formula, not {TextPrinter.Excerpt(expr)}.");

    private static Sum Minus(Expr a, Expr b) => new([a, new Negation(b)]);
}
