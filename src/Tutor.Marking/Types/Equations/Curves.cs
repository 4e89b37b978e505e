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
        if (
            !other.Any(node => node is Call or Power { Exponent: not Number { Value.IsInteger: true } } && !node.IsConstant)
            && (Ratio)Ratio.From(other).Top / Ratio.From(model).Top is { IsConstant: true, IsZero: false }
        )
        {
            return Overlap.Same;
        }

        var (missing, extra, shared) = (0, 0, 0);
        foreach (var (unknown, fixedValues) in Slices())
        {
            var (ours, theirs) = (Crossings(model, unknown, fixedValues), Crossings(other, unknown, fixedValues));
            if (ours is null || theirs is null)
            {
                continue;
            }

            var scale = fixedValues.Select(value => Math.Abs(Values.Real(value))).Append(0).Max();
            bool Among(double root, List<double> roots) =>
                roots.Exists(near => Math.Abs(near - root) <= slack * (Math.Abs(root) + (slack > 1e-9 ? scale : 0)));
            shared += ours.Count(root => Among(root, theirs));
            missing += ours.Exists(root => !Among(root, theirs)) ? 1 : 0;
            extra += theirs.Exists(root => !Among(root, ours)) ? 1 : 0;
            if (missing > 1 && extra > 1)
            {
                break;
            }
        }

        return (missing > 0, extra > 0) switch
        {
            (false, false) => shared >= Math.Min(3, Letters.Count) ? Overlap.Same : Overlap.Undecided,
            (true, false) when shared > 0 => Overlap.Part,
            (false, true) when shared > 0 => Overlap.More,
            _ => Overlap.Different,
        };
    }

    public IEnumerable<Ball[]> ModelPoints() =>
        Slices()
            .SelectMany(slice =>
                (Crossings(model, slice.Unknown, slice.Fixed) ?? []).Select(root =>
                    Letters
                        .Select(
                            (letter, k) =>
                                letter.Equals(slice.Unknown)
                                    ? Ball.Of(root, 0, 1e-13 * Math.Abs(root))
                                    : Values.Of(slice.Fixed[k])
                        )
                        .ToArray()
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

    /// <summary>Where a curve crosses a line within the domain; null if it lies along the line or crosses too far away to tell.</summary>
    private List<double>? Crossings(Expr curve, Symbol unknown, List<Expr> values)
    {
        var line = curve.Replace(Letters, [.. Letters.Select((letter, k) => letter.Equals(unknown) ? letter : values[k])]);
        var domain = symbols.DomainOf(unknown);
        try
        {
            var plain = !line.Any(node => node is Call or Power { Exponent: not Number { Value.IsInteger: true } })
                ? IntegerPoly.From(Ratio.From(line), unknown)
                : null;
            var roots = (plain?.RealRoots().Select(Ball.From) ?? EquationSolver.Solve(line, unknown).Select(Values.Of)).ToList();
            return plain?.Degree < 0 || roots.Exists(root => !root.IsKnown || root.Scale != 0)
                ? null
                : [.. roots.Select(root => root.Value).Where(domain.Contains)];
        }
        catch (MathException error) when (error is not TooLargeException)
        {
            return error is NotIsolatedException ? null
                : error is UndefinedException ? []
                : Scan(RealCompiler.Compile(line, unknown), domain);
        }
    }

    /// <summary>The sign changes within a moderate distance of the origin, for curves such as sin y = x that cannot be solved in full.</summary>
    private static List<double>? Scan(Func<double, double> function, Domain domain)
    {
        const int Steps = 2000;
        var (low, high) = (Math.Max(domain.Low, -20), Math.Min(domain.High, 20));
        WorkLimit.Spend(Steps);
        var stops = Enumerable.Range(0, Steps + 1).Select(k => low + ((high - low) * k / Steps)).ToList();
        var roots = new List<double>();
        foreach (var (from, to) in stops.Zip(stops.Skip(1)).Where(step => function(step.First) * function(step.Second) < 0))
        {
            roots.AddRange(
                MathNet.Numerics.RootFinding.Bisection.TryFindRoot(function, from, to, 1e-13, 100, out var root) ? [root] : []
            );
        }

        return low < high ? roots : null;
    }
}
