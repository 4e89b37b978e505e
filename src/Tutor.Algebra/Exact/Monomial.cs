namespace Tutor.Algebra.Exact;

public readonly record struct Factor(Atom Atom, Rational Power);

/// <summary>A product of distinct atoms, sorted, each to a non-zero rational power.</summary>
public readonly struct Monomial
{
    private readonly Factor[]? factors;

    public Monomial(Atom atom, Rational power) => factors = power.IsZero ? null : [new(atom, power)];

    internal Monomial(Factor[] sorted) => factors = sorted;

    public IReadOnlyList<Factor> Factors => factors ?? [];

    public bool IsOne => Span.IsEmpty;

    internal ReadOnlySpan<Factor> Span => factors;

    public static Monomial operator *(Monomial a, Monomial b) =>
        a.IsOne ? b
        : b.IsOne ? a
        : Merge(a, b, static (x, y) => x + y);

    public static Monomial operator /(Monomial a, Monomial b) => b.IsOne ? a : Merge(a, b, static (x, y) => x - y);

    /// <summary>The lower power of each atom.</summary>
    public static Monomial Gcd(Monomial a, Monomial b) => Merge(a, b, Rational.Min);

    /// <summary>Lexicographic order, which multiplication preserves.</summary>
    public static int Compare(Monomial a, Monomial b)
    {
        ReadOnlySpan<Factor> x = a.Span,
            y = b.Span;
        for (var index = 0; index < x.Length || index < y.Length; index++)
        {
            var order =
                index == x.Length ? 1
                : index == y.Length ? -1
                : Atom.Compare(x[index].Atom, y[index].Atom);
            order =
                order < 0 ? x[index].Power.Sign
                : order > 0 ? -y[index].Power.Sign
                : x[index].Power.CompareTo(y[index].Power);
            if (order != 0)
            {
                return order;
            }
        }

        return 0;
    }

    public Rational PowerOf(Atom atom)
    {
        foreach (var factor in Span)
        {
            if (factor.Atom.Equals(atom))
            {
                return factor.Power;
            }
        }

        return 0;
    }

    public Monomial Where(Func<Factor, bool> keep)
    {
        var (kept, count) = (new Factor[Span.Length], 0);
        foreach (var factor in Span)
        {
            kept[count] = factor;
            count += keep(factor) ? 1 : 0;
        }

        return count == kept.Length ? this : new(kept[..count]);
    }

    public Monomial Without(Atom atom) => Where(factor => !factor.Atom.Equals(atom));

    public Monomial Pow(Rational power) => Merge(this, default, (own, _) => own * power);

    private static Monomial Merge(Monomial a, Monomial b, Func<Rational, Rational, Rational> combine)
    {
        ReadOnlySpan<Factor> x = a.Span,
            y = b.Span;
        var merged = new Factor[x.Length + y.Length];
        var count = 0;
        for (int i = 0, j = 0; i < x.Length || j < y.Length;)
        {
            var order =
                i == x.Length ? 1
                : j == y.Length ? -1
                : Atom.Compare(x[i].Atom, y[j].Atom);
            var atom = order <= 0 ? x[i].Atom : y[j].Atom;
            var power = combine(order <= 0 ? x[i++].Power : default, order >= 0 ? y[j++].Power : default);
            if (!power.IsZero)
            {
                merged[count++] = new(atom, power);
            }
        }

        return new(count == merged.Length ? merged : merged[..count]);
    }
}
