namespace Tutor.Marking.Comparing;

/// <summary>
/// Splits a sum into its rates of growth. Terms that grow differently cannot cancel, so each rate must vanish on its
/// own, and a small term is seen however large the others are.
/// </summary>
/// <param name="unknowns">Letters that stand for constants.</param>
/// <param name="ranges">The values that each of those may take.</param>
internal sealed class Modes(SymbolTable symbols, IReadOnlyList<Symbol> unknowns, Ball[] ranges)
{
    private const int MaxTerms = 60;
    private const int Points = 3;

    /// <summary>Allows for a model answer that came from a numerical method.</summary>
    private static readonly Ball Blur = Ball.Of(1, 0, 1e-8);

    /// <summary>Whether no values in the ranges make the formula zero throughout. False if that cannot be shown.</summary>
    public bool CannotVanish(Expr formula)
    {
        List<Symbol> letters = [.. formula.Symbols().Except(unknowns)];
        bool Varies(Atom atom) => letters.Exists(atom.Has);
        if (Equivalence.TryExact(formula)?.Top is not { Terms.Count: <= MaxTerms } sum)
        {
            return false;
        }

        var atoms = sum.Atoms.FindAll(atom => Varies(atom) && atom.Kind != AtomKind.Letter);
        bool OfPolynomial(Atom atom) => atom.Argument!.Bottom.IsOne && letters.TrueForAll(atom.Argument.Top.IsPolynomialIn);
        if (!atoms.TrueForAll(atom => atom.Kind != AtomKind.Power && OfPolynomial(atom)))
        {
            return false;
        }

        // Roots, logarithms and |x| can hide a power of a letter, but exponentials and waves cannot.
        var byPower = atoms.TrueForAll(atom => atom.Name is "exp" or "sin" or "cos");
        Ball[] Sampled(Ratio value) =>
            BallEvaluator.For(value.ToExpr(), [.. letters, .. unknowns], value.IsComplex) is var function
                ? [.. Samples.Of(letters, symbols).Take(Points).Select(point => Blur * function([.. point, .. ranges]))]
                : [];
        var groups = new List<List<Mode>>();
        foreach (var (monomial, coefficient) in sum.Terms)
        {
            bool Grows(Factor factor) => factor.Atom.Kind == AtomKind.Exp && Varies(factor.Atom);
            var mode = new Mode(
                byPower ? letters.ConvertAll(letter => monomial.PowerOf(Atom.Of(letter))) : [],
                Sampled(Ratio.Sum(monomial.Factors.Where(Grows).Select(factor => factor.Power * factor.Atom.Argument!))),
                Sampled(Ratio.Of(monomial.Where(factor => !Grows(factor)), coefficient))
            );
            var linked = groups.FindAll(group => group.Exists(mode.MayMatch));
            groups.RemoveAll(linked.Contains);
            groups.Add([mode, .. linked.SelectMany(group => group)]);
        }

        return groups.Exists(group =>
            Enumerable
                .Range(0, Points)
                .Any(point =>
                    letters.Count > 0 && group.Aggregate((Ball)0, (total, mode) => total + mode.Amplitude[point]).IsNonZero
                )
        );
    }

    /// <summary>A term as an amplitude times the exponential of an exponent, both at each sample.</summary>
    private sealed record Mode(List<Rational> Powers, Ball[] Exponent, Ball[] Amplitude)
    {
        public bool MayMatch(Mode other) =>
            Powers.SequenceEqual(other.Powers) && !Exponent.Zip(other.Exponent).Any(pair => (pair.First - pair.Second).IsNonZero);
    }
}
