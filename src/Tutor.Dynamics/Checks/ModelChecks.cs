using MathNet.Numerics.LinearAlgebra;
using Tutor.Dynamics.Solutions;
using static Tutor.Dynamics.Checks.Probes;

namespace Tutor.Dynamics.Checks;

/// <summary>The cross-checks of functions whose first argument is a model.</summary>
internal static class ModelChecks
{
    public static bool Holds(string function, Model model, IReadOnlyList<Expr> a, Expr value, bool general) =>
        function switch
        {
            "equilibria" => value.Children.All(point => model.Changes.All(change => Vanishes(change, model.Variables, point)))
                && (general || IsComplete(model, value)),
            "jacobian" when a.Count == 2 => Close(Jacobian(model, Flow.Numbers(model, a[1])), Numbers(value)),
            "jacobian" => Everywhere(model.Variables, (at, x) =>
                Close(Jacobian(model, at), Numbers(value.Replace(x, [.. at.Select(v => new Approx(v))])))
            ),
            "divergence" => Everywhere(model.Variables, (at, x) =>
                model.Rules.Select((rule, k) => Slope(a.Count > 1 ? a[1] * rule : rule, x, k, at)).ToList() is var terms
                && Close(terms.Sum(), Real(value, x, at), terms.Sum(Math.Abs))
            ),
            "first_integral" => Everywhere(model.Variables, (at, _) => Close(Rate(value, model, at), 0, Scale(value, model, at))),
            "solution" => Follows(model, a[1], value),
            "general_solution" => Follows(model, value.Replace(Symbol.Time, 0), value),
            "state" when !model.IsDiscrete && !value.IsApproximate => Agrees(
                Flow.NumericalState(model, a[1], Values.Real(a[2])),
                value
            ),
            "time_when"
                when !model.IsDiscrete
                    && !general
                    && Values.Real(value) is > 0 and var time
                    && Integrator.Compile(((Relation)a[2]).Difference, model) is var gap => gap([
                .. Flow.NumericalState(model, a[1], time * 0.9999),
                time * 0.9999,
            ]) * gap([.. Flow.NumericalState(model, a[1], time * 1.0001), time * 1.0001])
                < 0,
            "cycles" => RealCompiler.Compile(model.Rules[0], model.Variables[0]) is var map
                && value.Children.All(cycle =>
                    cycle
                        .Children.Index()
                        .All(step =>
                            Close(
                                map(Values.Real(step.Item)),
                                Values.Real(cycle.Children[(step.Index + 1) % cycle.Children.Length])
                            )
                        )
                ),
            _ => true,
        };

    private static bool Agrees(double[] numerical, Expr value) =>
        numerical.Zip(Model.Entries(value)).All(pair => Close(pair.First, Values.Real(pair.Second), numerical.Max(Math.Abs)));

    /// <summary>Whether a formula keeps to the integrated solution for about one time constant.</summary>
    private static bool Follows(Model model, Expr start, Expr formula)
    {
        var frozen = Model.From(model.Expr.Replace(Symbol.Time, 0));
        var time = Math.Min(50, 0.7 / Jacobian(frozen, Flow.Numbers(model, start)).FrobeniusNorm());
        return Agrees(Flow.NumericalState(model, start, time), formula.Replace(Symbol.Time, new Approx(time)));
    }

    /// <summary>Whether Newton's method, from starts all round the listed points, finds only those.</summary>
    private static bool IsComplete(Model model, Expr listed)
    {
        var known = listed.Children.Select(point => CreateVector.Dense(Flow.Numbers(model, point))).ToList();
        var reach = model.Variables.Select((_, k) => known.Select(point => Math.Abs(point[k])).Append(1).Max()).ToArray();
        var changes = Model.Ode(model.Changes, model.Variables);
        var rates = changes.Rules.Select(rule => RealCompiler.Compile(rule, model.Variables)).ToList();
        for (var trial = 1; trial <= 16; trial++)
        {
            var point = CreateVector.Dense([.. reach.Select((size, k) => 2 * size * Math.Sin(trial * Math.Sqrt(2 + k)))]);
            var step = point;
            for (var round = 0; round < 40 && step.L2Norm() > 1e-11 * reach.Max(); round++)
            {
                point -= step = Jacobian(rates, [.. point])
                    .Solve(CreateVector.Dense([.. rates.Select(rate => rate([.. point]))]));
            }

            // Newton also creeps up to a pole where the formula is 0/0, which is no equilibrium.
            var settled =
                step.L2Norm() <= 1e-11 * reach.Max()
                && point.L2Norm() < 1e6 * reach.Max()
                && rates.TrueForAll(rate => Math.Abs(rate([.. point.Select(v => Math.Round(v, 7))])) < 1e-3);
            if (settled && !known.Exists(other => (other - point).L2Norm() <= 1e-4 * reach.Max()))
            {
                return false;
            }
        }

        return true;
    }
}
