namespace Tutor.Algebra.Calculus;

/// <summary>Limits by comparing rates of growth, with l'Hôpital's rule where the leading terms cancel.</summary>
public static class Limits
{
    private static readonly Symbol Large = new("#large", positive: true);

    public static Expr Of(Expr expr, Symbol x, Expr point)
    {
        var large = Ratio.From(Large);
        Ratio[] approaches =
            Shape.SplitSign(point) is var (negative, size) && size == Constant.Infinity ? [negative ? -large : large]
            : x.Positive && Shape.IsZero(point) ? [1 / large]
            : [Ratio.From(point) + (1 / large), Ratio.From(point) - (1 / large)];

        // A side on which the function is not real, as for x ln x left of 0, is no way to approach.
        var sides = approaches
            .Select(approach => Ratio.From(expr, [x], [approach]))
            .Where(side =>
                !side.Any(f =>
                    (f.Atom.Name == "ln" || (f.Atom.Kind == AtomKind.Radicand && f.Power.Denominator.IsEven))
                    && f.Atom.Argument!.Sign < 0
                )
            )
            .Select(side => Value(Leading(side, 0)))
            .Distinct()
            .ToList();
        return sides.Count == 1
            ? sides[0]
            : throw new UndefinedException("The limit does not exist: it differs from the left and from the right.");
    }

    private static Expr Value(Growth growth) =>
        growth.Direction switch
        {
            < 0 => 0,
            _ when growth.Oscillates || (growth.Direction == 0 && growth.Coefficient.Has(Large)) => throw new UndefinedException(
                "The limit was not found: the function keeps oscillating."
            ),
            0 => Simplifier.Shortest(growth.Coefficient),
            _ => SignOf(growth.Coefficient) * (Expr)Constant.Infinity,
        };

    private static int SignOf(Ratio value) =>
        value.Sign ?? throw new MathException($"The limit depends on the sign of {value}. {MathException.LetterAdvice}");

    private static MathException NotFound() => new("The limit could not be found.");

    private static Growth Leading(Ratio f, int depth)
    {
        if (f.IsZero)
        {
            return new(0, -1, 0, 0, 0);
        }

        if (depth > 12)
        {
            throw NotFound();
        }

        var (top, bottom) = (Leading(f.Top, depth), Leading(f.Bottom, depth));
        return bottom.Oscillates || (bottom.Coefficient.Has(Large) && bottom.Coefficient.Sign is null)
            ? throw NotFound()
            : top.Times(bottom.Pow(-1));
    }

    private static Growth Leading(Poly poly, int depth)
    {
        var terms = poly.Terms.Select(term => Leading(term, depth)).ToList();
        var fastest = terms.Aggregate((best, next) => next.Times(best.Pow(-1)).Direction > 0 ? next : best);
        var leaders = terms.Where(term => term.Times(fastest.Pow(-1)).Direction == 0).ToList();
        var sum = fastest with
        {
            Coefficient = Ratio.Sum(leaders.Select(term => term.Coefficient)),
            Oscillates = leaders.Any(term => term.Oscillates),
        };
        if (!sum.Coefficient.IsZero || sum.Oscillates)
        {
            return sum.Oscillates ? sum with { Coefficient = 1 } : sum;
        }

        // Logarithms that cancel do so exactly once each is split into that of its leading term and a small rest.
        var split = ((Ratio)poly).MapAtoms(factor =>
            factor.Atom is { Name: "ln", Argument: { Top.Terms.Count: > 1 } inner }
            && Leading(inner, depth + 1) is { Direction: not 0 } lead
                ? (Exponentials.Ln(lead.Written()) + Ratio.Of(Atom.Function("ln", inner / lead.Written()), 1)).Pow(factor.Power)
                : null
        );
        if (!split.SameAs(poly))
        {
            return Leading(split, depth + 1);
        }

        // What is left after dividing by the leading size tends to zero, so it is the integral of its derivative.
        var size = fastest with { Coefficient = 1 };
        return size.Times(Vanishing(poly / size.Written(), depth));
    }

    /// <summary>A term's exponentials are taken together, since their exponents may cancel.</summary>
    private static Growth Leading(Term term, int depth)
    {
        var factors = term.Monomial.Factors.ToLookup(factor => factor.Atom.Kind == AtomKind.Exp && factor.Atom.Has(Large));
        var exponent = Ratio.Sum(factors[true].Select(factor => factor.Atom.Argument! * factor.Power));
        return factors[false]
            .Aggregate(Exponential(exponent, depth).Times(new(term.Coefficient)), (product, factor) =>
                product.Times(Leading(factor, depth))
            );
    }

    private static Growth Vanishing(Ratio f, int depth)
    {
        var slope = Leading(f.Derivative(Large), depth + 1);
        return !slope.Faster.IsZero ? throw NotFound()
            : !slope.Rate.IsZero ? slope with { Coefficient = slope.Coefficient / slope.Rate }
            : slope.Power == -1 ? throw NotFound()
            : slope with { Coefficient = slope.Coefficient / (slope.Power + 1), Power = slope.Power + 1 };
    }

