namespace Tutor.Algebra.Numeric;

/// <summary>
/// Evaluates an expression with an error bound. It walks the tree each time: most formulas are settled at so few
/// points that compiling them costs more than it saves.
/// </summary>
public readonly struct BallEvaluator
{
    /// <summary>How far a numerical method's result is trusted, relative to its size.</summary>
    private const double ApproximateError = 1e-10;

    private static readonly Symbol[] Placeholder = [new("#argument")];

    private static readonly Dictionary<string, Expr?> Definitions = Elementary
        .Names.Where(name => Elementary.Canonical(name) == name)
        .ToDictionary(name => name, name => Elementary.Definition(new Call(name, Placeholder[0])));

    private readonly IReadOnlyList<Symbol> variables;
    private readonly Ball[] values;
    private readonly bool complex;

    private BallEvaluator(IReadOnlyList<Symbol> variables, Ball[] values, bool complex) =>
        (this.variables, this.values, this.complex) = (variables, values, complex);

    /// <param name="complex">Whether roots and logarithms of negative numbers have values.</param>
    public static Func<Ball[], Ball> For(Expr expr, IReadOnlyList<Symbol> variables, bool complex = false) =>
        values => new BallEvaluator(variables, values, complex).Of(expr);

    private Ball Of(Expr expr) =>
        expr switch
        {
            Number number => Ball.From(number.Value),
            Symbol symbol => symbol.IndexIn(variables) is >= 0 and var index
                ? values[index]
                : throw new MathException($"'{symbol.Name}' has no value here, and a number is needed."),
            Sum or Product => Fold(expr),
            Negation negation => -Of(negation.Operand),
            Quotient quotient => Of(quotient.Top) / Of(quotient.Bottom),
            Power power when power.Base == Constant.E => BallFunctions.Apply("exp", Of(power.Exponent), complex),
            Power power when Values.Fraction(power.Exponent) is { } fraction => BallFunctions.Pow(
                Of(power.Base),
                fraction,
                complex
            ),
            Power power => BallFunctions.Pow(Of(power.Base), Of(power.Exponent), complex),
            Call call when Definitions.TryGetValue(call.Name, out var definition) => definition is null
                ? BallFunctions.Apply(call.Name, Of(call.Argument), complex)
                : new BallEvaluator(Placeholder, [Of(call.Argument)], complex).Of(definition),
            Approx approx => Ball.Of(approx.Value, 0, ApproximateError * Math.Abs(approx.Value)),
            Constant { Name: "e" } => Ball.Of(Math.E, 0, Ball.Epsilon * Math.E),
            Constant { Name: "pi" } => Ball.Of(Math.PI, 0, Ball.Epsilon * Math.PI),
            Constant => expr == Constant.I ? Ball.Of(0, 1, 0) : Ball.Undefined,
            _ => throw Elementary.NotANumber(expr),
        };

    private Ball Fold(Expr expr)
    {
        var result = Of(expr.Children[0]);
        foreach (var child in expr.Children.AsSpan()[1..])
        {
            result = expr is Sum ? result + Of(child) : result * Of(child);
        }

        return result;
    }
}
