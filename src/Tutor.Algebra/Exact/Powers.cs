namespace Tutor.Algebra.Exact;

/// <summary>The normal forms of powers and roots.</summary>
public static class Powers
{
    private static readonly Rational Half = Rational.Of(1, 2);

    public static Ratio Raise(Ratio x, Ratio exponent)
    {
        if (exponent.AsRational is { } fraction)
        {
            return Raise(x, fraction);
        }

        if (x.IsZero && exponent.Sign > 0)
        {
            return 0;
        }

        // Raising a k-th root to the k undoes it; the other way round may lose a sign.
        if (
            exponent.Bottom.IsOne
            && x
                is
            {
                Bottom.IsOne: true,
                Top.Terms: [{ Coefficient.IsOne: true, Monomial.Factors: [{ Atom.Kind: AtomKind.Power } root] }]
            }
            && (root.Atom.Exponent! * root.Power * exponent).AsRational is { IsOne: true }
        )
        {
            return root.Atom.Argument!;
        }

        if (x.Sign > 0)
        {
            return Exponentials.Exp(exponent * Exponentials.Ln(x));
        }

        if (
            exponent.Bottom.IsOne
            && exponent.Top.Terms.FirstOrDefault(term => term.Monomial.IsOne).Coefficient
                is { IsInteger: true, IsZero: false } whole
            && !x.IsZero
        )
        {
            return Raise(x, whole) * Raise(x, exponent - whole);
        }

        return x.AsRational is { Sign: < 0 } value && value != -1
            ? Raise(-1, exponent) * Raise(-x, exponent)
            : Ratio.Of(Atom.Power(x, exponent), 1);
    }

    public static Ratio Raise(Ratio x, Rational exponent)
    {
        if (exponent.IsOne || (x.IsZero && exponent.Sign > 0))
        {
            return x;
        }

        if (exponent.Sign < 0)
        {
            return 1 / Raise(x, -exponent);
        }

        return exponent.IsInteger ? Whole(x, exponent.AsInt ?? throw new TooLargeException()) : Root(x, exponent);
    }

    /// <summary>One of the two square roots, with square factors taken out whatever their signs.</summary>
    public static Ratio SquareRootUpToSign(Ratio x)
    {
        if (x.IsConstant)
        {
            return Raise(x, Half);
        }

        var (outside, inside) = SplitSquare(x.Top * x.Bottom);
        return outside * Raise(inside, Half) / x.Bottom;
    }

    private static Ratio Whole(Ratio x, int exponent)
    {
        if (x is { Top.Terms: [var top], Bottom.Terms: [var bottom] })
        {
            return Reduction.Of(
                new Poly(top.Monomial.Pow(exponent), top.Coefficient.Pow(exponent)),
                new Poly(bottom.Monomial.Pow(exponent), 1)
            );
        }

        if (exponent <= 1)
        {
            return exponent == 0 ? 1 : x;
        }

        var half = Whole(x, exponent / 2);
        return exponent % 2 == 0 ? half * half : half * half * x;
    }

    private static Ratio Root(Ratio x, Rational exponent)
    {
        var even = exponent.Denominator.IsEven;
        if (x.Sign < 0 && (!even || (exponent.Denominator == 2 && x.IsConstant)))
        {
            return (
                    even ? Raise(Ratio.I, exponent * 2)
                    : exponent.Numerator.IsEven ? 1
                    : -1
                ) * Root(-x, exponent);
        }

        if (!x.Bottom.IsOne)
        {
            return !even || ((Ratio)x.Bottom).Sign > 0
                ? Root(x.Top, exponent) / Root(x.Bottom, exponent)
                : Ratio.Of(Atom.Radicand(x), exponent);
        }

        var content = x.Top.Content.Abs;
        var free = x.Top.CommonMonomial.Where(factor =>
            Signs.Of(factor.Atom) > 0 || (!even && factor.Atom.Kind == AtomKind.Letter)
        );
        var primes = Primes
            .Of(content)
            .Aggregate(Ratio.One, (product, prime) => product * Ratio.Of(prime.Atom, prime.Power * exponent));
        var rest = x.Top.Over(free) * (1 / content);
        return primes * Ratio.Of(free.Pow(exponent), 1) * (rest.IsOne ? 1 : RootOfRest(rest, exponent));
    }

    private static Ratio RootOfRest(Poly rest, Rational exponent)
    {
        if (
            rest.Terms
            is [
            {
                Coefficient.IsOne: true,
                Monomial.Factors: [{ Atom.Kind: AtomKind.Letter, Power.Numerator.IsEven: false } letter]
            },
            ]
        )
        {
            return Ratio.Of(letter.Atom, letter.Power * exponent);
        }

        if (exponent.Denominator != 2)
        {
            return Ratio.Of(Atom.Radicand(rest), exponent);
        }

        if (Denest(rest) is { } root)
        {
            return Raise(root, exponent * 2);
        }

        var (outside, inside) = ((Ratio)rest).IsConstant ? (Ratio.One, rest) : SplitSquare(rest);
        return outside.IsConstant
            ? Ratio.Of(Atom.Radicand(rest), exponent)
            : Raise(Normaliser.Apply("abs", outside), exponent * 2) * Raise(inside, exponent);
    }

    private static (Ratio Outside, Poly Inside) SplitSquare(Poly poly)
    {
        var outside = Factoring
            .SquareFreeParts(poly)
            .Where(part => part.Power >= 2)
            .Aggregate(Poly.One, (product, part) => product * part.Factor.Pow(part.Power / 2));
        return (outside, poly.DivideExactly(outside * outside)!);
    }

    /// <summary>The root of a + b√d as a sum of plain surds, which exists when a² − b²d is a square.</summary>
    private static Ratio? Denest(Poly poly)
    {
        if (
            poly.Terms is not [var surd, { Monomial.IsOne: true, Coefficient: var a }]
            || surd.Monomial.Factors.Any(f =>
                f.Atom.Kind != AtomKind.Imaginary && (f.Atom.Kind != AtomKind.Prime || f.Power != Half)
            )
        )
        {
            return null;
        }

        return
            Raise((a * a) - Whole(new Poly(surd.Monomial, surd.Coefficient), 2), Half).AsRational is { } gap && (a + gap).Sign > 0
            ? Raise((a + gap) / 2, Half) + (surd.Coefficient.Sign * Raise((a - gap) / 2, Half))
            : null;
    }
}
