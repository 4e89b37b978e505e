using System.Text;

namespace Tutor.Algebra.Exact;

/// <summary>
/// The normal form used for algebra: one polynomial over another, in lowest terms. A zero normal form proves that
/// an expression is zero wherever it is defined. The converse holds when <see cref="IsCanonical"/> does.
/// </summary>
public sealed class Ratio
{
    private string? key;

    internal Ratio(Poly top, Poly bottom) => (Top, Bottom) = (top, bottom);

    public static Ratio Zero { get; } = new(Poly.Zero, Poly.One);

    public static Ratio One { get; } = new(Poly.One, Poly.One);

    public static Ratio I { get; } = new(Atom.Imaginary, Poly.One);

    public Poly Top { get; }

    public Poly Bottom { get; }

    public bool IsZero => Top.IsZero;

    public Rational? AsRational => Bottom.IsOne ? Top.AsRational : null;

    public bool IsConstant => !Any(static factor => !factor.Atom.IsConstant);

    public bool IsComplex => Any(static factor => factor.Atom.Kind == AtomKind.Imaginary);

    public IEnumerable<Atom> Atoms => Top.Atoms.Union(Bottom.Atoms);

    /// <summary>Whether the atoms on top are of kinds with no hidden identities between them.</summary>
    public bool IsCanonical =>
        !Top.Any(static factor =>
            factor.Atom switch
            {
                { Kind: AtomKind.Prime } prime => !Primes.IsCertain(prime.Value),
                { Kind: AtomKind.Letter or AtomKind.Pi or AtomKind.Imaginary } => false,
                { Kind: AtomKind.Exp, Argument: { } power } => !power.IsCanonical || power.Bottom.Terms.Count > 1,
                { Name: "ln", Argument.AsRational: { } value } => !Primes.IsCertain(value),
                {
                    Name: "ln",
                    Argument:
                    {
                        Bottom.IsOne: true,
                        Top.Terms: [{ Coefficient.IsOne: true, Monomial.Factors: [{ Power.IsOne: true } only] }]
                    }
                } => only.Atom.Kind != AtomKind.Letter,
                _ => true,
            }
        );

    /// <summary>The sign for all values of the letters, or null if it varies or cannot be decided.</summary>
    public int? Sign => Signs.Of(this);

    /// <summary>The sign wherever no letter is zero.</summary>
    public int? UsualSign => Signs.Mostly(this);

    /// <summary>Whether this is plainly not zero for any values of its letters, as 1 + x² and e^x are.</summary>
    public bool IsNeverZero =>
        UsualSign is not (null or 0)
        && Top.Terms.Any(term => term.Monomial.Factors.All(factor => factor.Atom.IsConstant || factor.Atom.Kind == AtomKind.Exp));

    internal string Key => key ??= Bottom.IsOne ? KeyOf(Top) : $"{KeyOf(Top)}:{KeyOf(Bottom)}";

    public static implicit operator Ratio(int value) => (Rational)value;

    public static implicit operator Ratio(Rational value) => new(value, Poly.One);

    public static implicit operator Ratio(Poly value) => Reduction.Of(value, Poly.One);

    public static Ratio operator -(Ratio a) => new(-a.Top, a.Bottom);

    public static Ratio operator -(Ratio a, Ratio b) => a + -b;

    public static Ratio operator +(Ratio a, Ratio b) =>
        a.Bottom.IsOne && b.Bottom.IsOne ? new(a.Top + b.Top, Poly.One)
        : a.IsZero || b.IsZero ? (a.IsZero ? b : a)
        : a.Bottom.Equals(b.Bottom) ? Reduction.Of(a.Top + b.Top, a.Bottom)
        : Reduction.Of((a.Top * b.Bottom) + (b.Top * a.Bottom), a.Bottom * b.Bottom);

    public static Ratio operator *(Ratio a, Ratio b) =>
        a.AsRational is { IsZero: false } scale ? new(b.Top * scale, b.Bottom) : Reduction.Of(a.Top * b.Top, a.Bottom * b.Bottom);

    public static Ratio operator /(Ratio a, Ratio b) =>
        b.AsRational is { } scale ? new(a.Top * (1 / scale), a.Bottom) : Reduction.Of(a.Top * b.Bottom, a.Bottom * b.Top);

    /// <exception cref="UndefinedException">Some part of the expression has no value.</exception>
    public static Ratio From(Expr expr) => Normaliser.Convert(expr, null);

