using CsCheck;
using Tutor.Algebra.Exact;
using Tutor.Algebra.Trees;
using Tutor.Dynamics.Checks;
using Tutor.Dynamics.Equations;
using Tutor.Dynamics.Solutions;
using Tutor.Dynamics.Stability;
using static Tutor.Testing.RandomFormulas;

namespace Tutor.Dynamics.Tests;

public class SolverPropertyTests
{
    [Fact]
    public void Equilibria_OfQuadraticSystems_AreThoseNewtonFinds() => Seeded.Check(Gen.Int[-4, 4].Array[9], 60, c =>
        {
            var model = Model.Ode(
                [
                    (X * X) + (c[0] * X * Y) + (c[1] * X) + (c[2] * Y) + c[3],
                    (5 * Y * Y) + (c[4] * X * X) + (c[5] * X) + (c[6] * Y) + c[7] + Rational.Of(1, 7),
                ],
                [X, Y]
            );
            Assert.Null(CrossCheck.Disagreement(new Call("equilibria", model.Expr), Equilibria.Of(model)));
        });

    [Fact]
    public void LinearSolutions_FollowTheIntegrator() => Seeded.Check(Gen.Int[-3, 3].Array[7], 80, c =>
        {
            var (model, start) = (
                Model.Ode([(c[0] * X) + (c[1] * Y) + c[6], (c[2] * X) + (c[3] * Y)], [X, Y]),
                new ListExpr([c[4], c[5]])
            );
            var formulas = ClosedForms.Of(model, start, null).Children;
            Assert.All(formulas.Zip(Flow.NumericalState(model, start, 0.6)), pair =>
                Assert.Equal(pair.Second, PlainValue.Of(pair.First, _ => 0.6).Real, 1e-8)
            );
        });

    [Fact]
    public void Definiteness_OfAFormInYAndXSquared_FollowsItsDiscriminant() =>
        Seeded.Check(Gen.Select(Gen.Int[-6, 6], Gen.Int[-3, 9], Gen.Int[-2, 2]), 100, draw =>
        {
            var (b, c, shear) = draw;
            var u = Y + (shear * X);
            var form = (u * u) + (b * u * X * X) + (c * Shape.Raise(X, 4));
            Assert.Equal(
                b * b < 4 * c ? "positive definite"
                    : b * b == 4 * c ? "positive semidefinite"
                    : "indefinite",
                Definiteness.Of(form, [X, Y]).Name
            );
        });
}
