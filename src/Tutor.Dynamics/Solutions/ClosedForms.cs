using Tutor.Dynamics.Linear;

namespace Tutor.Dynamics.Solutions;

/// <summary><c>solution</c>: formulas in t for the initial value problems that have them.</summary>
public static class ClosedForms
{
    private const string Topic = "solutions";

    private static readonly Ratio Time = Ratio.From(Symbol.Time);

    public static Expr Of(Model model, Expr start, Working? working) =>
        Find(model.RequireOde("solution"), start, working)
        ?? throw new MathException(
            "No closed form is known for this model: solution handles linear systems, and linear, logistic-type and Gompertz equations. Use state for a numerical value."
        );

    internal static Expr? Find(Model model, Expr start, Working? working)
    {
        var initial = model.ExactPoint(start);
        return model.Variables.Contains(Symbol.Time) ? null
            : model.Dimension == 1 ? Scalar(Ratio.From(model.Rules[0]), model.Variables[0], initial[0], working)
            : LinearSystem(model, initial, working);
    }

    /// <summary>The integral from 0 to t.</summary>
    private static Ratio SoFar(Ratio rate)
    {
        // A solution ends where the argument of a logarithm reaches zero, so that keeps the sign it starts with.
        static Expr? Signed(Expr node) =>
            node is Call { Name: "ln", Argument: Call { Name: "abs", Argument: var inner } }
            && Ratio.From(inner).Substitute(Symbol.Time, 0).Sign is { } sign and not 0
                ? new Call("ln", sign * inner)
                : null;
        var integral = Integrals.Of(rate, Symbol.Time);
        integral = integral.Any(factor => factor.Atom.Name == "ln") ? Ratio.From(integral.ToExpr().Replace(Signed)) : integral;
        return integral - integral.Substitute(Symbol.Time, 0);
    }

    private static Expr? LinearSystem(Model model, Ratio[] start, Working? working)
    {
        if (MatrixExponential.LinearPart(model) is not var (matrix, forcing))
        {
            return null;
        }

        var (exponential, approximate) = MatrixExponential.Find(matrix, Time, working);
        var forced = forcing.Any(term => !term.IsZero);
        var pushed = forced
            ? (MatrixExponential.Find(matrix, -Time, null).Value * forcing).Zip(start, (push, x) => x + SoFar(push)).ToArray()
            : start;
        var solution = new ListExpr((exponential * pushed).Select(Trigonometry.ProductsAsSums).Select(Simplifier.Shortest));
        working?.Add(
            Topic,
            "apply",
            ("forced", forced),
            ("start", MatrixExponential.Column(start)),
            ("variables", model.Variables),
            ("solution", solution.Children.AsEnumerable())
        );
        return approximate ? Values.Approximate(solution) : solution;
    }

    private static Expr? Scalar(Ratio f, Symbol x, Ratio start, Working? working)
    {
        var variable = Ratio.From(x);
        if (EquationSolver.IsDefined(f.ToExpr(), [x], [start]) && f.Substitute(x, start).IsZero && f.Coefficients(x) is not null)
        {
            working?.Add(Topic, "steady", ("x", x), ("start", start));
            return start.ToExpr();
        }

        switch (f.Coefficients(x))
        {
            case [var source]:
                return Linear(0, source, x, start, working);
            case [var source, var rate]:
                return Linear(rate, source, x, start, working);
            case [{ IsZero: true }, { IsZero: false } rate, var crowding] when !(rate / crowding).Has(Symbol.Time):
                return Logistic(rate, -rate / crowding, x, start, working);
            case [{ IsZero: false } c, var b, var a] when !(c / a).Has(Symbol.Time) && !(b / a).Has(Symbol.Time):
                return Quadratic(c, b, a, x, start, working);
        }

        // Gompertz: the logarithm obeys a linear equation.
        var (log, u) = (Exponentials.Ln(Ratio.From(new Symbol(x.Name, true))), new Symbol(x.Name == "u" ? "w" : "u"));
        if (
            f.Any(factor => factor.Atom.Name == "ln" && factor.Atom.Has(x))
            && (f / variable).Substitute(x, Exponentials.Exp(Ratio.From(u))).Coefficients(u) is [var push, var pull]
        )
        {
            working?.Add(Topic, "substitute", ("u", u), ("definition", log), ("rate", push + (pull * Ratio.From(u))));
            var inner = Linear(pull, push, u, Exponentials.Ln(start), working);
            var size =
                pull.Has(Symbol.Time) || push.Has(Symbol.Time)
                    ? Shape.Apply("exp", inner)
                    : Exponentials.Exp(-push / pull).ToExpr()
                        * Shape.Apply(
                            "exp",
                            (Exponentials.Ln(start) + (push / pull)).ToExpr() * Exponentials.Exp(pull * Time).ToExpr()
                        );
            working?.Add(Topic, "back", ("x", x), ("solution", size));
            return size;
        }

        return Bernoulli(f, x, u, start, working);
    }

