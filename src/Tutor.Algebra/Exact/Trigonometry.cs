namespace Tutor.Algebra.Exact;

/// <summary>The normal forms of sin, cos and their inverses: parity, quarter turns and the angles of the set squares.</summary>
public static class Trigonometry
{
    private static readonly int[] Twelfths = [0, 2, 3, 4, 6];

    /// <summary>Writes each product of two sines or cosines as a sum, so that waves of one frequency meet.</summary>
    public static Ratio ProductsAsSums(Ratio x) =>
        Ratio.Sum(
            x.Top.Terms.Select(term =>
            {
                var (whole, waves) = (
                    Ratio.Of(term.Monomial, term.Coefficient),
                    term.Monomial.Where(factor => factor.Atom.Name is "sin" or "cos")
                );
                if (
                    waves
                        .Factors.SelectMany(wave =>
                            Enumerable.Repeat(wave.Atom, wave.Power.AsInt is 1 or 2 ? wave.Power.AsInt.Value : 3)
                        )
                        .ToList()
                    is not [var a, var b]
                )
                {
                    return whole;
                }

                (a, b) = a.Name == "cos" ? (b, a) : (a, b);
                var name = a.Name == b.Name ? "cos" : "sin";
                var sum =
                    Wave(name, a.Argument! - b.Argument!) + ((b.Name == "sin" ? -1 : 1) * Wave(name, a.Argument! + b.Argument!));
                return whole / Ratio.Of(waves, 1) * sum / 2;
            })
        ) / x.Bottom;

    internal static Ratio Wave(string name, Ratio x)
    {
        var turn = x.Bottom.IsOne ? x.Top.Terms.FirstOrDefault(IsMultipleOfPi).Coefficient : 0;
        if (turn.IsZero || (!(turn * 4).IsInteger && !(turn * 6).IsInteger))
        {
            return Plain(name, x);
        }

        var rest = x - (turn * Ratio.Of(Atom.Pi, 1));
        var (sine, cosine) = (SineOf(turn), SineOf(turn + Rational.Of(1, 2)));
        return name == "sin"
            ? (Plain("sin", rest) * cosine) + (Plain("cos", rest) * sine)
            : (Plain("cos", rest) * cosine) - (Plain("sin", rest) * sine);
    }

    internal static Ratio Inverse(string name, Ratio x)
    {
        foreach (var twelfths in x.IsConstant ? Twelfths.Where(k => k < 6 || name == "asin") : [])
        {
            var turn = Rational.Of(twelfths, 12);
            var value = name == "asin" ? SineOf(turn) : SineOf(turn) / SineOf(turn + Rational.Of(1, 2));
            if (x.SameAs(value) || x.SameAs(-value))
            {
                return x.Sign!.Value * turn * Ratio.Of(Atom.Pi, 1);
            }
        }

        return Plain(name, x);
    }

    private static bool IsMultipleOfPi(Term term) => term.Monomial.Factors is [{ Atom.Kind: AtomKind.Pi, Power.IsOne: true }];

    private static Ratio Plain(string name, Ratio x) =>
        x.IsZero ? (name == "cos" ? 1 : 0)
        : x.Top.Content.Sign < 0 ? (name == "cos" ? 1 : -1) * Plain(name, -x)
        : Ratio.Of(Atom.Function(name, x), 1);

    /// <summary>sin(turn × π), for multiples of 30 and 45 degrees.</summary>
    private static Ratio SineOf(Rational turn)
    {
        var twelfths = ((turn - (2 * (turn / 2).Floor())) * 12).AsInt!.Value;
        Ratio quarters = Array.IndexOf(Twelfths, Math.Min(twelfths % 12, 12 - (twelfths % 12)));
        return (twelfths < 12 ? 1 : -1) * quarters.Pow(Rational.Of(1, 2)) / 2;
    }
}
