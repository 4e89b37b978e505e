namespace Tutor.Algebra.Solving;

/// <summary>The roots of a polynomial given by its coefficients, lowest first, which may have surds or letters in them.</summary>
public static class PolynomialRoots
{
    private static readonly Symbol Unknown = new("#root");

    /// <summary>The distinct real roots, in no order. With letters, a root counts as real unless it never is.</summary>
    public static List<Ratio> Real(Ratio[] coefficients)
    {
        coefficients = Elimination.Trim(coefficients);
        return coefficients.Length <= 3
            ? OfFactor(coefficients)
            : [.. Factors(coefficients).SelectMany(part => OfFactor(part.Factor))];
    }

    /// <summary>The factors over the rationals, with their multiplicities.</summary>
    public static IEnumerable<(Ratio[] Factor, int Power)> Factors(Ratio[] coefficients) =>
        Factoring
            .Of(Elimination.Evaluate(coefficients, Ratio.From(Unknown)).Top)
            .Where(part => part.Factor.Has(Unknown))
            .Select(part => (((Ratio)part.Factor).Coefficients(Unknown)!, part.Power));

    /// <summary>Both roots, real or not. The smaller comes first if the letters are positive.</summary>
    public static Ratio[] Quadratic(Ratio c, Ratio b, Ratio a)
    {
        var discriminant = (b * b) - (4 * a * c);
        var root =
            !discriminant.IsConstant && discriminant.Sign < 0
                ? Ratio.I * Powers.SquareRootUpToSign(-discriminant)
                : Powers.SquareRootUpToSign(discriminant);
        var gap = root / (2 * a) * (a.Sign ?? a.Top.Content.Sign);
        return [(-b / (2 * a)) - gap, (-b / (2 * a)) + gap];
    }

    /// <summary>A number built on a root with no closed form, in closed form after all if it is rational or quadratic.</summary>
    public static Ratio Simplest(Ratio value)
    {
        if (value.Atoms.ToList() is not [{ Kind: AtomKind.Algebraic } root])
        {
            return value;
        }

        var equation = IntegerPoly.From(root.Equation.Select(coefficient => (Rational)coefficient)).ToPoly(root, 1);
        var own = Elimination.Eliminate(equation, (value.Bottom * Atom.Of(Unknown)) - value.Top, root);
        return Factors(((Ratio)own).Coefficients(Unknown)!)
            .Where(part => part.Factor.Length <= 3)
            .SelectMany(part => OfFactor(part.Factor))
            .FirstOrDefault(candidate => (candidate - value).Sign == 0)
            ?? value;
    }

    /// <summary>The real numbers whose power is the value.</summary>
    internal static List<Ratio> OfPower(Ratio value, Rational power)
    {
        if (value.IsZero)
        {
            return power.Sign > 0 ? [0] : [];
        }

        if (value.Sign < 0 && (power.Numerator.IsEven || power.Denominator.IsEven))
        {
            return [];
        }

        var root = power == 2 ? Powers.SquareRootUpToSign(value) : value.Pow(1 / power);
        return power.Numerator.IsEven ? [-root, root] : [root];
    }

    private static List<Ratio> OfFactor(Ratio[] coefficients)
    {
        switch (coefficients)
        {
            case [] or [_]:
                return [];
            case [var constant, var slope]:
                return [-constant / slope];
            case [var c, var b, var a]:
                var sign = ((b * b) - (4 * a * c)).UsualSign;
                return sign < 0 ? []
                    : sign == 0 ? [-b / (2 * a)]
                    : [.. Quadratic(c, b, a).Where(root => !root.IsComplex)];
        }

        var step = coefficients
            .Index()
            .Where(pair => !pair.Item.IsZero)
            .Aggregate((Rational)0, (gcd, pair) => Rational.Gcd(gcd, pair.Index))
            .AsInt!.Value;
        if (step > 1 && (coefficients.Length - 1) / step <= 2)
        {
            return
            [
                .. OfFactor([.. coefficients.Where((_, power) => power % step == 0)]).SelectMany(value => OfPower(value, step)),
            ];
        }

        if (coefficients.All(coefficient => coefficient.AsRational is not null))
        {
            var poly = IntegerPoly.From(coefficients.Select(coefficient => coefficient.AsRational!.Value));
            return [.. RootIsolation.Roots(poly, 320).Select(root => Ratio.Of(Atom.Algebraic(poly.Coefficients, root), 1))];
        }

        // The roots are among those of the product of all conjugates, whose coefficients are rational.
        var norm = Norm(Elimination.Evaluate(coefficients, Ratio.From(Unknown)).Top);
        return [.. Real(((Ratio)norm).Coefficients(Unknown)!).Where(root => Elimination.Evaluate(coefficients, root).Sign == 0)];
    }

    private static Poly Norm(Poly poly)
    {
        if (poly.Atoms.Where(atom => !atom.Has(Unknown)).MaxBy(atom => atom.Key.Length) is not { } atom)
        {
            return poly;
        }

        if (atom.Kind == AtomKind.Algebraic)
        {
            return Norm(
                Elimination.Eliminate(IntegerPoly.From(atom.Equation.Select(c => (Rational)c)).ToPoly(atom, 1), poly, atom)
            );
        }

        return
            atom is { Kind: AtomKind.Prime or AtomKind.Radicand, IsConstant: true }
            && poly.Step(atom) == Rational.Of(1, 2)
            && poly.Coefficients(atom, Rational.Of(1, 2)) is [var plain, var surd]
            ? Norm(((Ratio)(plain * plain) - ((Ratio)(surd * surd) * Ratio.Of(atom, 1))).Top)
            : throw new NoClosedFormException();
    }
}
