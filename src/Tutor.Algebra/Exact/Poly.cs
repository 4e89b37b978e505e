namespace Tutor.Algebra.Exact;

public readonly record struct Term(Monomial Monomial, Rational Coefficient);

/// <summary>
/// A sum of rational multiples of monomials, highest first. Atoms are free here: that i² is −1 is known only to
/// <see cref="Ratio"/>.
/// </summary>
public sealed class Poly : IEquatable<Poly>
{
    private const int MaxProducts = 250_000;
    private const int MaxDegree = 1000;

    private readonly Term[] terms;

    public Poly(Monomial monomial, Rational coefficient) => terms = coefficient.IsZero ? [] : [new(monomial, coefficient)];

    private Poly(Term[] sorted) => terms = sorted;

    public static Poly Zero { get; } = new([]);

    public static Poly One { get; } = new(default, 1);

    public IReadOnlyList<Term> Terms => terms;

    public bool IsZero => terms.Length == 0;

    public bool IsOne => terms is [{ Monomial.IsOne: true, Coefficient.IsOne: true }];

    public Rational? AsRational =>
        terms switch
        {
            [] => 0,
            [{ Monomial.IsOne: true } only] => only.Coefficient,
            _ => (Rational?)null,
        };

    public List<Atom> Atoms
    {
        get
        {
            var atoms = new List<Atom>();
            foreach (var term in terms)
            {
                foreach (var (atom, _) in term.Monomial.Span)
                {
                    if (!atoms.Contains(atom))
                    {
                        atoms.Add(atom);
                    }
                }
            }

            return atoms;
        }
    }

    /// <summary>The number that leaves whole coprime coefficients and a positive first term when divided out.</summary>
    public Rational Content =>
        IsZero ? 1 : Fold((Rational)0, static (gcd, term) => Rational.Gcd(gcd, term.Coefficient)) * terms[0].Coefficient.Sign;

    public Poly Primitive => this * (1 / Content);

    /// <summary>The lowest power of each atom over all terms.</summary>
    public Monomial CommonMonomial =>
        IsZero ? default : Fold(terms[0].Monomial, static (gcd, term) => Monomial.Gcd(gcd, term.Monomial));

    internal ReadOnlySpan<Term> Span => terms;

    public static implicit operator Poly(Rational value) => new(default, value);

    public static implicit operator Poly(Atom atom) => new(new Monomial(atom, 1), 1);

    public static Poly operator -(Poly a) => a * (Rational)(-1);

    public static Poly operator -(Poly a, Poly b) => a + -b;

    public static Poly operator +(Poly a, Poly b)
    {
        if (a.IsZero || b.IsZero)
        {
            return a.IsZero ? b : a;
        }

        Term[] x = a.terms,
            y = b.terms,
            sum = new Term[x.Length + y.Length];
        WorkLimit.Spend(1 + (sum.Length / 4));
        var count = 0;
        for (int i = 0, j = 0; i < x.Length || j < y.Length;)
        {
            var order =
                i == x.Length ? -1
                : j == y.Length ? 1
                : Monomial.Compare(x[i].Monomial, y[j].Monomial);
            sum[count] =
                order > 0 ? x[i++]
                : order < 0 ? y[j++]
                : new(x[i].Monomial, x[i++].Coefficient + y[j++].Coefficient);
            count += sum[count].Coefficient.IsZero ? 0 : 1;
        }

        return new(count == sum.Length ? sum : sum[..count]);
    }

    public static Poly operator *(Poly a, Rational factor) => a.Times(default, factor);

    public static Poly operator *(Poly a, Poly b)
    {
        if ((long)a.terms.Length * b.terms.Length > MaxProducts)
        {
            throw new TooLargeException();
        }

        return a.IsZero || b.IsZero ? Zero
            : a.terms.Length < b.terms.Length ? b.Times(a.terms)
            : a.Times(b.terms);
    }

    public static Poly Sum(IEnumerable<Term> terms)
    {
        var sum = new List<Term>();
        foreach (var term in terms.OrderByDescending(term => term.Monomial, Comparer<Monomial>.Create(Monomial.Compare)))
        {
            if (sum.Count > 0 && Monomial.Compare(sum[^1].Monomial, term.Monomial) == 0)
            {
                sum[^1] = term with { Coefficient = sum[^1].Coefficient + term.Coefficient };
            }
            else
            {
                sum.Add(term);
            }
        }

        WorkLimit.Spend(sum.Count);
        return new([.. sum.Where(term => !term.Coefficient.IsZero)]);
    }

