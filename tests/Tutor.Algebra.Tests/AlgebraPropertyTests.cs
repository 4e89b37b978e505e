using System.Numerics;
using CsCheck;
using Tutor.Algebra.Calculus;
using Tutor.Algebra.Exact;
using Tutor.Algebra.Numeric;
using Tutor.Algebra.Solving;
using Tutor.Algebra.Syntax;
using Tutor.Algebra.Trees;
using static Tutor.Testing.RandomFormulas;

namespace Tutor.Algebra.Tests;

public class AlgebraPropertyTests
{
    [Fact]
    public void Printing_ThenReading_KeepsTheValue() =>
        ForFormulas(formula => AssertSameValue(formula, Parser.Parse(formula.ToString())));

    [Fact]
    public void Tidying_KeepsTheValue() =>
        ForFormulas(formula => AssertSameValue(formula, Parser.Parse(Shape.Tidy(formula).ToString())));

    [Fact]
    public void Expanding_KeepsTheValue() => ForFormulas(formula => AssertSameValue(formula, Simplifier.Expand(formula)));

    [Fact]
    public void Factoring_KeepsTheValue() => ForFormulas(formula => AssertSameValue(formula, Simplifier.Factor(formula)));

    [Fact]
    public void Derivative_MatchesAFiniteDifference() =>
        ForFormulas(formula =>
        {
            var slope = (At(formula, 0.7 + 1e-6) - At(formula, 0.7 - 1e-6)) / 2e-6;
            Assert.InRange(
                (At(Derivatives.Of(formula, X), 0.7) - slope).Magnitude,
                0,
                1e-5 * (1 + slope.Magnitude + At(formula, 0.7).Magnitude)
            );
        });

    [Fact]
    public void ErrorBound_HoldsTheExactValue() =>
        ForFormulas(formula =>
        {
            var ball = BallEvaluator.For(formula, [X, Y])([0.75, -1.25]);
            var exact = Ratio.From(formula, [X, Y], [Rational.Of(3, 4), Rational.Of(-5, 4)]).Evaluate();
            Assert.False((ball - exact).IsNonZero, formula.ToString());
        });

    [Fact]
    public void Rationals_AgreeWithBigIntegers() =>
        Seeded.Check(Gen.Select(Gen.Long, Gen.Int[1, int.MaxValue], Gen.Int, Gen.Long[1, long.MaxValue]), 300, values =>
        {
            var (a, b, c, d) = (
                (BigInteger)values.Item1,
                (BigInteger)values.Item2,
                (BigInteger)values.Item3,
                (BigInteger)values.Item4
            );
            var sum = Rational.Of(a, b) + (Rational.Of(c, d) * Rational.Of(c, b));
            Assert.Equal(sum.Numerator * b * d, ((a * d) + (c * c)) * sum.Denominator);
            Assert.True(BigInteger.GreatestCommonDivisor(sum.Numerator, sum.Denominator).IsOne);
        });

    [Fact]
    public void Solve_FindsTheRootsAPolynomialWasBuiltFrom() =>
        Seeded.Check(Gen.Select(Gen.Int[-40, 40], Gen.Int[1, 9]).Array[1, 6], 100, fractions =>
        {
            var roots = fractions.Select(pair => Rational.Of(pair.Item1, pair.Item2)).ToList();
            var polynomial = Simplifier.Expand(Shape.Multiply([.. roots.Select(root => X - root), (X * X) + X + 1]));
            Assert.Equal(roots.Distinct().Order().Select(root => (Expr)root), EquationSolver.Solve(polynomial, X));
        });

    [Fact]
    public void SystemSolver_FindsEveryCrossingOfTwoPairsOfLines() => Seeded.Check(Gen.Int[-6, 6].Array[4], 60, c =>
        {
            Expr[] equations =
            [
                Simplifier.Expand((Y - X - c[0]) * (Y - X - c[1])),
                Simplifier.Expand((Y + (2 * X) - c[2]) * (Y + (2 * X) - c[3])),
            ];
            var crossings = c[..2]
                .SelectMany(a => c[2..].Select(b => (Rational.Of(b - a, 3), Rational.Of(b + (2 * a), 3))))
                .Distinct()
                .Order();
            Assert.Equal(
                crossings,
                SystemSolver.Solve(equations, [X, Y]).Select(point => (point[0].AsRational!.Value, point[1].AsRational!.Value))
            );
        });

    private static void ForFormulas(Action<Expr> check) =>
        Seeded.Check(Gen.Int.Select(seed => new RandomFormulas(seed).Next(4)), 300, check);

    private static Complex At(Expr formula, double x) => PlainValue.Of(formula, name => name == "x" ? x : -1.3);

    private static void AssertSameValue(Expr a, Expr b) =>
        Assert.True((At(a, 0.7) - At(b, 0.7)).Magnitude <= 1e-8 * (1 + At(a, 0.7).Magnitude), $"{a} became {b}");
}
