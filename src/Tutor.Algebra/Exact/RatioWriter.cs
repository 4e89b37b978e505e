namespace Tutor.Algebra.Exact;

/// <summary>Writes a normal form out as a textbook would: falling powers, one root, one exponential, one logarithm.</summary>
internal static class RatioWriter
{
    public static Expr Write(Ratio ratio)
    {
        if (ratio.AsRational is { } value)
        {
            return value;
        }

        if (ratio.IsConstant && IsInexact(ratio))
        {
            var ball = ratio.Evaluate();
            return ratio.IsComplex ? Values.From(ball.Centre) : new Approx(ball.Value);
        }

        if (ratio.Bottom.IsOne)
        {
            return Write(ratio.Top);
        }

        // Exponentials are scaled so that they decay, as in K/(1 + 9e^(-t)).
        var shift =
            ratio.Top.Terms.Count == 1 && ratio.Bottom.Terms.Count > 1
                ? ratio.Top.CommonMonomial.Where(f => f.Atom.Kind == AtomKind.Exp)
                : default;
        var (top, bottom) = (ratio.Top.Over(shift), ratio.Bottom.Over(shift));
        var scale = (Rational)top.Content.Denominator * (top.Content.Sign < 0 && HasBothSigns(bottom) ? -1 : 1);
        (top, bottom) = (top * scale, bottom * scale);
        return top.Terms.All(term => term.Coefficient.Sign < 0) ? -(Write(-top) / Write(bottom)) : Write(top) / Write(bottom);
    }

    public static Expr Write(Poly poly)
    {
        var groups = poly.Terms.GroupBy(term =>
            PrimeLog(term) is { } log ? new Ratio(new Poly(term.Monomial.Without(log), 1), Poly.One).Key : null
        );
        var terms = groups
            .SelectMany(group => group.Key is null ? [.. group] : JoinLogs([.. group]))
            .Order(Comparer<Term>.Create(Compare))
            .ToList();
        if (terms is [{ Coefficient.Sign: < 0 }, { Coefficient.Sign: > 0 }] && poly.Any(factor => !factor.Atom.IsConstant))
        {
            terms.Reverse();
        }

        return Shape.Add(terms.Select(Write));
    }

    private static bool HasBothSigns(Poly poly) => poly.Terms.DistinctBy(term => term.Coefficient.Sign).Count() > 1;

    private static bool IsInexact(Ratio ratio) =>
        ratio.Any(f => f.Atom.Kind == AtomKind.Algebraic || (f.Atom.Argument is { } inner && IsInexact(inner)));

    private static Atom? PrimeLog(Term term) =>
        term.Monomial.Factors.Where(f => f.Atom is { Name: "ln", Argument.AsRational.Sign: > 0 }).ToList()
            is [{ Power.IsOne: true } log]
            ? log.Atom
            : null;

    /// <summary>Joins like terms such as t ln 2 − t ln 3, unless the number under the logarithm would be unwieldy.</summary>
    private static List<Term> JoinLogs(List<Term> terms)
    {
        var scale = terms.Aggregate((Rational)0, (gcd, term) => Rational.Gcd(gcd, term.Coefficient));
        var parts = terms
            .Select(term => (Prime: PrimeLog(term)!.Argument!.AsRational!.Value, Power: term.Coefficient / scale))
            .ToList();
        if (parts.Sum(part => Math.Abs(part.Power.ToDouble()) * Math.Log10(part.Prime.ToDouble())) > 14)
        {
            return terms;
        }

        var inner = parts.Aggregate((Rational)1, (product, part) => product * part.Prime.Pow(part.Power.AsInt!.Value));
        var log = new Monomial(Atom.Function("ln", inner < 1 ? 1 / inner : inner), 1);
        return [new(terms[0].Monomial.Without(PrimeLog(terms[0])!) * log, inner < 1 ? -scale : scale)];
    }

