using System.Numerics;
using MathNet.Numerics.LinearAlgebra;
using Tutor.Dynamics.Solutions;
using static Tutor.Dynamics.Checks.Probes;

namespace Tutor.Dynamics.Checks;

/// <summary>Checks a solver result by a route that shares none of its algebra: residuals, finite differences, numerical integration.</summary>
public static class CrossCheck
{
    /// <returns>What is amiss, or null if the result holds up or there is no other route to it.</returns>
    public static string? Disagreement(Call call, Expr result)
    {
        // Letters other than the variables get values, so results in letters are checked too.
        List<Symbol> own =
        [
            .. call.Children.Where(Model.Is).SelectMany(model => Model.From(model).Variables),
            Symbol.Time,
            .. call.Name is "diff" or "integrate" or "solve" or "limit" or "charpoly" or "definiteness"
                ? call.Children[1].Symbols()
                : [],
        ];
        var letters = new ListExpr([call, result]).Symbols().Except(own).ToList();
        List<Expr> values = [.. letters.Select((_, k) => (Expr)Rational.Of(41 + (k * 37 % 89), 53))];
        try
        {
            var (arguments, value) = (call.Replace(letters, values).Children, result.Replace(letters, values));
            return Holds(call.Name, arguments, value, general: letters.Count > 0)
                ? null
                : $"{TextPrinter.Excerpt(result)} is not borne out numerically.";
        }
        catch (MathException)
        {
            return null;
        }
    }

    /// <param name="general">Whether the result was for letters, whose trial values may fall outside the case it covers.</param>
    private static bool Holds(string function, IReadOnlyList<Expr> a, Expr value, bool general) =>
        function switch
        {
            "diff" when a.Count == 2 => Everywhere([(Symbol)a[1]], (at, x) => Close(Slope(a[0], x, 0, at), Real(value, x, at))),
            "integrate" when a.Count == 2 => Everywhere([(Symbol)a[1]], (at, x) =>
                Close(Slope(value, x, 0, at), Real(a[0], x, at))
            ),
            "solve" when a is [Relation { Op: "=" } equation, Symbol x] => value.Children.All(root =>
                Vanishes(equation.Difference, [x], root)
            ),
            "limit" when !general && a[2] == Constant.Infinity && value.IsConstant && !value.Has(Constant.Infinity) =>
                BallEvaluator.For(a[0], [(Symbol)a[1]])([1e12]) is var far
                    && (!far.IsKnown || Math.Abs(far.Value - Values.Real(value)) <= 0.05 * (1 + Math.Abs(far.Value))),
            "det" => Close(Numbers(a[0]).Determinant(), Values.Real(value)),
            "inverse" => Close(Numbers(a[0]).Inverse(), Numbers(value)),
            "eigenvalues" => Numbers(a[0])
                .Evd()
                .EigenValues.All(z =>
                    value.Children.Any(own => (Values.Of(own).Centre - z).Magnitude <= 1e-4 * Numbers(a[0]).FrobeniusNorm())
                ),
            "eigenvector" => CreateVector.DenseOfEnumerable(value.Children.Select(entry => Values.Of(entry).Centre)) is var v
                && ((Numbers(a[0]).Map(entry => new Complex(entry, 0)) * v) - (Values.Of(a[1]).Centre * v)).L2Norm()
                    <= 1e-7 * v.L2Norm() * Numbers(a[0]).FrobeniusNorm(),
            "expm" when a is [_, Symbol t] => 0.5 / (1 + Numbers(a[0]).FrobeniusNorm()) is var time
                && Close(Exponential(Numbers(a[0]) * time), Numbers(value.Replace(t, new Approx(time)))),
            "growth_rate" => Close(Radius(Numbers(a[0])), Values.Real(value)),
            "stable_ages" => CreateMatrix.DenseOfColumns([value.Children.Select(Values.Real)]) is var ages
                && Close(Numbers(a[0]) * ages, Radius(Numbers(a[0])) * ages),
            "reproduction_number" => Close(Radius(Numbers(a[0]) * Numbers(a[1]).Inverse()), Values.Real(value)),
            "classify" when !general => Fits(
                ((Word)value).Text,
                a.Count == 1 ? Numbers(a[0]) : Jacobian(Model.From(a[0]), Flow.Numbers(Model.From(a[0]), a[1])),
                a[0] is Call { Name: "recurrence" }
            ),
            "definiteness" when !general => KeepsSign(((Word)value).Text, a[0], Model.Letters(a[1])),
            "along" => Model.From(a[1]) is var m
                && Everywhere(m.Variables, (at, x) => Close(Rate(a[0], m, at), Real(value, x, at), Scale(a[0], m, at))),
            "final_size" => ReachesFinalSize(a, Values.Real(value)),
            "fit_exponential" or "fit_logistic" => IsBestFit(a[0], a[1], [.. value.Children.Select(Values.Real)]),
            _ => a.Count == 0 || !Model.Is(a[0]) || ModelChecks.Holds(function, Model.From(a[0]), a, value, general),
        };

