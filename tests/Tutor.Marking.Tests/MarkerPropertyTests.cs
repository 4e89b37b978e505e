using CsCheck;
using Tutor.Algebra.Exact;
using Tutor.Algebra.Syntax;
using Tutor.Algebra.Trees;

namespace Tutor.Marking.Tests;

public class MarkerPropertyTests
{
    [Fact]
    public void PrintedFormula_AsTextOrLatex_IsMarkedCorrect() => Seeded.Check(Gen.Int, 300, seed =>
        {
            var formula = new RandomFormulas(seed).Next(4);
            var key = Keys.Of("expression", formula) with { Tolerance = Tolerance.Exact };
            Assert.All([formula.ToString(), LatexPrinter.Print(formula)], typed =>
                Assert.Equal(Verdict.Correct, Marker.Mark(key, typed).Verdict)
            );
        });

    [Fact]
    public void RewrittenFormula_IsMarkedCorrect() => Seeded.Check(Gen.Int, 300, seed =>
        {
            var formulas = new RandomFormulas(seed);
            var formula = formulas.Next(4);
            var typed = formulas.Rewrite(formula).ToString();
            Assert.True(Marker.Mark(Keys.Of("expression", formula), typed).Verdict == Verdict.Correct, $"{typed} for {formula}");
        });

    [Fact]
    public void PerturbedFormula_IsMarkedWrong() => Seeded.Check(Gen.Select(Gen.Int, Gen.Int[0, 6]), 300, draw =>
        {
            var formulas = new RandomFormulas(draw.Item1);
            var formula = formulas.Next(4);
            var extra = new Quotient(new Power(RandomFormulas.X, 2), new Power(10, (Rational)draw.Item2));
            var typed = new Sum([formulas.Rewrite(formula), extra]).ToString();
            Assert.True(Marker.Mark(Keys.Of("expression", formula), typed).Verdict == Verdict.Wrong, $"{typed} for {formula}");
        });

    [Fact]
    public void ArbitraryText_NeverThrows_AndAlwaysGetsTheSameVerdict() =>
        Seeded.Check(Gen.String[0, 40], 300, text => Assert.All(Keys.Every, key =>
            {
                var result = Marker.Mark(key, text);
                Assert.DoesNotContain(Marker.BugNotice, result.Feedback);
                Assert.Equal(result, Marker.Mark(key, text));
            }));
}
