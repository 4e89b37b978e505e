namespace Tutor.Dynamics.Solutions;

/// <summary>Conserved quantities: a total of the variables, or an integral of the equation for the orbits.</summary>
public static class FirstIntegrals
{
    private const string Topic = "solutions";

    /// <summary>Logarithms are written for positive variables, as populations are.</summary>
    public static Expr Of(Model model, Working? working) =>
        Written(
            Find(model.RequireOde("first_integral"), working)
                ?? throw new MathException("No first integral was found. The system may have none.")
        );

    internal static Ratio? Find(Model model, Working? working = null)
    {
        var rules = model.Rules.Select(Ratio.From).ToList();
        if (!model.IsAutonomous || model.Dimension < 2)
        {
            return null;
        }

        if (Total(model, rules) is { } total)
        {
            working?.Add(Topic, "total", ("integral", total));
            return total;
        }

        // In more dimensions, two equations whose ratio involves only their own variables will do.
        return Enumerable
            .Range(0, model.Dimension)
            .SelectMany(j => Enumerable.Range(0, j).Select(i => (i, j)))
            .Where(pair =>
                !rules[pair.i].IsZero
                && model
                    .Variables.Where((_, k) => k != pair.i && k != pair.j)
                    .All(other => !(rules[pair.j] / rules[pair.i]).Has(other))
            )
            .Select(pair => Planar(rules[pair.i], rules[pair.j], model.Variables[pair.i], model.Variables[pair.j], working))
            .FirstOrDefault(integral => integral is not null);
    }

    private static Expr Written(Ratio integral) =>
        Simplifier.Expand(
            integral
                .ToExpr()
                .Replace(node =>
                    node is Call { Name: "ln", Argument: Call { Name: "abs", Argument: Symbol letter } }
                        ? new Call("ln", letter)
                        : null
                )
        );

    private static Ratio? Total(Model model, List<Ratio> rules) =>
        Relations(rules, model.Variables) is [var weights, ..]
            ? Ratio.Sum(weights.Zip(model.Variables, (weight, variable) => weight * Ratio.From(variable)))
            : null;

    /// <summary>The constant weights with which the functions add up to zero.</summary>
    private static List<Ratio[]> Relations(List<Ratio> functions, IReadOnlyList<Symbol> variables)
    {
        var denominator = functions
            .Select(function => function.Bottom)
            .Distinct()
            .Aggregate(Ratio.One, (product, bottom) => product * bottom);
        var columns = functions.ConvertAll(function =>
            (function * denominator).Top.Terms.ToLookup(term => new Poly(term.Monomial.Where(f => variables.Any(f.Atom.Has)), 1))
        );
        var rows = columns.SelectMany(column => column.Select(like => like.Key)).Distinct().DefaultIfEmpty(Poly.One).ToList();
        return new Matrix(rows.Count, columns.Count, (row, column) =>
            (Ratio)Poly.Sum(columns[column][rows[row]]) / rows[row]
        ).NullSpace();
    }

    private static Ratio? Planar(Ratio f, Ratio g, Symbol x, Symbol y, Working? working)
    {
        var slope = g / f;
        Ratio PartInY(Poly poly) =>
            Factoring
                .SquareFreeParts(poly)
                .Where(part => part.Factor.Has(y))
                .Aggregate(Ratio.One, (product, part) => product * part.Factor.Pow(part.Power));
        var ySide = PartInY(slope.Bottom) / PartInY(slope.Top);
        if (
            !ySide.Has(x)
            && slope * ySide is var xSide
            && !xSide.Has(y)
            && TryIntegral(ySide, y) is { } left
            && TryIntegral(xSide, x) is { } right
        )
        {
            var integral = Tidy(left - right);
            working?.Add(
                Topic,
                "orbits",
                ("x", x),
                ("y", y),
                ("slope", Simplifier.Factored(slope)),
                ("y_side", ySide),
                ("x_side", xSide),
                ("left", Written(left)),
                ("right", Written(right)),
                ("integral", Written(integral))
            );
            return integral;
        }

        foreach (var (p, q) in (IEnumerable<(Ratio, Ratio)>)[(f, g), (slope.Bottom, slope.Top)])
        {
            foreach (
                var factor in IntegratingFactors(p, q, x, y)
                    .Where(factor => ((factor * p).Derivative(x) + (factor * q).Derivative(y)).IsZero)
            )
            {
                if (
                    TryIntegral(factor * p, y) is { } partial
                    && (-factor * q) - partial.Derivative(x) is var rest
                    && !rest.Has(y)
                    && TryIntegral(rest, x) is { } remainder
                )
                {
                    var integral = Tidy(partial + remainder);
                    working?.Add(
                        Topic,
                        "exact",
                        ("x", x),
                        ("y", y),
                        ("factor", factor * p / f),
                        ("plain", (factor * p).SameAs(f)),
                        ("by_y", factor * p),
                        ("by_x", -factor * q),
                        ("integral", Written(integral))
                    );
                    return integral;
                }
            }
        }

        return null;
    }

    private static Ratio Tidy(Ratio integral) => integral / integral.Top.Content;

    private static IEnumerable<Ratio> IntegratingFactors(Ratio f, Ratio g, Symbol x, Symbol y)
    {
        yield return 1;
        var (u, v) = (Ratio.From(x), Ratio.From(y));
        var divergence = f.Derivative(x) + g.Derivative(y);
        if (
            Relations([f / u, g / v, divergence], [x, y])
            is [.., [{ AsRational: { } a }, { AsRational: { } b }, { IsZero: false }]]
        )
        {
            yield return u.Pow(a) * v.Pow(b);
        }

        foreach (var (own, other, rate) in (IEnumerable<(Symbol, Symbol, Ratio)>)[(x, y, f), (y, x, g)])
        {
            if (
                !rate.IsZero
                && -divergence / rate is var growth
                && !growth.Has(other)
                && TryIntegral(growth, own) is { } exponent
            )
            {
                yield return Exponentials
                    .Exp(exponent)
                    .MapAtoms(factor => factor.Atom.Name == "abs" ? factor.Atom.Argument!.Pow(factor.Power) : null);
            }
        }

        if ((u * g) - (v * f) is { IsZero: false } turning)
        {
            yield return 1 / turning;
        }
    }

    private static Ratio? TryIntegral(Ratio f, Symbol x)
    {
        try
        {
            return Integrals.Of(f, x);
        }
        catch (MathException error) when (error is not TooLargeException)
        {
            return null;
        }
    }
}
