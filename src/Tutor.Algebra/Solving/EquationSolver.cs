namespace Tutor.Algebra.Solving;

/// <summary>All real solutions of one equation in one unknown, or an exception: never some of them.</summary>
public static class EquationSolver
{
    private const int MaxDepth = 8;

    /// <summary>The values at which the expression, as written, is defined and zero, in ascending order.</summary>
    public static List<Expr> Solve(Expr expr, Symbol x)
    {
        // The unknown may be declared positive, but its zero and negative solutions are wanted too.
        var free = new Symbol(x.Name);
        expr = expr.Replace(x, free);
        try
        {
            var roots = Roots(Ratio.From(expr), free).Where(root => IsDefined(expr, [free], [root]));
            return [.. Sorted(roots).Select(Simplifier.Shortest)];
        }
        catch (NoClosedFormException) when (expr.Symbols().Count == 1)
        {
            return MonotonePieces.Roots(expr, free);
        }
    }

    /// <summary>Whether the expression has a real value at the point. A factor that cancels still makes a pole.</summary>
    public static bool IsDefined(Expr expr, IReadOnlyList<Symbol> letters, IReadOnlyList<Ratio> point)
    {
        try
        {
            return expr.Nodes()
                .All(node =>
                    node switch
                    {
                        Quotient quotient => Ratio.From(quotient.Bottom, letters, point) is var bottom
                            && !bottom.IsZero
                            && !(bottom.IsConstant && bottom.Sign == 0),
                        Power { Exponent: Number { Value.AsInt: >= 0 } } => true,
                        Call { Name: "ln" or "sqrt" } call when Ratio.From(call.Argument, letters, point).Sign < 0 => false,
                        Call or Power => Ratio.From(node, letters, point) is var value
                            && (value.IsConstant ? value.Evaluate() is { IsKnown: true, IsReal: true } : !value.IsComplex),
                        _ => true,
                    }
                );
        }
        catch (UndefinedException)
        {
            return false;
        }
    }

    /// <summary>The points at which an expression may stop being defined or smooth.</summary>
    public static IEnumerable<Expr> Breaks(Expr expr, Symbol x) =>
        expr.Nodes()
            .Where(node => node.Has(x))
            .SelectMany(node =>
                node switch
                {
                    Quotient quotient => [quotient.Bottom],
                    Power power when Values.Fraction(power.Exponent) is not { AsInt: >= 0 } => [power.Base],
                    Call { Name: "ln" or "log10" or "log2" or "sqrt" or "cbrt" or "abs" or "sign" } call => [call.Argument],
                    Call { Name: "asin" or "acos" or "acosh" or "atanh" } call => [call.Argument - 1, call.Argument + 1],
                    Call { Name: "tan" or "cot" or "sec" or "csc" or "floor" or "ceil" } => throw new NoClosedFormException(),
                    _ => Array.Empty<Expr>(),
                }
            )
            .Where(edge => edge.Has(x))
            .Distinct()
            .SelectMany(edge => Solve(edge, x));

    /// <summary>Ascending where the order can be decided; values with letters keep theirs, after the numbers.</summary>
    public static IEnumerable<Ratio> Sorted(IEnumerable<Ratio> values) => values.Order(Comparer<Ratio>.Create(Compare));

    internal static int Compare(Ratio a, Ratio b) =>
        a.IsConstant && b.IsConstant ? (a - b).Sign ?? 0 : b.IsConstant.CompareTo(a.IsConstant);

    internal static bool IsSame(Ratio a, Ratio b) => a - b is var gap && (gap.IsZero || (gap.IsConstant && gap.Sign == 0));

    /// <summary>The distinct zeros of the top of a ratio, in closed form.</summary>
    internal static List<Ratio> Roots(Ratio f, Symbol x, int depth = 0)
    {
        if (f.IsZero || depth > MaxDepth)
        {
            throw f.IsZero ? new NotIsolatedException() : new NoClosedFormException();
        }

        var found = f.Top.IsPolynomialIn(x)
            ? PolynomialRoots.Real(((Ratio)f.Top).Coefficients(x)!)
            : Factoring.Of(f.Top).Where(part => part.Factor.Has(x)).SelectMany(part => OfFactor(part.Factor, x, depth));
        var distinct = new List<Ratio>();
        distinct.AddRange(found.Where(root => !distinct.Exists(other => IsSame(root, other))));
        return distinct;
    }