    private static int Compare(Term a, Term b)
    {
        static (bool, bool, Rational, Rational, bool) Rank(Monomial monomial) =>
            (
                monomial.Factors.Any(f => f.Atom.Kind == AtomKind.Imaginary),
                monomial.Factors.Any(f => f.Atom.Kind > AtomKind.Letter),
                -Degree(monomial, IsVariable),
                -Degree(monomial, atom => atom.Kind == AtomKind.Letter),
                !monomial.IsOne
            );
        var order = Rank(a.Monomial).CompareTo(Rank(b.Monomial));
        order =
            order != 0
                ? order
                : Monomial.Compare(b.Monomial.Where(f => IsVariable(f.Atom)), a.Monomial.Where(f => IsVariable(f.Atom)));
        return order != 0 ? order : Monomial.Compare(b.Monomial, a.Monomial);
    }

    private static Rational Degree(Monomial monomial, Func<Atom, bool> counts) =>
        monomial.Factors.Where(factor => counts(factor.Atom)).Aggregate((Rational)0, (sum, factor) => sum + factor.Power);

    private static bool IsVariable(Atom atom) =>
        atom.Kind == AtomKind.Letter && atom.Name is "lambda" or [>= 't'] or "N" or "S" or "I";

    /// <summary>Greek letters, then other parameters, then variables, as in βSI and rN.</summary>
    private static int Place(Atom atom) =>
        atom.Kind switch
        {
            AtomKind.Letter => IsVariable(atom) ? (atom.Name == "I" ? 5 : 4)
            : Greek.IsName(atom.Name) ? 1
            : char.IsLower(atom.Name[0]) ? 2
            : 3,
            < AtomKind.Letter => 0,
            _ => 6,
        };

    private static Expr Write(Term term)
    {
        // After a fraction, i cannot be taken to be under a root sign.
        if (!term.Coefficient.IsInteger && !term.Monomial.PowerOf(Atom.Imaginary).IsZero)
        {
            return Write(term with { Monomial = term.Monomial.Without(Atom.Imaginary) }) * Constant.I;
        }

        var factors = term.Monomial.Factors.ToLookup(factor =>
            factor.Atom.Kind switch
            {
                AtomKind.Prime => 0,
                < AtomKind.Exp => 1,
                AtomKind.Exp => 2,
                _ => 3,
            }
        );
        var surds = factors[0]
            .GroupBy(factor => factor.Power)
            .Select(group => Raise(group.Aggregate((Rational)1, (product, factor) => product * factor.Atom.Value), group.Key));
        var exponent = Ratio.Sum(factors[2].Select(factor => factor.Power * factor.Atom.Argument!));
        var top = Shape.Multiply([
            new Number(term.Coefficient.Numerator),
            .. surds,
            .. factors[1].OrderBy(factor => Place(factor.Atom)).Select(Write),
            exponent.IsZero ? 1 : Exponential(exponent),
            .. factors[3].Select(Write),
        ]);
        return top / new Number(term.Coefficient.Denominator);
    }

    /// <summary>exp(n ln 2) is 2^n, but a rate such as ln(3)/5 stays in the exponent.</summary>
    private static Expr Exponential(Ratio exponent)
    {
        var written = Write(exponent);
        return written.Nodes().OfType<Call>().ToList() is [{ Name: "ln" } log]
            && exponent / Ratio.From(log) is var power
            && !power.Any(factor => factor.Atom.Name == "ln")
            && (!log.IsConstant || !power.Has(Symbol.Time))
                ? new Power(log.Argument, Write(power))
            : written is Number { Value.IsOne: true } ? Constant.E
            : new Call("exp", written);
    }

    private static Expr Write(Factor factor) => Raise(Write(factor.Atom), factor.Power);

    private static Expr Write(Atom atom) =>
        atom.Kind switch
        {
            AtomKind.Algebraic => new Approx(atom.Value.ToDouble()),
            AtomKind.Pi => Constant.Pi,
            AtomKind.Imaginary => Constant.I,
            AtomKind.Letter => atom.Letter!,
            AtomKind.Radicand => Write(atom.Argument!),
            AtomKind.Power => new Power(Write(atom.Argument!), Write(atom.Exponent!)),
            _ => new Call(atom.Name, Write(atom.Argument!)),
        };

    private static Expr Raise(Expr @base, Rational power) =>
        power.IsOne ? @base
        : power == Rational.Of(1, 2) ? new Call("sqrt", @base)
        : new Power(@base, power);
}
