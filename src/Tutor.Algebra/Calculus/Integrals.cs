namespace Tutor.Algebra.Calculus;

/// <summary>Antiderivatives by the methods of a first course: tables, partial fractions, parts and substitution.</summary>
public static class Integrals
{
    private const int MaxDepth = 8;

    public static Ratio Of(Ratio f, Symbol x) =>
        Find(f, x, 0)
        ?? throw new MathException($"No closed form was found for the integral of {TextPrinter.Excerpt(f.ToExpr())}.");

    private static Ratio? Find(Ratio f, Symbol x, int depth)
    {
        if (f.IsComplex && f.Parts() is ({ IsComplex: false } re, { IsComplex: false } im))
        {
            return Find(re, x, depth) is { } real && Find(im, x, depth) is { } imaginary ? real + (Ratio.I * imaginary) : null;
        }

        if (f.Top.IsPolynomialIn(x) && f.Bottom.IsPolynomialIn(x))
        {
            return PartialFractions.Integrate(f, x) ?? BySubstitution(f, x, depth);
        }

        if (depth > MaxDepth)
        {
            return null;
        }

        if (ByTangent(f, x) is { } tangent)
        {
            return tangent;
        }

        if (f.Top.Terms.Count == 1)
        {
            return FromTable(f, x) ?? BySubstitution(f, x, depth) ?? ByParts(f, x, depth);
        }

        var terms = f.Top.Terms.Select(term => Find(Ratio.Of(term.Monomial, term.Coefficient) / f.Bottom, x, depth)).ToList();
        return terms.Contains(null) ? BySubstitution(f, x, depth) : Ratio.Sum(terms!);
    }

    /// <summary>A constant plus a multiple of tan, cot, sec² or cosec² of a linear function.</summary>
    private static Ratio? ByTangent(Ratio f, Symbol x)
    {
        if (
            f.Bottom.Atoms.Find(atom => atom.Name is "sin" or "cos" && atom.Has(x))?.Argument is not { } angle
            || angle.Derivative(x).Has(x)
        )
        {
            return null;
        }

        var (sine, cosine) = (Normaliser.Apply("sin", angle), Normaliser.Apply("cos", angle));
        foreach (
            var guess in (Ratio[])
                [
                    sine / cosine,
                    cosine / sine,
                    Exponentials.Ln(Normaliser.Apply("abs", cosine)),
                    Exponentials.Ln(Normaliser.Apply("abs", sine)),
                ]
        )
        {
            var slope = guess.Derivative(x);
            if (
                f.Derivative(x) / slope.Derivative(x) is var weight
                && !weight.Has(x)
                && f - (weight * slope) is var rest
                && !rest.Has(x)
            )
            {
                return (weight * guess) + (rest * Ratio.From(x));
            }
        }

        return null;
    }

    /// <summary>A power of x, or a whole power times exponentials, sines and cosines of linear functions.</summary>
    private static Ratio? FromTable(Ratio f, Symbol x)
    {
        var variable = Ratio.From(x);
        if (f.Derivative(x) * variable / f is var degree && !degree.Has(x))
        {
            return f * variable / (degree + 1);
        }

        if (
            f.Atoms.Where(atom => atom.Has(x)).ToList() is [{ Kind: AtomKind.Radicand, Argument: { } radicand }]
            && Arc(f, radicand, x) is { } arc
        )
        {
            return arc;
        }

        var waves = f.Top.Terms[0].Monomial.Where(factor => factor.Atom.Has(x) && factor.Atom.Name is "sin" or "cos");
        var exponential = Ratio.Of(f.Top.Terms[0].Monomial.Where(factor => factor.Atom.Kind == AtomKind.Exp), 1);
        var (rate, polynomial) = (exponential.Derivative(x) / exponential, f / exponential / Ratio.Of(waves, 1));
        if (
            rate.Has(x)
            || polynomial.Coefficients(x) is null
            || waves.Factors.Any(w => w.Atom.Argument!.Derivative(x).Has(x) || w.Power.AsInt is not < 12)
        )
        {
            return null;
        }

        // Each sine and cosine is a pair of imaginary exponentials, kept as a weight and an angle.
        List<(Ratio Weight, Ratio Angle)> modes = [(1, 0)];
        foreach (var wave in waves.Factors.SelectMany(factor => Enumerable.Repeat(factor.Atom, factor.Power.AsInt!.Value)))
        {
            var half = wave.Name == "cos" ? Ratio.One / 2 : 1 / (2 * Ratio.I);
            modes =
            [
                .. modes.SelectMany(mode =>
                    new[]
                    {
                        (mode.Weight * half, mode.Angle + wave.Argument!),
                        (mode.Weight * (wave.Name == "cos" ? half : -half), mode.Angle - wave.Argument!),
                    }
                ),
            ];
        }

        return exponential
            * Ratio.Sum(
                modes.Select(mode =>
                    (
                        mode.Weight
                        * Exponentials.Exp(Ratio.I * mode.Angle)
                        * Amplitude(polynomial, rate + (Ratio.I * mode.Angle.Derivative(x)), x)
                    )
                        .Parts()
                        .Re
                )
            );
    }