    /// <summary>The expression with values in place of some letters.</summary>
    public static Ratio From(Expr expr, IReadOnlyList<Symbol> letters, IReadOnlyList<Ratio> values) =>
        Normaliser.Convert(expr, letter => letter.IndexIn(letters) is >= 0 and var index ? values[index] : null);

    public static Ratio Of(Atom atom, Rational power) => Of(new Monomial(atom, power), 1);

    public static Ratio Of(Monomial monomial, Rational coefficient)
    {
        var under = monomial.Where(factor => factor.Power.Sign < 0 && factor.Atom.Kind != AtomKind.Exp).Pow(-1);
        return Reduction.Of(new Poly(monomial * under, coefficient), new Poly(under, 1));
    }

    public static Ratio Sum(IEnumerable<Ratio> terms) => terms.Aggregate(Zero, (sum, term) => sum + term);

    public bool Has(Symbol letter) => Top.Has(letter) || Bottom.Has(letter);

    public bool Any(Func<Factor, bool> test) => Top.Any(test) || Bottom.Any(test);

    public bool SameAs(Ratio other) => (this - other).IsZero;

    public Ratio Pow(Rational power) => Powers.Raise(this, power);

    public Ratio Substitute(Symbol letter, Ratio value) =>
        !Has(letter)
            ? this
            : MapAtoms(factor =>
                !factor.Atom.Has(letter) ? null
                : factor.Atom.Kind == AtomKind.Letter ? value.Pow(factor.Power)
                : Normaliser.Rebuild(factor, argument => argument.Substitute(letter, value))
            );

    /// <summary>Replaces each factor for which the rule gives a value.</summary>
    public Ratio MapAtoms(Func<Factor, Ratio?> rule) => Map(Top, rule) / Map(Bottom, rule);

    public Ratio Derivative(Symbol letter)
    {
        if (!Top.IsPolynomialIn(letter) || !Bottom.IsPolynomialIn(letter))
        {
            return From(Derivatives.Of(ToExpr(), letter));
        }

        var atom = Atom.Of(letter);
        return Reduction.Of((Top.Derivative(atom) * Bottom) - (Top * Bottom.Derivative(atom)), Bottom * Bottom);
    }

    /// <summary>The coefficients, lowest first, if this is a polynomial in the letter; otherwise null.</summary>
    public Ratio[]? Coefficients(Symbol letter) =>
        Top.IsPolynomialIn(letter) && !Bottom.Has(letter)
            ? [.. Top.Coefficients(Atom.Of(letter)).Select(coefficient => Reduction.Of(coefficient, Bottom))]
            : null;

    /// <summary>The real and imaginary parts, taking every letter to be real.</summary>
    public (Ratio Re, Ratio Im) Parts()
    {
        var conjugate = IsComplex ? MapAtoms(factor => factor.Atom.Kind == AtomKind.Imaginary ? -I : null) : this;
        return ((this + conjugate) / 2, (this - conjugate) / (2 * I));
    }

    /// <summary>The numerical value of a constant.</summary>
    public Ball Evaluate() => AsRational is { } value ? Ball.From(value) : Estimates.Of(this);

    public Expr ToExpr() => RatioWriter.Write(this);

    public override string ToString() => ToExpr().ToString();

    internal static Ratio Map(Poly poly, Func<Factor, Ratio?> rule) =>
        Sum(
            poly.Terms.Select(term =>
            {
                var (kept, product) = (new List<Factor>(), One);
                foreach (var factor in term.Monomial.Span)
                {
                    if (rule(factor) is { } value)
                    {
                        product *= value;
                    }
                    else
                    {
                        kept.Add(factor);
                    }
                }

                return product * new Poly(new Monomial([.. kept]), term.Coefficient);
            })
        );

    private static string KeyOf(Poly poly)
    {
        var text = new StringBuilder();
        foreach (var term in poly.Span)
        {
            text.Append('+').Append(term.Coefficient.IsOne ? "" : term.Coefficient.ToString());
            foreach (var (atom, power) in term.Monomial.Span)
            {
                text.Append('*').Append(atom.Key).Append(power.IsOne ? "" : $"^{power}");
            }
        }

        WorkLimit.Spend(text.Length / 16);
        return text.Length > 200_000 ? throw new TooLargeException() : text.ToString();
    }
}
