using Tutor.Algebra.Exact;
using Tutor.Algebra.Trees;

namespace Tutor.Testing;

/// <summary>Formulas in x and y that have a moderate value wherever both are between −3 and 3. A seed fixes the formula.</summary>
internal sealed class RandomFormulas(int seed)
{
    private readonly Random random = new(seed);

    public static Symbol X { get; } = new("x");

    public static Symbol Y { get; } = new("y");

    public Expr Next(int depth) =>
        random.Next(depth <= 0 ? 4 : 13) switch
        {
            0 => X,
            1 => Y,
            2 => new Number(random.Next(1, 10), 0),
            3 => new Number(Rational.Of(random.Next(1, 99), 10), -1),
            4 or 5 => new Sum([Next(depth - 1), Next(depth - 1)]),
            6 => new Sum([Next(depth - 1), new Negation(Next(depth - 1))]),
            7 or 8 => new Product([Next(depth - 1), Next(depth - 1)]),
            9 => new Quotient(Next(depth - 1), Positive(depth)),
            10 => new Power(Next(depth - 2), random.Next(2, 4)),
            11 => new Call(
                random.Next(3) switch
                {
                    0 => "sin",
                    1 => "cos",
                    _ => "exp",
                },
                new Negation(Next(0))
            ),
            _ => new Call(random.Next(2) == 0 ? "ln" : "sqrt", Positive(depth)),
        };

    /// <summary>The same function, rewritten here and there by rules of algebra.</summary>
    public Expr Rewrite(Expr formula) =>
        (formula.Map(Rewrite), random.Next(3)) switch
        {
            (var node and (Sum or Product), 0) => node.With([.. node.Children.Reverse()]),
            (Product { Children: [var factor, Sum sum] }, _) => sum.Map(term => new Product([factor, term])),
            (Quotient { Top: Sum sum } quotient, 0) => sum.Map(term => new Quotient(term, quotient.Bottom)),
            (Quotient quotient, 1) => new Product([quotient.Top, new Power(quotient.Bottom, -1)]),
            (Power { Exponent: Number { Value.AsInt: 2 } } square, _) => new Product([square.Base, square.Base]),
            (Call { Name: "exp" } call, 0) => new Quotient(1, new Power(Constant.E, new Negation(call.Argument))),
            (Call { Name: "sin" } call, 0) => new Product([
                2,
                new Call("sin", new Quotient(call.Argument, 2)),
                new Call("cos", new Quotient(call.Argument, 2)),
            ]),
            (Call { Name: "ln" } call, 0) => new Product([2, new Call("ln", new Call("sqrt", call.Argument))]),
            (Negation negation, 0) => new Product([-1, negation.Operand]),
            (var node, _) => node,
        };

    private Sum Positive(int depth) => new([new Number(random.Next(1, 5), 0), new Power(Next(depth - 2), 2)]);
}
