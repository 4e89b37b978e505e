namespace Tutor.Dynamics;

/// <summary>A system of differential equations or a recurrence. As a value it is the call <c>ode(…)</c> or <c>recurrence(…)</c>.</summary>
public sealed class Model
{
    private Model(Call call, IReadOnlyList<Expr> rules, IReadOnlyList<Symbol> variables) =>
        (Expr, Rules, Variables) = (call, rules, variables);

    public Call Expr { get; }

    /// <summary>Each variable's rate of change or, in a recurrence, its next value.</summary>
    public IReadOnlyList<Expr> Rules { get; }

    public IReadOnlyList<Symbol> Variables { get; }

    public int Dimension => Variables.Count;

    public bool IsDiscrete => Expr.Name == "recurrence";

    public bool IsAutonomous => Variables.Contains(Symbol.Time) || !Rules.Any(rule => rule.Has(Symbol.Time));

    /// <summary>What is zero at an equilibrium.</summary>
    public IReadOnlyList<Expr> Changes =>
        IsDiscrete ? [.. Rules.Zip(Variables, (rule, variable) => new Sum([rule, new Negation(variable)]))] : Rules;

    public static bool Is(Expr expr) => expr is Call { Name: "ode" or "recurrence", Children.Length: 2 };

    public static Model From(Expr expr)
    {
        if (!Is(expr))
        {
            throw new MathException($"Expected a model such as ode([f, g], [x, y]), not {TextPrinter.Excerpt(expr)}.");
        }

        var (rules, variables) = (Entries(expr.Children[0]), Letters(expr.Children[1]));
        return rules.Count == variables.Count && rules.All(rule => rule is not (ListExpr or Word or Relation))
            ? new((Call)expr, rules, variables)
            : throw new MathException(
                $"A model needs one formula for each variable, but has {rules.Count} for {variables.Count}."
            );
    }

    public static Model Ode(IEnumerable<Expr> rules, IEnumerable<Symbol> variables) =>
        From(new Call("ode", new ListExpr(rules), new ListExpr(variables)));

    /// <summary>The items of a list, or a lone value as a list of one.</summary>
    public static IReadOnlyList<Expr> Entries(Expr expr) => expr is ListExpr ? expr.Children : [expr];

    public static IReadOnlyList<Symbol> Letters(Expr expr) =>
        Entries(expr) is { Count: > 0 } entries && entries.OfType<Symbol>().Distinct().Count() == entries.Count
            ? [.. entries.Cast<Symbol>()]
            : throw new MathException(
                $"Expected a variable, or a list of different ones such as [x, y], not {TextPrinter.Excerpt(expr)}."
            );

    public IReadOnlyList<Expr> Coordinates(Expr point) =>
        Entries(point) is var entries && entries.Count == Dimension
            ? entries
            : throw new MathException(
                $"The model has {Dimension} variable(s), but the point {TextPrinter.Excerpt(point)} has {entries.Count}."
            );

    public Ratio[] ExactPoint(Expr point) => [.. Coordinates(point).Select(Ratio.From)];

    /// <summary>With one variable, a point is a plain number.</summary>
    public Expr Point(IEnumerable<Expr> coordinates) => Dimension == 1 ? coordinates.Single() : new ListExpr(coordinates);

    /// <summary>The same model in coordinates measured from a point.</summary>
    public Model Centred(Expr point) => Ode(Rules.Select(rule => Shift(rule, point)), Variables);

    public Expr Shift(Expr expr, Expr point) =>
        expr.Replace(Variables, [.. Variables.Zip(Coordinates(point), (variable, offset) => variable + offset)]);

    public Model RequireOde(string function) =>
        IsDiscrete ? throw new MathException($"{function} needs differential equations, not a recurrence.") : this;

    public Model RequireDimension(int dimension, string function) =>
        Dimension == dimension
            ? this
            : throw new MathException($"{function} needs a model with {dimension} variable(s), not {Dimension}.");
}