    private static IEnumerable<Ratio> OfFactor(Poly poly, Symbol x, int depth)
    {
        if (poly.IsPolynomialIn(x))
        {
            return Roots(poly, x, depth);
        }

        var atoms = poly.Atoms.Where(atom => atom.Has(x)).ToList();
        if (atoms is [var only] && only.Exponent?.Has(x) != true && !Factoring.HasUnrelatedRates(poly))
        {
            var step = poly.Step(only);
            var coefficients = poly.Over(poly.CommonMonomial.Where(f => f.Atom.Kind == AtomKind.Exp)).Coefficients(only, step);
            return PolynomialRoots
                .Real([.. coefficients.Select(c => (Ratio)c)])
                .SelectMany(value => Invert(only, step, value, x, depth + 1));
        }

        if (atoms.Find(atom => atom.Name == "abs") is { } size)
        {
            return ((int[])[1, -1]).SelectMany(sign =>
                Roots(
                        ((Ratio)poly).MapAtoms(f => f.Atom.Equals(size) ? (sign * size.Argument!).Pow(f.Power) : null),
                        x,
                        depth + 1
                    )
                    .Where(root => size.Argument!.Substitute(x, root).Sign != -sign)
            );
        }

        if (atoms.Find(atom => atom.Kind == AtomKind.Radicand && poly.Step(atom) == Rational.Of(1, 2)) is { } radicand)
        {
            // Squaring a + b√w = 0 also lets in the values at which a and b have the same sign.
            var parts = poly.Coefficients(radicand, Rational.Of(1, 2));
            var squared = (Ratio)(parts[0] * parts[0]) - ((Ratio)(parts[1] * parts[1]) * radicand.Argument!);
            return Roots(squared, x, depth + 1).Where(root => ((Ratio)(parts[0] * parts[1])).Substitute(x, root).Sign is not > 0);
        }

        return Roots(
            WithoutExponentials(poly, x) ?? WithoutLogarithms(poly, atoms, x) ?? throw new NoClosedFormException(),
            x,
            depth + 1
        );
    }

    /// <summary>Solves atom^step = value.</summary>
    private static IEnumerable<Ratio> Invert(Atom atom, Rational step, Ratio value, Symbol x, int depth)
    {
        if (atom.Kind == AtomKind.Exp)
        {
            return value.Sign <= 0 ? [] : Roots((atom.Argument! * step) - Exponentials.Ln(value), x, depth);
        }

        return PolynomialRoots
            .OfPower(value, step)
            .SelectMany(level =>
                atom.Kind switch
                {
                    AtomKind.Letter => [level],

                    // A power whose exponent is a letter has a real value only where its base is not negative.
                    AtomKind.Power => level.Sign < 0
                        ? []
                        : Roots(atom.Argument! - (level.IsZero ? 0 : Powers.Raise(level, 1 / atom.Exponent!)), x, depth),
                    AtomKind.Radicand => Roots(atom.Argument! - level, x, depth),
                    _ => Preimages(atom.Name, level).SelectMany(inner => Roots(atom.Argument! - inner, x, depth)),
                }
            );
    }

    private static Ratio[] Preimages(string function, Ratio level)
    {
        var quarterTurn = Ratio.Of(Atom.Pi, 1) / 2;
        int? Beyond(Ratio bound) => ((level * level) - (bound * bound)).Sign;
        return function switch
        {
            "ln" => [Exponentials.Exp(level)],
            "abs" => level.Sign < 0 ? [] : [-level, level],
            "atan" => Beyond(quarterTurn) >= 0 ? [] : [Normaliser.Apply("sin", level) / Normaliser.Apply("cos", level)],
            "asin" => Beyond(quarterTurn) > 0 ? [] : [Normaliser.Apply("sin", level)],
            "sin" or "cos" when Beyond(1) > 0 => [],
            _ => throw new NoClosedFormException(),
        };
    }

    /// <summary>Takes logarithms of an equation between two exponentials, such as 2^t = 3e^t.</summary>
    internal static Ratio? WithoutExponentials(Poly poly, Symbol x)
    {
        var sides = poly
            .Terms.GroupBy(term => Ratio.Of(term.Monomial.Where(factor => factor.Atom.Has(x)), 1).Key)
            .Select(side => (Ratio)Poly.Sum(side))
            .ToList();
        if (sides.Count != 2 || poly.Any(factor => factor.Atom.Has(x) && factor.Atom.Kind != AtomKind.Exp))
        {
            return null;
        }

        var quotient = -sides[0] / sides[1];
        var exponential = Ratio.Of(quotient.Top.CommonMonomial.Where(factor => factor.Atom.Has(x)), 1);
        return quotient.Sign < 0 ? 1 : Exponentials.Ln(exponential) + Exponentials.Ln(quotient / exponential);
    }

    /// <summary>Takes the exponential of a sum of logarithms.</summary>
    private static Ratio? WithoutLogarithms(Poly poly, List<Atom> atoms, Symbol x)
    {
        var weights = atoms.Select(atom => (Ratio)poly.Derivative(atom)).ToList();
        return
            atoms.TrueForAll(atom => atom.Name == "ln")
            && weights.TrueForAll(weight => !weight.Has(x) && (weight / weights[0]).AsRational is { IsInteger: true })
            ? Exponentials.Exp(poly / weights[0]) - 1
            : null;
    }
}