    private static Expr Linear(Ratio rate, Ratio source, Symbol x, Ratio start, Working? working)
    {
        var exponent = SoFar(rate);
        var growth = Exponentials.Exp(exponent);
        Expr solution;
        if (!rate.IsZero && -source / rate is var level && !level.Has(Symbol.Time))
        {
            solution = Simplifier.Shortest(level) + (Simplifier.Shortest(start - level) * growth.ToExpr());
            working?.Add(
                Topic,
                "separate",
                ("x", x),
                ("gap", x - Simplifier.Shortest(level)),
                ("rate", rate),
                ("exponent", exponent),
                ("start", start),
                ("solution", solution)
            );
        }
        else
        {
            solution = Simplifier.Shortest(growth * (start + SoFar(source / growth)));
            working?.Add(
                Topic,
                rate.IsZero ? "integrate" : "integrating-factor",
                ("x", x),
                ("factor", 1 / growth),
                ("pushed", source / growth),
                ("integral", SoFar(source / growth)),
                ("start", start),
                ("solution", solution)
            );
        }

        return solution;
    }

    private static Expr Logistic(Ratio rate, Ratio capacity, Symbol x, Ratio start, Working? working)
    {
        var exponent = SoFar(rate);
        var (top, decay) = (Simplifier.Shortest(capacity), Exponentials.Exp(-exponent).ToExpr());
        var odds = (capacity - start) / start;
        Rational scale = capacity.AsRational?.Denominator ?? 1;
        var (limit, excess) = (scale.IsOne ? top : (scale * capacity).ToExpr(), (scale * odds).ToExpr());
        var solution = odds.Bottom.IsOne
            ? (capacity.Sign < 0 ? -limit / ((-excess * decay) - scale) : limit / (scale + (excess * decay)))
            : top * start.ToExpr() / (start.ToExpr() + ((top - start.ToExpr()) * decay));
        working?.Add(
            Topic,
            "logistic",
            ("x", x),
            ("capacity", top),
            ("rate", rate),
            ("exponent", exponent),
            ("start", start),
            ("odds", odds),
            ("decay", decay),
            ("solution", solution)
        );
        return solution;
    }

    /// <summary>x' = ax² + bx + c: logistic when measured from an equilibrium, and a tangent when there is none.</summary>
    private static Expr? Quadratic(Ratio c, Ratio b, Ratio a, Symbol x, Ratio start, Working? working)
    {
        var u = new Symbol(x.Name == "u" ? "w" : "u");
        var (root, spread) = PolynomialRoots.Quadratic(c / a, b / a, 1)[0].Parts();
        var shifted = Elimination.Evaluate([c, b, a], Ratio.From(u) + root);
        working?.Add(Topic, "substitute", ("u", u), ("definition", Ratio.From(x) - root), ("rate", shifted));
        var gap = spread.IsZero
            ? Scalar(shifted, u, start - root, working)
            : (-spread).ToExpr()
                * new Call("tan", SoFar(-spread * a).ToExpr() + Shape.Apply("atan", ((root - start) / spread).ToExpr()));
        var solution = gap is null ? null : root.ToExpr() + gap;
        if (solution is not null)
        {
            working?.Add(Topic, "back", ("x", x), ("solution", solution));
        }

        return solution;
    }

    /// <summary>x' = px + qx^n, which u = x^(1 − n) makes linear.</summary>
    private static Expr? Bernoulli(Ratio f, Symbol x, Symbol u, Ratio start, Working? working)
    {
        var (variable, atom) = (Ratio.From(x), Atom.Of(x));
        var powers = f
            .Top.Terms.Select(term => term.Monomial.PowerOf(atom) - f.Bottom.Degree(atom))
            .Where(power => !power.IsOne)
            .Distinct()
            .ToList();
        if (powers is not [var n] || f.Any(factor => factor.Atom.Has(x) && !factor.Atom.Equals(atom)) || start.IsZero)
        {
            return null;
        }

        var q = ((f / variable).Derivative(x) * variable.Pow(2 - n)) / (n - 1);
        var p = (f - (q * variable.Pow(n))) / variable;
        if (p.Has(x) || q.Has(x))
        {
            return null;
        }

        working?.Add(
            Topic,
            "substitute",
            ("u", u),
            ("definition", variable.Pow(1 - n)),
            ("rate", (1 - n) * ((p * Ratio.From(u)) + q))
        );
        var inner = Linear((1 - n) * p, (1 - n) * q, u, start.Pow(1 - n), working);
        var sign = start.Sign < 0 && (1 - n).Numerator.IsEven ? -1 : 1;
        var solution =
            n == 2 ? Simplifier.Shortest(1 / Ratio.From(inner))
            : n > 1 && start.Sign is null && (1 - n).Numerator.IsEven
                ? start.ToExpr() / Shape.Raise(Simplifier.Shortest(Ratio.From(inner) * start.Pow(n - 1)), 1 / (n - 1))
            : n > 1 ? sign / Shape.Raise(inner, 1 / (n - 1))
            : sign * Shape.Raise(inner, 1 / (1 - n));
        working?.Add(Topic, "back", ("x", x), ("solution", solution));
        return solution;
    }
}