    private static double Radius(Matrix<double> matrix) => matrix.Evd().EigenValues.Max(z => z.Magnitude);

    private static Matrix<double> Exponential(Matrix<double> small)
    {
        var one = CreateMatrix.DenseIdentity<double>(small.RowCount);
        return Enumerable.Range(1, 20).Reverse().Aggregate(one, (sum, k) => one + (small * sum / k));
    }

    /// <summary>Whether numerical eigenvalues contradict a classification. Borderline ones contradict nothing.</summary>
    private static bool Fits(string kind, Matrix<double> jacobian, bool discrete)
    {
        var (values, margin) = (jacobian.Evd().EigenValues, 1e-4 * (discrete ? 1 : jacobian.FrobeniusNorm() + 1e-3));
        var growth = values.Select(z => discrete ? z.Magnitude - 1 : z.Real).ToList();
        var turns = values.Any(z => Math.Abs(z.Imaginary) > 30 * margin);
        return (
                kind.StartsWith("stable", StringComparison.Ordinal) || kind is "centre" or "semistable"
                    ? growth.Max() < margin
                    : kind == "inconclusive" || growth.Max() > -margin
            )
            && (kind != "saddle" || growth.Min() < margin)
            && !(kind.EndsWith("node", StringComparison.Ordinal) && turns)
            && !(kind.EndsWith("spiral", StringComparison.Ordinal) && growth.Max() - growth.Min() > 30 * margin);
    }

    private static bool KeepsSign(string kind, Expr function, IReadOnlyList<Symbol> variables)
    {
        var (height, sign) = (
            BallEvaluator.For(function, variables),
            kind.StartsWith("positive", StringComparison.Ordinal) ? 1
            : kind.StartsWith("negative", StringComparison.Ordinal) ? -1
            : 0
        );
        return sign == 0
            || Enumerable
                .Range(1, 200)
                .All(k => height([.. variables.Select((_, j) => (Ball)(1e-6 * Math.Sin(k * Math.Sqrt(2 + j))))]).Sign != -sign);
    }

    private static bool ReachesFinalSize(IReadOnlyList<Expr> a, double left)
    {
        var (s, i) = (new Symbol("S"), new Symbol("I"));
        var run = new Integrator(
            Model.Ode([-(s * i / a[2]), (s * i / a[2]) - i], [s, i]),
            [Values.Real(a[0]), Values.Real(a[1])],
            1e-9
        );
        while (run.State[1] > 1e-8 * Math.Min(left, Values.Real(a[1])) && run.Advance(1e9)) { }

        return Values.Real(a[1]) == 0 || Close(run.State[0], left);
    }

    /// <summary>Whether nudging any fitted value makes the sum of squares worse.</summary>
    private static bool IsBestFit(Expr times, Expr sizes, double[] fitted)
    {
        double Misfit(double[] p) =>
            times
                .Children.Zip(sizes.Children)
                .Sum(pair =>
                {
                    var growth = Math.Exp(p[0] * (Values.Real(pair.First) - Values.Real(times.Children[0])));
                    return Math.Pow(
                        (p.Length == 2 ? p[1] * growth : p[1] * p[2] * growth / (p[1] + (p[2] * (growth - 1))))
                            - Values.Real(pair.Second),
                        2
                    );
                });
        return fitted
            .Index()
            .All(pair =>
                ((double[])[0.9999, 1.0001]).All(nudge =>
                    Misfit([.. fitted.Select((v, k) => k == pair.Index ? v * nudge : v)]) >= Misfit(fitted)
                )
            );
    }
}
