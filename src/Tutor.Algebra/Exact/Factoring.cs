using System.Numerics;

namespace Tutor.Algebra.Exact;

public readonly record struct PolyPower(Poly Factor, int Power);

/// <summary>
/// Factors polynomials over the rationals. The factors are primitive, and their product is the polynomial up to a
/// number. A factor of high degree in every atom may be left unsplit.
/// </summary>
public static class Factoring
{
    private const int MaxDegree = 60;

    public static List<PolyPower> Of(Poly poly) =>
        [.. SquareFreeParts(poly).SelectMany(part => Split(part.Factor).Select(factor => new PolyPower(factor, part.Power)))];

    /// <summary>Whether rates such as 0.2317 and 1.3713 make this a polynomial of hopeless degree in one exponential.</summary>
    internal static bool HasUnrelatedRates(Poly poly) =>
        poly.Any(static factor => factor.Atom.Kind == AtomKind.Exp)
        && poly.Atoms.Exists(atom => atom.Kind == AtomKind.Exp && DegreeInSteps(poly, atom) > MaxDegree);

    /// <summary>Coprime factors, none with a repeated factor of its own.</summary>
    public static List<PolyPower> SquareFreeParts(Poly poly)
    {
        var common = poly.CommonMonomial;
        List<PolyPower> parts =
        [
            .. common.Factors.Select(factor =>
                factor.Atom.Kind != AtomKind.Exp && factor.Power.AsInt is { } power
                    ? new PolyPower(factor.Atom, power)
                    : new PolyPower(new Poly(new Monomial(factor.Atom, factor.Power), 1), 1)
            ),
        ];
        AddSquareFree(poly.Over(common).Primitive, parts);
        return parts;
    }

    private static void AddSquareFree(Poly poly, List<PolyPower> parts)
    {
        if (poly.AsRational is not null)
        {
            return;
        }

        foreach (var atom in poly.Atoms)
        {
            if (PolyGcd.ContentIn(poly, atom) is { AsRational: null } content)
            {
                AddSquareFree(content, parts);
                AddSquareFree(poly.DivideExactly(content)!, parts);
                return;
            }
        }

        var main = LowestAtom(poly);
        var repeated =
            DegreeInSteps(poly, main).IsOne || HasUnrelatedRates(poly)
                ? Poly.One
                : PolyGcd.Of(poly, poly.Derivative(main).Times(new Monomial(main, 1), 1));
        var distinct = poly.DivideExactly(repeated)!;
        for (var power = 1; distinct.AsRational is null; power++)
        {
            var further = PolyGcd.Of(distinct, repeated);
            if (distinct.DivideExactly(further) is { AsRational: null } exact)
            {
                parts.Add(new(exact.Primitive, power));
            }

            (distinct, repeated) = (further, repeated.DivideExactly(further)!);
        }
    }

    private static Atom LowestAtom(Poly poly) => poly.Atoms.MinBy(atom => DegreeInSteps(poly, atom))!;

    private static Rational StepOf(Poly poly, Atom atom) =>
        atom.Kind == AtomKind.Exp ? poly.Step(atom) : Rational.Gcd(poly.Step(atom), 1);

    private static Rational DegreeInSteps(Poly poly, Atom atom) => poly.Degree(atom) / StepOf(poly, atom);

    private static IEnumerable<Poly> Split(Poly poly)
    {
        var main = LowestAtom(poly);
        if (poly.Terms.Count == 1 || DegreeInSteps(poly, main) is var degree && (degree.IsOne || degree > MaxDegree))
        {
            return [poly];
        }

        // With large integers for the other atoms, a factor of what is left carries their coefficients as digits.
        var (packed, packings) = (poly, new Stack<(Atom Atom, Rational Step, BigInteger Radix)>());
        foreach (var atom in poly.Atoms.Where(atom => !atom.Equals(main)))
        {
            var (step, radix) = (StepOf(poly, atom), (64 * PolyGcd.Height(packed) * PolyGcd.Height(poly)) + 1);
            if (DegreeInSteps(poly, atom) * (int)radix.GetBitLength() > 1500)
            {
                return [poly];
            }

            packings.Push((atom, step, radix));
            packed = PolyGcd.Pack(packed, atom, step, radix);
        }

        var mainStep = StepOf(poly, main);
        var whole = IntegerPoly.From(packed.Coefficients(main, mainStep).Select(coefficient => coefficient.AsRational!.Value));
        var lead = packed.Coefficients(main, mainStep)[^1].AsRational!.Value;
        var pieces = whole.SquareFree().Factors();
        if (packings.Count == 0)
        {
            return pieces.Select(piece => piece.ToPoly(main, mainStep));
        }

        foreach (var piece in pieces.Count > 1 ? pieces : [])
        {
            var candidate = packings.Aggregate(piece.ToPoly(main, mainStep) * (lead / piece.Lead), (digits, at) =>
                PolyGcd.Unpack(digits, at.Atom, at.Step, at.Radix)
            );
            if (
                PolyGcd.Of(candidate, poly) is { AsRational: null } factor
                && poly.DivideExactly(factor) is { AsRational: null } other
            )
            {
                return Split(factor).Concat(Split(other.Primitive));
            }
        }

        return [poly];
    }
}