    public Poly Times(Monomial monomial, Rational coefficient)
    {
        if (coefficient.IsZero || (coefficient.IsOne && monomial.IsOne))
        {
            return coefficient.IsZero ? Zero : this;
        }

        WorkLimit.Spend(terms.Length);
        var product = new Term[terms.Length];
        for (var index = 0; index < terms.Length; index++)
        {
            product[index] = new(terms[index].Monomial * monomial, terms[index].Coefficient * coefficient);
        }

        return new(product);
    }

    public Poly Over(Monomial monomial) => Times(default(Monomial) / monomial, 1);

    public Poly Pow(int power) =>
        power == 0 ? One
        : power == 1 ? this
        : Pow(power / 2) is var half && power % 2 == 0 ? half * half
        : half * half * this;

    /// <summary>The quotient if the division leaves nothing over, else null.</summary>
    public Poly? DivideExactly(Poly divisor)
    {
        if (IsZero || divisor.AsRational is not null)
        {
            return this * (1 / divisor.terms[0].Coefficient);
        }

        var floor = CommonMonomial / divisor.CommonMonomial;
        var (rest, quotient) = (this, new List<Term>());
        while (!rest.IsZero)
        {
            var next = new Term(
                rest.terms[0].Monomial / divisor.terms[0].Monomial,
                rest.terms[0].Coefficient / divisor.terms[0].Coefficient
            );
            if (
                quotient.Count > 5 * MaxDegree
                || (next.Monomial / floor).Factors.Any(factor => factor.Power.Sign < 0)
                || next.Monomial.Factors.Any(factor => factor.Power.Sign < 0 && factor.Atom.Kind != AtomKind.Exp)
            )
            {
                return null;
            }

            quotient.Add(next);
            rest += divisor.Times(next.Monomial, -next.Coefficient);
        }

        return new([.. quotient]);
    }

    public bool Any(Func<Factor, bool> test)
    {
        foreach (var term in terms)
        {
            foreach (var factor in term.Monomial.Span)
            {
                if (test(factor))
                {
                    return true;
                }
            }
        }

        return false;
    }

    public bool Has(Symbol letter) => Any(factor => factor.Atom.Has(letter));

    /// <summary>Whether the letter appears only to whole powers, and inside no function.</summary>
    public bool IsPolynomialIn(Symbol letter) =>
        !Any(f => f.Atom.Has(letter) && (f.Atom.Kind != AtomKind.Letter || !f.Power.IsInteger));

    public Rational Degree(Atom atom) => Fold((Rational)0, (most, term) => Rational.Max(most, term.Monomial.PowerOf(atom)));

    /// <summary>The largest number of which every power of the atom is a multiple.</summary>
    public Rational Step(Atom atom) => Fold((Rational)0, (gcd, term) => Rational.Gcd(gcd, term.Monomial.PowerOf(atom)));

    /// <summary>The coefficients, lowest first, of this as a polynomial in the atom.</summary>
    public Poly[] Coefficients(Atom atom) => Coefficients(atom, 1);

    /// <summary>The coefficients, lowest first, of this as a polynomial in atom^step.</summary>
    public Poly[] Coefficients(Atom atom, Rational step)
    {
        var groups = terms.ToLookup(term =>
            (term.Monomial.PowerOf(atom) / step).AsInt is >= 0 and <= MaxDegree and var power
                ? power
                : throw new TooLargeException()
        );
        var count = IsZero ? 0 : groups.Max(group => group.Key) + 1;
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(power => new Poly([
                    .. groups[power].Select(term => power == 0 ? term : term with { Monomial = term.Monomial.Without(atom) }),
                ])),
        ];
    }

    public Poly Derivative(Atom atom) =>
        Sum(
            terms.Select(term => new Term(term.Monomial / new Monomial(atom, 1), term.Coefficient * term.Monomial.PowerOf(atom)))
        );

    public bool Equals(Poly? other)
    {
        var same = other?.terms.Length == terms.Length;
        for (var index = 0; same && index < terms.Length; index++)
        {
            same =
                terms[index].Coefficient == other!.terms[index].Coefficient
                && Monomial.Compare(terms[index].Monomial, other.terms[index].Monomial) == 0;
        }

        return same;
    }

    public override bool Equals(object? obj) => Equals(obj as Poly);

    public override int GetHashCode() => HashCode.Combine(terms.Length, IsZero ? 0 : terms[0].Coefficient);

    // LINQ over structs cannot be precompiled, and compiling it would slow the start of every command.
    private T Fold<T>(T seed, Func<T, Term, T> step)
    {
        foreach (var term in terms)
        {
            seed = step(seed, term);
        }

        return seed;
    }

    private Poly Times(ReadOnlySpan<Term> others) =>
        others.Length == 1
            ? Times(others[0].Monomial, others[0].Coefficient)
            : Times(others[..(others.Length / 2)]) + Times(others[(others.Length / 2)..]);
}
