namespace Tutor.Dynamics.Stability;

/// <summary>Reasons about signs near the origin from the terms of lowest weighted degree of a Taylor polynomial.</summary>
/// <param name="order">The degree up to which the polynomial is the function; <see cref="int.MaxValue"/> if it is all of it.</param>
internal sealed class LowestTerms(Ratio series, List<Symbol> variables, int order)
{
    private const int MaxPaths = 4000;

    private readonly List<(int[] Powers, Ratio Coefficient)> terms =
    [
        .. series
            .Top.Terms.GroupBy(term => string.Join(',', variables.Select(variable => term.Monomial.PowerOf(Atom.Of(variable)))))
            .Select(like =>
                (
                    variables
                        .Select(variable =>
                            like.First().Monomial.PowerOf(Atom.Of(variable)).AsInt ?? throw new TooLargeException()
                        )
                        .ToArray(),
                    (Ratio)
                        Poly.Sum(
                            like.Select(term =>
                                term with
                                {
                                    Monomial = term.Monomial.Where(factor => !variables.Exists(factor.Atom.Has)),
                                }
                            )
                        ) / series.Bottom
                )
            ),
    ];

    private bool IsWhole => order == int.MaxValue;

    /// <summary>For each variable, the lowest power it appears to on its own; null if one never does.</summary>
    private int[]? Degrees =>
        variables
            .Select(
                (_, k) =>
                    terms.Where(term => term.Powers.Sum() == term.Powers[k]).Select(term => term.Powers[k]).DefaultIfEmpty().Min()
            )
            .ToArray()
            is var degrees
        && !degrees.Contains(0)
            ? degrees
            : null;

    public SignProfile Profile()
    {
        var found = SignProfile.Unknown;
        foreach (var sign in (int[])[1, -1])
        {
            if (IsDefinite(sign))
            {
                Rational[] lastAxis = [.. variables.Skip(1).Select(_ => (Rational)0), 1];
                return Along(lastAxis, [.. variables.Select(_ => 1)])
                    .Or(new SignProfile(Occurrence.Unknown, Occurrence.Never, Occurrence.Never).Times(sign));
            }

            if (
                IsWhole
                && (
                    terms.TrueForAll(term => IsSquare(term, sign))
                    || (
                        terms.TrueForAll(term => term.Powers.Sum() == 2)
                        && Squares(terms, [.. variables.Select(_ => 2)]).All(s => s.Weight.Sign * sign >= 0)
                    )
                )
            )
            {
                found = (SignProfile.Unknown with { Negative = Occurrence.Never }).Times(sign);
            }
        }

        foreach (var (direction, weights) in Paths().Take(MaxPaths))
        {
            found = found.Or(Along(direction, weights));
            if (found.Name != "undecided")
            {
                break;
            }
        }

        return found;
    }

    /// <summary>The terms that decide the sign when each variable is weighted by its lowest pure power, or null.</summary>
    public List<(int[] Powers, Ratio Coefficient)>? Leading() =>
        Degrees is { } degrees && degrees.Max() <= order && terms.TrueForAll(term => Weight(term.Powers, degrees) >= 1)
            ? terms.FindAll(term => Weight(term.Powers, degrees).IsOne)
            : null;

    private static Rational Weight(int[] powers, int[] degrees) =>
        powers.Zip(degrees).Aggregate((Rational)0, (sum, pair) => sum + Rational.Of(pair.First, pair.Second));

    private static bool IsSquare((int[] Powers, Ratio Coefficient) term, int sign) =>
        term.Coefficient.Sign == sign && term.Powers.All(power => power % 2 == 0);

    private bool IsDefinite(int sign)
    {
        if (Leading() is not { } leading || Degrees is not { } degrees || degrees.Any(degree => degree % 2 == 1))
        {
            return false;
        }

        if (leading.TrueForAll(term => IsSquare(term, sign)))
        {
            return true;
        }

        if (leading.TrueForAll(term => term.Powers.Zip(degrees).All(pair => pair.First % (pair.Second / 2) == 0)))
        {
            return Squares(leading, degrees).All(square => square.Weight.Sign == sign);
        }

        return variables is [var x, var y] && PlanarSigns.Of(Written(leading).Top, x, y)?.Times(sign).IsPositiveDefinite == true;
    }

    public Ratio Written(List<(int[] Powers, Ratio Coefficient)> some) =>
        Ratio.Sum(
            some.Select(term =>
                variables
                    .Zip(term.Powers)
                    .Aggregate(term.Coefficient, (product, pair) => product * Ratio.From(pair.First).Pow(pair.Second))
            )
        );

