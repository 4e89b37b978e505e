namespace Tutor.Marking.Types.Equations;

internal enum Overlap
{
    Same,
    Undecided,
    Part,
    More,
    Different,
}

/// <summary>
/// Compares the zero sets of two formulas on lines parallel to each axis. For polynomials in two letters the lines
/// include one between every pair of turning points, so no branch is too small or too far away to be crossed.
/// </summary>
internal sealed class Curves(Expr model, Expr given, SymbolTable symbols)
{
    private const int Lines = 14;

    public List<Symbol> Letters { get; } = new Sum([model, given]).Symbols();

    /// <param name="slack">How far apart, relatively, two crossings may be and count as one.</param>
    public Overlap Compare(Expr other, double slack = 1e-9)
    {
        if (slack <= 1e-9 && Line(model) is { } wanted && Line(other) is { } line)
        {
            return line.Equals(wanted) ? Overlap.Same : Overlap.Different;
        }

        if (HasSameFactors(other))
        {
            return Overlap.Same;
        }

        var (missing, extra, shared) = (0, 0, 0);
        foreach (var (unknown, fixedValues) in Slices())
        {
            if (On(model, unknown, fixedValues) is not { } ours || On(other, unknown, fixedValues) is not { } theirs)
            {
                continue;
            }

            var scale = fixedValues.Select(value => Math.Abs(Values.Real(value))).Append(0).Max();
            double Allowed(Ball root) => slack * (Math.Abs(root.Value) + (slack > 1e-9 ? scale : 0));
            bool Lacks(Crossings curve, Ball root) =>
                !curve.Roots.Exists(near => Math.Abs(near.Value - root.Value) <= Allowed(root))
                && curve.Misses(Ball.Of(root.Value, 0, root.Error + (slack > 1e-9 ? Allowed(root) : 0)));
            bool Exceeds(Crossings a, Crossings b) =>
                a.Roots.Exists(root => Lacks(b, root))
                || Samples.Of([unknown], symbols).Take(8).Any(place => a.Covers(place) && b.Function(place).IsNonZero);
            shared += ours.Roots.Count(root => !Lacks(theirs, root));
            missing += Exceeds(ours, theirs) ? 1 : 0;
            extra += Exceeds(theirs, ours) ? 1 : 0;
            if (missing > 1 && extra > 1)
            {
                break;
            }
        }

        return (missing > 0, extra > 0) switch
        {
            (false, false) when slack <= 1e-9 && DiffersAsGraph(other) => Overlap.Different,
            (false, false) => shared >= Math.Min(3, Letters.Count) ? Overlap.Same : Overlap.Undecided,
            (true, false) when shared > 0 => Overlap.Part,
            (false, true) when shared > 0 => Overlap.More,
            _ => Overlap.Different,
        };
    }

    public IEnumerable<Ball[]> ModelPoints() =>
        Slices()
            .SelectMany(slice =>
                (On(model, slice.Unknown, slice.Fixed)?.Roots ?? []).Select(root =>
                    Letters.Select((letter, k) => letter.Equals(slice.Unknown) ? root : Values.Of(slice.Fixed[k])).ToArray()
                )
            );

    /// <summary>Lines, each given by the letter that varies along it and a value for every letter.</summary>
    private IEnumerable<(Symbol Unknown, List<Expr> Fixed)> Slices()
    {
        foreach (var index in Enumerable.Range(0, Letters.Count == 1 ? 1 : Lines))
        {
            foreach (var unknown in Letters)
            {
                yield return (
                    unknown,
                    [
                        .. Letters.Select(
                            (letter, k) => (Expr)Samples.Exact(symbols.DomainOf(letter), index < 8 ? index : 3 * index, k)
                        ),
                    ]
                );
            }
        }

        foreach (var (across, along) in Letters is [var x, var y] ? [(x, y), (y, x)] : Array.Empty<(Symbol, Symbol)>())
        {
            var domain = symbols.DomainOf(across);
            List<Rational> cuts =
            [
                .. new[] { model, given }
                    .SelectMany(curve => PlaneCurve.CriticalAbscissas(Ratio.From(curve).Top, across, along) ?? [])
                    .Concat(new[] { domain.Low, domain.High }.Where(double.IsNormal).Select(end => Decimals.From(end)))
                    .Select(cut => cut.IsZero ? cut : Decimals.ToFigures(cut, 14).Value)
                    .Distinct()
                    .Order(),
            ];

            // An odd share of each gap avoids the isolated points that round numbers tend to be.
            foreach (
                var at in cuts.Zip(cuts.Skip(1), (low, high) => low + ((high - low) * Rational.Of(4177, 9973)))
                    .Where(at => domain.Contains(at.ToDouble()))
            )
            {
                yield return (along, [at, at]);
            }
        }
    }

    private Crossings? On(Expr curve, Symbol unknown, List<Expr> values) =>
        Crossings.Of(
            curve.Replace(Letters, [.. Letters.Select((letter, k) => letter.Equals(unknown) ? letter : values[k])]),
            unknown,
            symbols.DomainOf(unknown)
        );

    /// <summary>The one form of an exact straight line in the whole plane, or null for any other curve.</summary>
    private Poly? Line(Expr curve) =>
        !curve.IsApproximate
        && Letters.TrueForAll(letter => symbols.DomainOf(letter) == Domain.Real)
        && !curve.Any(node => node is Call or Power or Constant or Quotient { Bottom.IsConstant: false })
        && Ratio.From(curve).Top is { AsRational: null } poly
        && poly.Terms.All(term => term.Monomial.Factors is [] or [{ Power.IsOne: true }])
            ? poly.Primitive
            : null;

    /// <summary>Formulas with a value everywhere but at poles have the same zeros if they have the same factors.</summary>
    private bool HasSameFactors(Expr other)
    {
        static HashSet<Poly> Factors(Poly poly) =>
            [.. Factoring.Of(poly).Select(part => part.Factor).Where(factor => !((Ratio)factor).IsNeverZero)];
        return !other.Any(node => node is not Call { Name: "tan" or "cot" or "sec" or "csc" } && Equivalence.MayBeUndefined(node))
            && (Ratio.From(other).Top, Ratio.From(model).Top) is ({ IsZero: false } theirs, var ours)
            && (((Ratio)theirs / ours).IsConstant || Factors(theirs).SetEquals(Factors(ours)));
    }

    /// <summary>Both curves as formulas for one letter, where each can be written so.</summary>
    private IEnumerable<(Symbol Letter, Expr Ours, Expr Theirs)> Graphs(Expr other) =>
        from letter in Letters
        let ours = ((Ratio)Ratio.From(model).Top).Coefficients(letter)
        let theirs = ((Ratio)Ratio.From(other).Top).Coefficients(letter)
        where ours?.Length == 2 && theirs?.Length == 2 && !Letters.Exists((ours[1] / theirs[1]).Has)
        select (letter, (-ours[0] / ours[1]).ToExpr(), (-theirs[0] / theirs[1]).ToExpr());

    /// <summary>Comparing the formulas shows a term too small to move a crossing.</summary>
    private bool DiffersAsGraph(Expr other) =>
        Graphs(other)
            .Any(graph =>
                symbols.DomainOf(graph.Letter) == Domain.Real
                && Equivalence.Exactly(graph.Theirs, graph.Ours, symbols) == Likeness.Different
            );
}