    private static Growth Leading(Factor factor, int depth)
    {
        var (atom, power) = factor;
        if (!atom.Has(Large) || atom.Kind == AtomKind.Letter)
        {
            return atom.Has(Large) ? new(1, 0, 0, power, 0) : new(Ratio.Of(atom, power));
        }

        var inner = Leading(atom.Argument!, depth + 1);
        if (atom.Kind == AtomKind.Power)
        {
            return inner.Coefficient.Sign > 0 && !inner.Oscillates
                    ? Exponential(atom.Exponent! * power * Exponentials.Ln(atom.Argument!), depth)
                : atom.Argument!.AsRational == -1 ? new(1) { Oscillates = true }
                : throw NotFound();
        }

        return (atom.Kind == AtomKind.Radicand ? inner : Function(atom, inner, depth)).Pow(power);
    }

    private static Growth Exponential(Ratio exponent, int depth)
    {
        var inner = Leading(exponent, depth + 1);
        var variable = Ratio.From(Large);
        return inner switch
        {
            { Direction: < 0 } => new(1),
            { Direction: 0, Oscillates: true } => new(Exponentials.Exp(exponent)),
            { Direction: 0 } => new(Exponentials.Exp(inner.Coefficient)),
            { Oscillates: true } => throw NotFound(),
            { Faster.IsZero: true, Rate.IsZero: true, Power.IsOne: true, Logs.IsZero: true } => new Growth(
                1,
                0,
                inner.Coefficient,
                0,
                0
            ).Times(Exponential(exponent - (inner.Coefficient * variable), depth + 1)),
            { OutgrowsX: true } => new(1, exponent, 0, 0, 0),
            _ => throw NotFound(),
        };
    }

    private static Growth Function(Atom atom, Growth inner, int depth)
    {
        if (atom.Name == "abs")
        {
            return inner with { Coefficient = Normaliser.Apply("abs", inner.Coefficient) };
        }

        if (atom.Name is "sin" or "cos" && (inner.Direction > 0 || inner.Oscillates))
        {
            return new(1) { Oscillates = true };
        }

        if (
            inner.Oscillates
            || atom.Name == "floor"
            || (atom.Name == "ln" && (!inner.Faster.IsZero || inner.Coefficient.Sign < 0))
        )
        {
            throw NotFound();
        }

        return (atom.Name, inner.Direction) switch
        {
            ("sign", _) => new(SignOf(inner.Coefficient)),
            ("atan", > 0) => new(SignOf(inner.Coefficient) * Ratio.Of(Atom.Pi, 1) / 2),
            ("ln", not 0) => !inner.Rate.IsZero ? new(inner.Rate, 0, 0, 1, 0)
            : !inner.Power.IsZero ? new(inner.Power, 0, 0, 0, 1)
            : throw NotFound(),
            (_, > 0) => throw NotFound(),
            _ => Normaliser.Apply(atom.Name, inner.Direction < 0 ? 0 : inner.Coefficient) is { IsZero: false } value
                ? new(value)
                : Vanishing(Ratio.Of(atom, 1), depth),
        };
    }

    /// <summary>Coefficient × exp(Faster + Rate·x) × x^Power × ln(x)^Logs, where Faster outgrows every multiple of x.</summary>
    private sealed record Growth(Ratio Coefficient, Ratio Faster, Ratio Rate, Rational Power, Rational Logs)
    {
        public Growth(Ratio constant)
            : this(constant, 0, 0, 0, 0) { }

        /// <summary>Whether there is also a bounded factor that has no limit.</summary>
        public bool Oscillates { get; init; }

        /// <summary>Whether the size tends to infinity (1), to zero (−1) or to neither (0).</summary>
        public int Direction =>
            !Faster.IsZero
                ? SignOf(
                    !Faster.Has(Large) ? Faster
                    : Leading(Faster, 0) is { OutgrowsX: true } lead ? lead.Coefficient
                    : throw NotFound()
                )
            : !Rate.IsZero ? SignOf(Rate)
            : !Power.IsZero ? Power.Sign
            : Logs.Sign;

        public bool OutgrowsX => Times(new(1, 0, 0, -1, 0)).Direction > 0;

        public Ratio Written()
        {
            var x = Ratio.From(Large);
            return Coefficient * Exponentials.Exp(Faster + (Rate * x)) * x.Pow(Power) * Exponentials.Ln(x).Pow(Logs);
        }

        public Growth Times(Growth other) =>
            new(Coefficient * other.Coefficient, Faster + other.Faster, Rate + other.Rate, Power + other.Power, Logs + other.Logs)
            {
                Oscillates = Oscillates || other.Oscillates,
            };

        public Growth Pow(Rational power) =>
            new(Coefficient.Pow(power), Faster * power, Rate * power, Power * power, Logs * power) { Oscillates = Oscillates };
    }
}