    /// <summary>The polynomial q for which q·e^(kx) has the derivative p·e^(kx).</summary>
    private static Ratio Amplitude(Ratio p, Ratio k, Symbol x) =>
        p.IsZero ? 0
        : k.IsZero ? Of(p, x)
        : (p - Amplitude(p.Derivative(x), k, x)) / k;

    /// <summary>The integral of a multiple of 1/√(c + ax²), with c positive.</summary>
    private static Ratio? Arc(Ratio f, Ratio radicand, Symbol x)
    {
        var (half, variable) = (Rational.Of(1, 2), Ratio.From(x));
        var scale = f * radicand.Pow(half);
        if (scale.Has(x) || radicand.Coefficients(x) is not [{ Sign: > 0 } c, { IsZero: true }, { Sign: { } sign } a])
        {
            return null;
        }

        var root = (sign * a).Pow(half);
        return scale
            / root
            * (
                sign < 0
                    ? Normaliser.Apply("asin", root * variable / c.Pow(half))
                    : Exponentials.Ln((root * variable) + radicand.Pow(half))
            );
    }

    private static Ratio? BySubstitution(Ratio f, Symbol x, int depth)
    {
        var u = new Symbol($"#u{depth}");
        foreach (var inner in depth > MaxDepth ? [] : Candidates(f, x))
        {
            if (
                inner.Derivative(x) is { IsZero: false } slope
                && Rewrite(f / slope, inner, x, u) is { } rewritten
                && Find(rewritten, u, depth + 3) is { } found
            )
            {
                return found.Substitute(u, inner);
            }
        }

        return null;
    }

    private static IEnumerable<Ratio> Candidates(Ratio f, Symbol x)
    {
        var atoms = f.Atoms.Where(atom => atom.Has(x) && atom.Argument is not null).ToList();
        return atoms
            .Select(atom =>
                atom.Kind == AtomKind.Function
                    ? Ratio.Of(atom, 1)
                    : Ratio.Of(atom, Rational.Gcd(f.Top.Step(atom), f.Bottom.Step(atom)))
            )
            .Concat(atoms.Select(atom => atom.Argument!))
            .Concat(atoms.Where(atom => atom.Name == "sin").Select(atom => Normaliser.Apply("cos", atom.Argument!)))
            .Concat([f.Bottom, Ratio.From(x).Pow(2), Ratio.From(x).Pow(Rational.Of(1, 2))])
            .Where(inner => !inner.SameAs(Ratio.From(x)));
    }

    /// <summary>The function in terms of u = inner, or null if some x is left over.</summary>
    private static Ratio? Rewrite(Ratio f, Ratio inner, Symbol x, Symbol u)
    {
        var variable = Ratio.From(u);
        Ratio Inside(Ratio part)
        {
            if (part.Has(x) && part / inner is var multiple && !multiple.Has(x))
            {
                return multiple * variable;
            }

            return part.MapAtoms(factor =>
                !factor.Atom.Has(x) ? null
                : inner is { Bottom.IsOne: true, Top.Terms: [{ Coefficient.IsOne: true, Monomial.Factors: [var unit] }] }
                && unit.Atom.Equals(factor.Atom)
                && (factor.Power / unit.Power).IsInteger
                    ? variable.Pow(factor.Power / unit.Power)
                : inner.Top.Terms is [{ Monomial.Factors: [{ Atom.Name: "sin" } sine] }]
                && factor.Atom.Name == "cos"
                && factor.Atom.Argument!.SameAs(sine.Atom.Argument!)
                && (factor.Power / 2).IsInteger
                    ? (1 - (variable * variable)).Pow(factor.Power / 2)
                : factor.Atom.Argument is null ? null
                : Normaliser.Rebuild(factor, Inside)
            );
        }

        var rewritten = inner.Coefficients(x) is [var constant, var slope]
            ? f.Substitute(x, (variable - constant) / slope)
            : Inside(f);
        return !rewritten.Has(x) ? rewritten
            : f * inner is var reciprocal && !reciprocal.Has(x) ? reciprocal / variable
            : null;
    }

    /// <summary>Differentiates a logarithm or an inverse function, and integrates the rest.</summary>
    private static Ratio? ByParts(Ratio f, Symbol x, int depth)
    {
        var awkward = Ratio.Of(
            f.Top.Terms[0].Monomial.Where(factor => factor.Atom.Has(x) && factor.Atom.Name is "ln" or "atan" or "asin"),
            1
        );
        return
            awkward.Has(x)
            && Find(f / awkward, x, depth + 2) is { } easy
            && Find(easy * awkward.Derivative(x), x, depth + 2) is { } rest
            ? (easy * awkward) - rest
            : null;
    }
}
