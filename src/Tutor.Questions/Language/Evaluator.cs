namespace Tutor.Questions.Language;

/// <summary>Works an expression out, keeping the shape of whatever is left in letters.</summary>
/// <param name="lookUp">The value of a name.</param>
internal sealed class Evaluator(Func<Symbol, Expr> lookUp, Working? working = null)
{
    private const int MaxSize = 20_000;

    /// <summary>Told of each call of a table function, with its arguments worked out, and its result.</summary>
    public Action<Call, Expr>? Observer { get; init; }

    /// <summary>Writes each constant in its simplest exact form, unless that is longer than the form it has.</summary>
    public static Expr Settle(Expr value)
    {
        if (value is ListExpr or Relation or Logic)
        {
            return value.Map(Settle);
        }

        if (value.Children.IsEmpty || !value.IsConstant || value.Has(Constant.Infinity))
        {
            return value;
        }

        var simplest = Simplifier.Simplify(value);
        return value.IsApproximate || simplest.Size < value.Size || simplest is Number ? simplest : value;
    }

    public Expr Evaluate(Expr expr) => Settle(Value(expr));

    /// <summary>Decides a condition from left to right, so that an early part can guard a later one.</summary>
    public bool Holds(Expr condition) =>
        condition switch
        {
            Logic logic => logic.IsAnd ? logic.Children.All(Holds) : logic.Children.Any(Holds),
            Call { Name: "not" } negation => !Holds(negation.Argument),
            _ => Conditions.Holds(Value(condition)),
        };

    private static Expr Item(Expr list, Expr index) =>
        list is not ListExpr ? throw new MathException($"Only a list has items, and {TextPrinter.Excerpt(list)} is not one.")
        : Values.Fraction(index)?.AsInt is { } place && place >= 1 && place <= list.Children.Length ? list.Children[place - 1]
        : throw new MathException(
            $"The list {TextPrinter.Excerpt(list)} has no item {index}. Items are numbered from 1 to {list.Children.Length}."
        );

    private static Expr Elementwise(string function, Expr argument) =>
        argument switch
        {
            ListExpr => argument.Map(item => Elementwise(function, item)),
            _ => Shape.Apply(function, Operand(argument)),
        };

    private static Expr Operand(Expr value) =>
        value is Word or Truth or Relation or Logic || Model.Is(value) || (value.IsConstant && value.Has(Constant.Infinity))
            ? throw new MathException(
                $"{TextPrinter.Excerpt(value)} is not a number or formula, so it cannot be calculated with."
            )
            : value;

    private Expr Value(Expr expr)
    {
        var value = expr switch
        {
            Symbol symbol => lookUp(symbol),
            Call call => Function.Fault(call) is { } fault ? throw new MathException(fault) : Apply(call),
            Negation negation when Value(negation.Operand) is var operand => ListArithmetic.Apply(
                new Negation(operand == Constant.Infinity ? operand : Operand(operand)),
                Shape.Rebuild
            ),
            Sum or Product or Quotient or Power => ListArithmetic.Apply(
                expr.Map(this, static (child, self) => Operand(self.Value(child))),
                Shape.Rebuild
            ),
            _ => MapValues(expr),
        };

        // Names that each use the one before twice would otherwise double the size at every line.
        return value.Size > MaxSize ? throw new TooLargeException() : value;
    }

    private Expr MapValues(Expr expr) => expr.Map(this, static (child, self) => self.Value(child));

    private Expr Apply(Call call)
    {
        if (call.Name is "if" or "not")
        {
            return call.Name == "not" ? new Truth(Holds(call)) : Value(call.Children[Holds(call.Argument) ? 1 : 2]);
        }

        var applied = (Call)MapValues(call);
        if (Function.Find(call.Name) is not { } function)
        {
            return call.Name == Parser.Indexing
                ? Item(applied.Argument, applied.Children[1])
                : Elementwise(call.Name, applied.Argument);
        }

        var firstStep = working?.Steps.Count ?? 0;
        var result = function.Apply(new(applied, working));
        if (function.Restyles)
        {
            result = Simplifier.StyledLike(result, applied);
            working?.Restyle(firstStep, step => Simplifier.StyledLike(step, applied));
        }

        Observer?.Invoke(applied, result);
        return result;
    }
}
