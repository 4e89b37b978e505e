using Tutor.Algebra.Calculus;
using Tutor.Dynamics.Equations;

namespace Tutor.Questions.Language;

internal static class AlgebraFunctions
{
    public static Function[] All { get; } =
    [
        new("diff(f, x, order?)", a =>
            a.Shown(
                "diff",
                Simplifier.Simplify(
                    Enumerable
                        .Range(0, a.Optional(2) is null ? 1 : a.Whole(2, 0, 20))
                        .Aggregate(a[0], (f, _) => Simplifier.Simplify(Derivatives.Of(f, a.Letter(1))))
                )
            )
        ),
        new("integrate(f, x, from?, to?)", Integrate) { Restyles = true },
        new("limit(f, x, to)", a => a.Shown("limit", Each(a[0], f => Limits.Of(f, a.Letter(1), a[2])))) { Restyles = true },
        new("subs(f, x, value)", Substitute),
        new("expand(f)", a => a.Shown("expand", Simplifier.Expand(a[0]))),
        new("factor(f)", a => a.Shown("factor", Simplifier.Factor(a[0]))),
        new("simplify(f)", a => a.Shown("simplify", Simplifier.Simplify(a[0]))),
        new("solve(equation, x)", a => Solve.For(a[0], a[1], a.Working)) { Restyles = true },
        new("coefficient(f, x, power)", a =>
            Simplifier.Shortest(
                (
                    Ratio.From(a[0]).Coefficients(a.Letter(1))
                    ?? throw new MathException($"{TextPrinter.Excerpt(a[0])} is not a polynomial in {a[1]}.")
                ).ElementAtOrDefault(a.Whole(2, 0, 1000)) ?? 0
            )
        )
        {
            Restyles = true,
        },
        new("lhs(equation)", a => a.Relation(0).Left),
        new("rhs(equation)", a => a.Relation(0).Right),
        new("re(z)", a => Each(a[0], z => Ratio.From(z).Parts().Re.ToExpr())) { Restyles = true },
        new("im(z)", a => Each(a[0], z => Ratio.From(z).Parts().Im.ToExpr())) { Restyles = true },
        new("det(A)", a => a.Shown("det", Simplifier.Shortest(a.Matrix(0).Determinant))) { Restyles = true },
        new("trace(A)", a => a.Shown("trace", Simplifier.Shortest(a.Matrix(0).Trace))) { Restyles = true },
        new("inverse(A)", a => a.Shown("inverse", a.Matrix(0).Inverse().ToExpr())) { Restyles = true },
    ];

    private static Expr Each(Expr value, Func<Expr, Expr> change) =>
        value is ListExpr ? value.Map(item => Each(item, change)) : change(value);

    private static Expr Integrate(Arguments a)
    {
        var x = a.Letter(1);
        var integral = Each(a[0], f => Integrals.Of(Ratio.From(f), x).ToExpr());
        if (a.All.Count == 2)
        {
            return a.Shown("integrate", integral);
        }

        var (from, to) = (a[2], a.Optional(3) ?? throw new MathException("A definite integral needs both its limits."));
        bool Inside(Expr at) =>
            Conditions.Holds(new Relation(from, "<", at)) == Conditions.Holds(new Relation(at, "<", to))
            && !at.Equals(from)
            && !at.Equals(to);
        if (EquationSolver.Breaks(integral, x).Concat(EquationSolver.Breaks(a[0], x)).FirstOrDefault(Inside) is { } pole)
        {
            throw new MathException(
                $"The integrand breaks at {x} = {pole}, between the limits. Integrate each side of it separately."
            );
        }

        Expr At(Expr f, Expr end) =>
            end.Has(Constant.Infinity) || !EquationSolver.IsDefined(f, [x], [Ratio.From(end)])
                ? Limits.Of(
                    f,
                    Shape.IsZero(end) && Conditions.Holds(new Relation(0, "<", Shape.IsZero(from) ? to : from))
                        ? new Symbol(x.Name, true)
                        : x,
                    end
                )
                : f.Replace(x, end);
        a.Shown("integrate", integral);
        return a.Shown("between", Each(integral, f => Ratio.From(new Sum([At(f, to), new Negation(At(f, from))])).ToExpr()));
    }

    /// <summary>One letter and a list of values gives a list; a list of letters takes a value each.</summary>
    private static Expr Substitute(Arguments a)
    {
        if (a[1] is Symbol letter && a[2] is ListExpr)
        {
            return new ListExpr(a[2].Children.Select(value => Evaluator.Settle(Shape.Tidy(a[0].Replace(letter, value)))));
        }

        var (letters, values) = (Model.Letters(a[1]), Model.Entries(a[2]));
        var filled =
            letters.Count == values.Count
                ? a[0].Replace(letters, values)
                : throw new MathException("subs needs one value for each letter.");
        var result = Evaluator.Settle(Shape.Tidy(filled));
        a.Working?.Add(
            "algebra",
            "subs",
            ("values", letters.Zip(values, (x, value) => new Relation(x, "=", value))),
            ("filled", filled),
            ("result", result),
            ("same", filled.Equals(result))
        );
        return result;
    }
}
