using Tutor.Dynamics.Linear;

namespace Tutor.Dynamics.Stability;

public static class Liapunov
{
    private const string Topic = "liapunov";

    /// <summary>The rate of change of a function along the model's trajectories, not simplified.</summary>
    public static Expr Rate(Expr function, Model model) =>
        Shape.Add(
            model
                .RequireOde("along")
                .Variables.Zip(model.Rules, (variable, rule) => Derivatives.Of(function, variable) * rule)
                .Append(model.Variables.Contains(Symbol.Time) ? 0 : Derivatives.Of(function, Symbol.Time))
        );

    public static Expr Along(Expr function, Model model, Working? working)
    {
        var substituted = Rate(function, model);
        var result = Ratio.From(substituted).ToExpr();
        working?.Add(
            Topic,
            "along",
            ("function", function),
            ("variables", model.Variables),
            ("substituted", substituted),
            ("result", result)
        );
        return result;
    }

    /// <summary>The divergence of the weighted field, for Dulac's criterion.</summary>
    public static Expr Divergence(Model model, Expr weight, Working? working)
    {
        var weighted = model.RequireOde("divergence").Rules.Select(rule => Ratio.From(weight * rule)).ToList();
        var terms = weighted.Zip(model.Variables, (component, variable) => component.Derivative(variable)).ToList();
        var result = Simplifier.Shortest(Ratio.Sum(terms));
        working?.Add(
            Topic,
            "divergence",
            ("weight", weight),
            ("variables", model.Variables),
            ("weighted", weighted),
            ("terms", terms),
            ("result", result)
        );
        return result;
    }

    /// <summary>A function that proves the origin asymptotically stable.</summary>
    public static Expr Construct(Model model, Working? working)
    {
        var origin = model.Variables.Select(_ => Ratio.Zero).ToArray();
        if (model.RequireOde("liapunov").Rules.Any(rule => !Ratio.From(rule, model.Variables, origin).IsZero))
        {
            throw new MathException("The origin is not an equilibrium of the model. Move the equilibrium there first.");
        }

        var exponents = model.Variables.Aggregate<Symbol, IEnumerable<int[]>>(
            [
                [],
            ],
            (all, _) => all.SelectMany(some => ((int[])[2, 4, 6]).Select<int, int[]>(n => [.. some, n]))
        );
        foreach (var powers in exponents.Take(81).OrderBy(powers => powers.Sum()))
        {
            if (SumOfPowers(model, powers, working) is { } function)
            {
                return function;
            }
        }

        return FromLinearPart(model, Linearisation.At(model, origin), working)
            ?? throw new MathException(
                "No strict Liapunov function was found among sums of even powers and quadratic forms. The origin may not be asymptotically stable."
            );
    }

    private static bool IsStrict(Expr function, Model model) =>
        Definiteness.Of(function, model.Variables).IsPositiveDefinite
        && Definiteness.Of(Rate(function, model), model.Variables).IsNegativeDefinite;

    /// <summary>Chooses the weights so that terms of no fixed sign cancel, the lowest first.</summary>
    private static Expr? SumOfPowers(Model model, int[] powers, Working? working)
    {
        var parts = model.Variables.Zip(powers, (variable, power) => Shape.Raise(variable, power)).ToList();
        var rates = parts.ConvertAll(part => Ratio.From(Rate(part, model)));
        Poly Variable(Term term) => new(term.Monomial.Where(factor => model.Variables.Any(factor.Atom.Has)), 1);
        var unsigned = rates
            .SelectMany(rate => rate.Top.Terms)
            .Select(Variable)
            .Distinct()
            .Where(monomial => monomial.Any(factor => !factor.Power.Numerator.IsEven))
            .OrderBy(monomial => monomial.Terms[0].Monomial.Factors.Sum(factor => factor.Power.ToDouble()))
            .ToList();
        for (var count = unsigned.Count; count >= 0; count--)
        {
            var conditions = new Matrix(Math.Max(1, count), parts.Count, (row, k) =>
                count == 0
                    ? 0
                    : (Ratio)Poly.Sum(rates[k].Top.Terms.Where(term => Variable(term).Equals(unsigned[row])))
                        / unsigned[row]
                        / rates[k].Bottom
            );
            if (
                conditions.NullSpace() is not { Count: > 0 } free
                || model.Variables.Any(variable => conditions.Entries.Any(entry => entry.Has(variable)))
            )
            {
                continue;
            }

            var weights = Eigen.Whole([.. parts.Select((_, k) => Ratio.Sum(free.Select(vector => vector[k])))]).Children;
            var function = Shape.Add(weights.Zip(parts, (weight, part) => weight * part));
            if (IsStrict(function, model))
            {
                Explain(model, parts, unsigned[..count], function, working);
                return function;
            }
        }

        return null;
    }

    private static void Explain(Model model, List<Expr> parts, List<Poly> cancelled, Expr function, Working? working)
    {
        if (working is null)
        {
            return;
        }

        var letters = "ABCDFGHJ".Select(letter => new Symbol(letter.ToString())).Where(letter => !model.Expr.Has(letter));
        var trial = Shape.Add(letters.Zip(parts, (letter, part) => letter * part));
        var rate = Rate(trial, model);
        var terms = Ratio
            .From(rate)
            .Top.Terms.GroupBy(term => new Poly(term.Monomial.Where(factor => model.Variables.Any(factor.Atom.Has)), 1))
            .Select(like =>
                (Monomial: (Ratio)like.Key, Coefficient: ((Ratio)Poly.Sum(like) / like.Key / Ratio.From(rate).Bottom).ToExpr())
            )
            .ToList();
        var conditions = terms
            .Where(term => cancelled.Contains(term.Monomial.Top))
            .Select(term => new Relation(term.Coefficient, "=", 0));
        working.Add(
            Topic,
            "construct",
            ("trial", trial),
            ("substituted", rate),
            ("collected", Shape.Add(terms.Select(term => term.Coefficient * term.Monomial.ToExpr()))),
            ("cancelled", cancelled.Select(monomial => (Ratio)monomial)),
            ("conditions", conditions),
            ("function", function)
        );
    }

    /// <summary>The quadratic form whose rate under the linearised system is minus the sum of squares.</summary>
    private static Expr? FromLinearPart(Model model, Matrix jacobian, Working? working)
    {
        var state = model.Variables.Select(Ratio.From).ToList();
        var linear = Model.Ode((jacobian * state).Select(rule => rule.ToExpr()), model.Variables);
        var products = state.SelectMany((first, k) => state.Skip(k).Select(second => first * second)).ToList();
        var columns = products
            .Select(product => Ratio.From(Rate(product.ToExpr(), linear)))
            .Append(Ratio.Sum(state.Select(x => x * x)))
            .ToList();
        var equations = new Matrix(products.Count, columns.Count, (row, column) =>
            products[row]
                .Top.Terms[0]
                .Monomial.Factors.Aggregate(columns[column], (rest, factor) =>
                    rest.Coefficients(factor.Atom.Letter!)!.ElementAtOrDefault(factor.Power.AsInt!.Value) ?? 0
                )
        );
        var weights = equations.NullSpace()[^1];
        var function = Shape.Add(Eigen.Whole(weights).Children.Zip(products, (weight, product) => weight * product.ToExpr()));
        if (weights[^1].IsZero || !IsStrict(function, model))
        {
            return null;
        }

        working?.Add(Topic, "matrix-equation", ("jacobian", jacobian), ("function", function));
        return function;
    }
}
