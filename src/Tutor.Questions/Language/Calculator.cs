using Tutor.Questions.Text;

namespace Tutor.Questions.Language;

/// <summary>The language on its own, where every unknown name is a letter.</summary>
/// <param name="positive">Letters that may be taken to be positive.</param>
public sealed class Calculator(params IReadOnlyCollection<string> positive)
{
    private const long MaxOperations = 50_000_000;

    public static IEnumerable<string> FunctionNames => Function.Names;

    /// <summary>The value, with exact numbers as fractions.</summary>
    /// <exception cref="MathException">It cannot be read or worked out.</exception>
    public Expr Evaluate(string text) => Evaluate(text, null);

    /// <summary>The steps of working an expression out, as Markdown.</summary>
    public string Explain(string text, Wording wording)
    {
        var working = new Working();
        Evaluate(text, working);
        return WorkingText.Write(working, wording);
    }

    private Expr Evaluate(string text, Working? working)
    {
        using var limit = new WorkLimit(MaxOperations);
        var expr = Simplifier.WithFractions(Parser.Parse(text));

        // e and i are letters where they are a model's variables, as in an SEIR model in small letters.
        var variables = expr.Nodes()
            .Where(Model.Is)
            .SelectMany(model => model.Children[1].Symbols())
            .Select(variable => variable.Name)
            .ToList();
        Expr LookUp(Symbol name) =>
            positive.Contains(name.Name) ? new Symbol(name.Name, true)
            : variables.Contains(name.Name) ? name
            : Constant.Named(name.Name) ?? (Expr)name;
        var value = new Evaluator(LookUp, working).Evaluate(expr);
        return value is Relation or Logic && value.Symbols().Count == 0
            ? new Truth(Conditions.Holds(value))
            : Simplifier.WithFractions(value);
    }
}
