using Tutor.Algebra.Exact;
using Tutor.Algebra.Syntax;
using Tutor.Algebra.Trees;

namespace Tutor.Algebra.Tests;

public class ExactTests
{
    [Theory]
    [InlineData("sqrt(6) - sqrt(2)*sqrt(3)")]
    [InlineData("1/(1 + sqrt(2)) - sqrt(2) + 1")]
    [InlineData("sqrt(3 + 2*sqrt(2)) - 1 - sqrt(2)")]
    [InlineData("ln(50/31) - ln(2) - 2*ln(5) + ln(31)")]
    [InlineData("exp(t*ln(3)/5) - 3^(t/5)")]
    [InlineData("sin(x)^2 + cos(x)^2 - 1")]
    [InlineData("exp(i*pi) + 1")]
    [InlineData("(a^2 - b^2)/(a - b) - a - b")]
    [InlineData("sqrt(x^2) - abs(x)")]
    public void NormalForm_ProvesAnIdentity(string zero) => Assert.True(Normal(zero).IsZero);

    [Theory]
    [InlineData("sqrt(x^2) - x")]
    [InlineData("ln(x^2) - 2*ln(x)")]
    [InlineData("sqrt(x*y) - sqrt(x)*sqrt(y)")]
    public void NormalForm_DoesNotAssumeLettersPositive(string difference) => Assert.False(Normal(difference).IsZero);

    // 665857/470832 is a convergent of √2 from above, and differs from it by 1.6e-12.
    [Theory]
    [InlineData("(sqrt(2) - 665857/470832)^3", -1)]
    [InlineData("sqrt(10^40 + 1) - 10^20", 1)]
    [InlineData("ln(2) - 7/10", -1)]
    public void Sign_IsDecidedDespiteCancellation(string value, int sign) => Assert.Equal(sign, Normal(value).Sign);

    [Theory]
    [InlineData("(x + y - 1)*(x - y)*(x + 2*y + 3)", 3)]
    [InlineData("(x^2 + x + 1)*(x^2 - 2)*(2*x - 3)", 3)]
    [InlineData("(a*x + b)*(x - a)^2", 2)]
    [InlineData("x^2 + y^2 - 1", 1)]
    public void Factoring_FindsEachDistinctFactor(string product, int count) =>
        Assert.Equal(count, Factoring.Of(Normal(product).Top).Count);

    [Fact]
    public void WorkLimit_StopsALargeExpansion() =>
        Assert.Throws<TooLargeException>(() =>
        {
            using var limit = new WorkLimit(1000);
            Normal("(a + b + c + d)^12");
        });

    private static Ratio Normal(string text) =>
        Ratio.From(Parser.Parse(text).Replace(node => node is Symbol letter ? Constant.Named(letter.Name) : null));
}
