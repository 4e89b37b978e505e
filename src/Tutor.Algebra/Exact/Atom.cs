using System.Numerics;

namespace Tutor.Algebra.Exact;

/// <summary>In the order that factors are written.</summary>
public enum AtomKind
{
    /// <summary>A prime, which only ever has a power between 0 and 1.</summary>
    Prime,

    /// <summary>A real root of a polynomial that has no simple closed form.</summary>
    Algebraic,
    Pi,
    Imaginary,
    Letter,

    /// <summary>Any other value under a root, with a power between 0 and 1.</summary>
    Radicand,

    /// <summary>exp(Argument). Rational multiples of the argument are powers of the one atom.</summary>
    Exp,
    Function,

    /// <summary>Argument^Exponent, for a base that may be negative.</summary>
    Power,
}

/// <summary>Something that polynomial arithmetic treats as a variable.</summary>
public sealed class Atom : IEquatable<Atom>
{
    private readonly string key;

    private Atom(AtomKind kind, string name, Ratio? argument = null, Ratio? exponent = null)
    {
        (Kind, Name, Argument, Exponent) = (kind, name, argument, exponent);
        key = argument is null ? name : $"{name}({argument.Key};{exponent?.Key})";
    }

    public static Atom Pi { get; } = new(AtomKind.Pi, "pi");

    public static Atom Imaginary { get; } = new(AtomKind.Imaginary, "i");

    public AtomKind Kind { get; }

    public string Name { get; }

    public Ratio? Argument { get; }

    public Ratio? Exponent { get; }

    public Symbol? Letter { get; private init; }

    /// <summary>A prime's value, or an algebraic number to at least 300 bits.</summary>
    internal Rational Value { get; private init; }

    /// <summary>The coefficients, lowest first, of the polynomial that an algebraic number is a root of.</summary>
    internal BigInteger[] Equation { get; private init; } = [];

    internal string Key => key;

    public bool IsConstant => Letter is null && Argument?.IsConstant != false && Exponent?.IsConstant != false;

    public static Atom Of(Symbol letter) => new(AtomKind.Letter, letter.Name) { Letter = letter };

    public bool Has(Symbol letter) =>
        Letter?.Name == letter.Name || Argument?.Has(letter) == true || Exponent?.Has(letter) == true;

    public bool Equals(Atom? other) => other is not null && Compare(this, other) == 0;

    public override bool Equals(object? obj) => Equals(obj as Atom);

    public override int GetHashCode() => key.GetHashCode();

    internal static int Compare(Atom a, Atom b) =>
        ReferenceEquals(a, b) ? 0
        : a.Kind != b.Kind ? a.Kind - b.Kind
        : string.CompareOrdinal(a.key, b.key);

    internal static Atom Prime(BigInteger prime) => new(AtomKind.Prime, prime.ToString()) { Value = prime };

    internal static Atom Algebraic(BigInteger[] equation, Rational value) =>
        new(AtomKind.Algebraic, $"{string.Join(',', equation)}@{value.ToDouble():R}") { Value = value, Equation = equation };

    internal static Atom Radicand(Ratio value) => new(AtomKind.Radicand, "root", value);

    internal static Atom Exp(Ratio argument) => new(AtomKind.Exp, "exp", argument);

    internal static Atom Function(string name, Ratio argument) => new(AtomKind.Function, name, argument);

    internal static Atom Power(Ratio @base, Ratio exponent) => new(AtomKind.Power, "power", @base, exponent);
}
