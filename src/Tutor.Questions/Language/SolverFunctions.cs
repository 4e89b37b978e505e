using Tutor.Dynamics.Equations;
using Tutor.Dynamics.Linear;
using Tutor.Dynamics.Populations;
using Tutor.Dynamics.Solutions;
using Tutor.Dynamics.Stability;

namespace Tutor.Questions.Language;

internal static class SolverFunctions
{
    public static IEnumerable<Function> All =>
        [
            new("ode(rates, variables)", a => Model.From(new Call("ode", a[0], a[1])).Expr),
            new("recurrence(rules, variables)", a => Model.From(new Call("recurrence", a[0], a[1])).Expr),
            new("nonnegative(points)", a => Equilibria.WithSign(a.List(0), 0, a.Working)),
            new("positive(points)", a => Equilibria.WithSign(a.List(0), 1, a.Working)),
            new("leslie(births, survivals)", a => AgeStructure.Leslie(a.List(0).Children, a.List(1).Children, a.Working)),
            .. Restyled().Select(function => function with { Restyles = true }),
        ];

    private static Function[] Restyled() =>
        [
            new("charpoly(A, lambda)", a => Eigen.CharacteristicPolynomial(a.Matrix(0), a.Letter(1), a.Working)),
            new("eigenvalues(A)", a => new ListExpr(Eigen.Values(a.Matrix(0), a.Working), ListStyle.Set)),
            new("eigenvector(A, value)", a =>
                Eigen.Vector(a.Matrix(0), a[0].IsApproximate ? Values.Approximate(a[1]) : a[1], a.Working)
            ),
            new("expm(A, t?)", a => MatrixExponential.Of(a.Matrix(0), a.Optional(1) ?? 1, a.Working)),
            new("equilibria(m)", a => Equilibria.Of(a.Model(0), a.Working)),
            new("jacobian(m, point?)", a => Linearisation.Jacobian(a.Model(0), a.Optional(1), a.Working)),
            new("classify(m or A, point?)", a => new Word(
                a.Optional(1) is { } point ? Classifier.OfPoint(a.Model(0), point, a.Working)
                : Model.Is(a[0]) ? throw new MathException("Say which equilibrium to classify: classify(m, point).")
                : Classifier.OfMatrix(a[0], a.Working)
            )),
            new("isocline(f, slope)", a => Equilibria.Isocline(a[0], a[1], a.Working)),
            new("nullclines(m)", a => Equilibria.Nullclines(a.Model(0), a.Working)),
            new("divergence(m, weight?)", a => Liapunov.Divergence(a.Model(0), a.Optional(1) ?? 1, a.Working)),
            new("first_integral(m)", a => FirstIntegrals.Of(a.Model(0), a.Working)),
            new("along(V, m)", a => Liapunov.Along(a[0], a.Model(1), a.Working)),
            new("definiteness(V, variables)", a => new Word(Definiteness.Name(a[0], Model.Letters(a[1]), a.Working))),
            new("liapunov(m)", a => Liapunov.Construct(a.Model(0), a.Working)),
            new("solution(m, start)", a => ClosedForms.Of(a.Model(0), a[1], a.Working)),
            new("general_solution(m)", a => MatrixExponential.GeneralSolution(a.Model(0), a.Working)),
            new("state(m, start, T)", a => Flow.State(a.Model(0), a[1], a[2], a.Working)),
            new("time_when(m, start, condition)", a => Flow.TimeWhen(a.Model(0), a[1], a[2], a.Working)),
            new("period(m, start)", a => Flow.Period(a.Model(0), a[1], a.Working)),
            new("cycles(m, period)", a => Cycles.Of(a.Model(0), a.Whole(1, 1, 6), a.Working)),
            new("fit_exponential(times, sizes)", a => Fitting.Exponential(a.List(0).Children, a.List(1).Children, a.Working)),
            new("fit_logistic(times, sizes)", a => Fitting.Logistic(a.List(0).Children, a.List(1).Children, a.Working)),
            new("growth_rate(L)", a => AgeStructure.GrowthRate(a.Matrix(0), a.Working)),
            new("stable_ages(L)", a => AgeStructure.StableAges(a.Matrix(0), a.Working)),
            new("reproduction_number(F, V)", a => Epidemics.ReproductionNumber(a.Matrix(0), a.Matrix(1), a.Working)),
            new("final_size(S0, I0, rho)", a => Epidemics.FinalSize(a[0], a[1], a[2], a.Working)),
        ];
}
