namespace Tutor.Algebra.Solving;

/// <summary>
/// All real solutions of a system, by splitting into factors and eliminating one unknown at a time.
/// Letters other than the unknowns are taken to have general values.
/// </summary>
public static class SystemSolver
{
    private const int MaxDepth = 40;

    /// <summary>The points at which every expression is defined and zero, sorted.</summary>
    public static List<Ratio[]> Solve(IReadOnlyList<Expr> expressions, IReadOnlyList<Symbol> unknowns)
    {
        List<Symbol> free = [.. unknowns.Select(unknown => new Symbol(unknown.Name))];
        var written = expressions.Select(expr => expr.Replace(unknowns, free)).ToList();
        var ratios = written.ConvertAll(Ratio.From);
        var points = new List<Ratio[]>();
        foreach (
            var solution in new Branch(
                [.. ratios.Select(r => r.Top)],
                [.. ratios.Select(r => r.Bottom).Where(b => !b.IsOne)],
                free,
                0
            ).Solve()
        )
        {
            var point = free.Select(unknown => PolynomialRoots.Simplest(solution[unknown])).ToArray();
            if (
                written.TrueForAll(expr => EquationSolver.IsDefined(expr, free, point))
                && !points.Exists(other => other.Zip(point).All(pair => EquationSolver.IsSame(pair.First, pair.Second)))
            )
            {
                points.Add(point);
            }
        }

        return
        [
            .. points.Order(
                Comparer<Ratio[]>.Create((a, b) => a.Zip(b, EquationSolver.Compare).FirstOrDefault(order => order != 0))
            ),
        ];
    }

    /// <summary>One case: these equations are zero and these guards are not.</summary>
    private sealed record Branch(List<Poly> Equations, List<Poly> Guards, List<Symbol> Unknowns, int Depth)
    {
        public List<Dictionary<Symbol, Ratio>> Solve()
        {
            var equations = Equations.Where(equation => !IsZero(equation)).Distinct().ToList();
            if (Guards.Exists(IsZero) || equations.Exists(equation => !Unknowns.Exists(equation.Has)))
            {
                return [];
            }

            if (equations.Count == 0)
            {
                return Unknowns.Count == 0
                    ?
                    [
                        [],
                    ]
                    : throw new NotIsolatedException();
            }

            var next =
                Depth < MaxDepth ? this with { Equations = equations, Depth = Depth + 1 } : throw new NoClosedFormException();
            return next.ByLinear(constantSlope: true)
                ?? next.ByFactors()
                ?? next.ByLoneUnknown()
                ?? next.ByLinear(constantSlope: false)
                ?? next.ByResultant();
        }

        private static bool IsZero(Poly poly) =>
            poly.IsZero || (poly.AsRational is null && (Ratio)poly is { IsConstant: true, Sign: 0 });

        private List<Dictionary<Symbol, Ratio>>? ByLinear(bool constantSlope)
        {
            foreach (var equation in Equations.OrderBy(equation => equation.Terms.Count))
            {
                foreach (var unknown in Unknowns.Where(u => equation.IsPolynomialIn(u) && equation.Degree(Atom.Of(u)).IsOne))
                {
                    var coefficients = equation.Coefficients(Atom.Of(unknown));
                    var (rest, slope) = (coefficients[0], coefficients[1]);
                    var others = Without(equation);
                    if (!Unknowns.Exists(slope.Has))
                    {
                        return others.Put(unknown, -(Ratio)rest / slope);
                    }

                    if (!constantSlope)
                    {
                        return
                        [
                            .. (others with { Guards = [.. Guards, slope] }).Put(unknown, -(Ratio)rest / slope),
                            .. others.Adding(slope, rest).Solve(),
                        ];
                    }
                }
            }

            return null;
        }

        private List<Dictionary<Symbol, Ratio>>? ByFactors()
        {
            foreach (var equation in Equations)
            {
                var factors = Factoring.Of(equation).Where(part => Unknowns.Exists(part.Factor.Has)).ToList();
                if (factors is not [{ Power: 1 }])
                {
                    return
                    [
                        .. factors
                            .Where(part => part.Factor.Terms is not [{ Monomial.Factors: [{ Atom.Kind: AtomKind.Exp }] }])
                            .Where(part => !Guards.Exists(guard => guard.DivideExactly(part.Factor) is not null))
                            .SelectMany(part => Without(equation).Adding(part.Factor).Solve()),
                    ];
                }
            }

            return null;
        }