    /// <summary>
    /// Completes the square in a quadratic form in the variables raised to half their degrees. Along each direction
    /// the form has the sign of the weight.
    /// </summary>
    private static IEnumerable<(Ratio Weight, Ratio[] Direction)> Squares(
        List<(int[] Powers, Ratio Coefficient)> form,
        int[] degrees
    )
    {
        var size = degrees.Length;
        var matrix = new Matrix(size, size, (r, c) =>
            Ratio.Sum(
                form.Where(term => term.Powers[r] > 0 && term.Powers[c] > 0 && (r != c || term.Powers[r] == degrees[r]))
                    .Select(term => term.Coefficient / (r == c ? 1 : 2))
            )
        );
        Ratio Pair(Ratio[] a, Ratio[] b) => Ratio.Sum(a.Zip(matrix * b, (x, y) => x * y));
        var basis = Enumerable
            .Range(0, size)
            .Select(k => Enumerable.Range(0, size).Select(j => j == k ? Ratio.One : 0).ToArray())
            .ToList();
        while (basis.Count > 0)
        {
            var pivot = basis[0];
            basis.RemoveAt(0);
            if (Pair(pivot, pivot).IsZero && basis.Find(other => !Pair(pivot, other).IsZero) is { } partner)
            {
                var scale = (Pair(partner, partner) + (2 * Pair(pivot, partner))).IsZero ? -1 : 1;
                pivot = [.. pivot.Zip(partner, (a, b) => a + (scale * b))];
            }

            var weight = Pair(pivot, pivot);
            basis = weight.IsZero
                ? basis
                : basis.ConvertAll(other => other.Zip(pivot, (a, b) => a - (b * Pair(pivot, other) / weight)).ToArray());
            yield return (weight, pivot);
        }
    }

    /// <summary>Paths x = c·s^w into the origin: the Hessian's own directions, then small whole c and w.</summary>
    private IEnumerable<(Rational[] Direction, int[] Weights)> Paths()
    {
        int[] straight = [.. variables.Select(_ => 1)];
        var directions = Tuples([0, 1, -1, 2, -2])
            .Skip(1)
            .OrderBy(tuple => tuple.Sum(Math.Abs))
            .Select(tuple => tuple.Select(c => (Rational)c).ToArray())
            .ToList();
        var principal = Squares(terms.FindAll(term => term.Powers.Sum() == 2), [.. variables.Select(_ => 2)])
            .Where(square => square.Direction.All(entry => entry.AsRational is not null))
            .Select(square => square.Direction.Select(entry => entry.AsRational!.Value).ToArray())
            .Select(direction => Array.ConvertAll(direction, entry => entry / direction.Aggregate(Rational.Gcd)));
        return directions
            .Take(2 * variables.Count * variables.Count)
            .Concat(principal)
            .Select(direction => (direction, straight))
            .Concat(Tuples([1, 2, 3]).SelectMany(weights => directions.Select(direction => (direction, weights))));
    }

    private IEnumerable<int[]> Tuples(int[] values) =>
        variables
            .Aggregate<Symbol, IEnumerable<int[]>>(
                [
                    [],
                ],
                (tuples, _) => tuples.SelectMany(tuple => values.Select<int, int[]>(value => [.. tuple, value]))
            )
            .Take(MaxPaths);

    private SignProfile Along(Rational[] direction, int[] weights)
    {
        var byDegree = terms
            .GroupBy(term => term.Powers.Zip(weights, (power, weight) => power * weight).Sum())
            .Select(like =>
                (
                    Degree: like.Key,
                    Sum: Ratio.Sum(
                        like.Select(term =>
                            term.Powers.Zip(direction)
                                .Aggregate((Rational)1, (product, pair) => product * pair.Second.Pow(pair.First))
                            * term.Coefficient
                        )
                    )
                )
            )
            .Where(part => !part.Sum.IsZero)
            .OrderBy(part => part.Degree)
            .ToList();
        Occurrence At(double s) => Occurrence.At(direction.Zip(weights, (c, weight) => c.ToDouble() * Math.Pow(s, weight)));
        if (byDegree.Count == 0)
        {
            return IsWhole ? SignProfile.Unknown with { Zero = At(0.1) } : SignProfile.Unknown;
        }

        if (byDegree[0].Sum.Sign is not { } sign || byDegree[0].Degree > (long)order * weights.Min())
        {
            return SignProfile.Unknown;
        }

        // The witness is close enough for the lowest term to outweigh all the others together.
        var near = 0.1;
        double Size(Ratio value) => value.IsConstant ? Math.Abs(value.Evaluate().Value) : 1;
        while (
            near > 1e-30
            && 2 * byDegree.Skip(1).Sum(part => Size(part.Sum) * Math.Pow(near, part.Degree - byDegree[0].Degree))
                > Size(byDegree[0].Sum)
        )
        {
            near /= 10;
        }

        return (SignProfile.Unknown with { Positive = At(near) }).Times(sign);
    }
}