        private List<Dictionary<Symbol, Ratio>>? ByLoneUnknown()
        {
            foreach (var unknown in Unknowns)
            {
                var lone = Equations
                    .Where(equation => Unknowns.TrueForAll(other => equation.Has(other) == other.Equals(unknown)))
                    .ToList();
                var polynomials = lone.FindAll(equation => equation.IsPolynomialIn(unknown));
                if (lone.Count == 0)
                {
                    continue;
                }

                var used = polynomials.Count > 0 ? polynomials : [lone[0]];
                var roots =
                    polynomials.Count > 0
                        ? PolynomialRoots.Real(
                            polynomials
                                .Select(equation => Elimination.Trim(((Ratio)equation).Coefficients(unknown)!))
                                .Aggregate(Gcd)
                        )
                        : EquationSolver.Roots(lone[0], unknown);
                return [.. roots.SelectMany(root => (this with { Equations = [.. Equations.Except(used)] }).Put(unknown, root))];
            }

            return null;
        }

        private static Ratio[] Gcd(Ratio[] a, Ratio[] b) => b.Length == 0 ? a : Gcd(b, Elimination.Divide(a, b).Remainder);

        private List<Dictionary<Symbol, Ratio>> ByResultant()
        {
            if (!Equations.TrueForAll(equation => Unknowns.TrueForAll(equation.IsPolynomialIn)))
            {
                throw new NoClosedFormException();
            }

            var present = Unknowns.FindAll(unknown => Equations.Exists(equation => equation.Has(unknown)));
            if (Equations is [var curve])
            {
                // Without a real branch, a curve's only real points are its singular ones.
                return present is [var x, var y] && PlaneCurve.HasRealBranch(curve, x, y) is { } branches
                    ? (branches ? throw new NotIsolatedException() : Adding(curve.Derivative(Atom.Of(y))).Solve())
                    : throw new NoClosedFormException();
            }

            var remaining = Equations;
            foreach (var atom in present.Skip(1).Select(Atom.Of))
            {
                var involved = remaining
                    .Where(equation => !equation.Degree(atom).IsZero)
                    .OrderBy(equation => equation.Degree(atom))
                    .ToList();
                remaining = [.. remaining.Except(involved)];
                foreach (var other in involved.Skip(1))
                {
                    if (
                        PolyGcd.Of(involved[0], other) is var common
                        && !common.Degree(atom).IsZero
                        && Equations.Contains(other)
                        && Equations.Contains(involved[0])
                    )
                    {
                        var rest = Without(other).Without(involved[0]);
                        return
                        [
                            .. rest.Adding(common).Solve(),
                            .. rest.Adding(other.DivideExactly(common)!, involved[0].DivideExactly(common)!).Solve(),
                        ];
                    }

                    remaining.Add(((Ratio)Elimination.Eliminate(involved[0], other, atom)).Top);
                }
            }

            return remaining.Find(equation => !equation.IsZero) is { } single
                ? Adding(single).Solve()
                : throw new NoClosedFormException();
        }

        private Branch Without(Poly equation) =>
            this with
            {
                Equations = Equations.FindAll(other => !ReferenceEquals(other, equation)),
            };

        private Branch Adding(params Poly[] equations) => this with { Equations = [.. equations, .. Equations] };

        private List<Dictionary<Symbol, Ratio>> Put(Symbol unknown, Ratio value)
        {
            Branch next;
            try
            {
                Poly Substituted(Poly poly) => ((Ratio)poly).Substitute(unknown, value).Top;
                next = new(
                    Equations.ConvertAll(Substituted),
                    Guards.ConvertAll(Substituted),
                    Unknowns.FindAll(u => !u.Equals(unknown)),
                    Depth
                );
            }
            catch (UndefinedException)
            {
                return [];
            }

            var solutions = next.Solve();
            foreach (var solution in solutions)
            {
                solution[unknown] = solution.Aggregate(value, (result, known) => result.Substitute(known.Key, known.Value));
            }

            return solutions;
        }
    }
}
