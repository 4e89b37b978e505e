using Tutor.Rendering.Tests.Support;

namespace Tutor.Rendering.Tests;

public sealed class TerminalRendererTests
{
    [Fact]
    public Task Markdown_Layout()
    {
        var texts = SamplePapers
            .Midterm()
            .Questions.Select(question =>
                TerminalRenderer.Markdown(
                    string.Join(
                        "\n\n",
                        [
                            $"## {question.Text.Title}",
                            question.Text.Statement,
                            .. question.Solution!.Parts.Select(part => part.Working),
                        ]
                    ),
                    question.Solution.Figures,
                    width: 60
                )
            )
            .ToList();

        Assert.All(texts.SelectMany(text => text.Split('\n')), line => Assert.InRange(line.Length, 0, 60));
        return Verify(string.Join("\n\n", texts), Snapshot.Settings);
    }

    [Theory]
    [InlineData(@"\frac{dx}{dt}=rx\left(1-\frac{x}{K}\right)", "dx/dt = rx(1 − x/K)")]
    [InlineData(@"\frac{a+b}{2c}", "(a + b)/(2c)")]
    [InlineData(@"\frac{1}{2}x", "(1/2)x")]
    [InlineData(@"\frac{1}{2}\,x", "(1/2) x")]
    [InlineData(@"2\frac{1}{3}", "2(1/3)")]
    [InlineData(@"\frac{1}{2}\frac{a}{b}", "(1/2)(a/b)")]
    [InlineData(@"\frac{\frac{1}{2}}{\frac{3}{4}}", "(1/2)/(3/4)")]
    [InlineData(@"\frac{1}{(x+1)(x+2)}", "1/((x + 1)(x + 2))")]
    [InlineData(@"\frac{1}{(x+1)^2}", "1/(x + 1)²")]
    [InlineData(@"\frac{a}{dc}", "a/(dc)")]
    [InlineData(@"\frac{d^2x}{dt^2} + \frac{\partial f}{\partial y}", "d²x/dt² + ∂f/∂y")]
    [InlineData(@"\frac{d}{dt}\left(x^2\right)", "(d/dt)(x²)")]
    [InlineData(@"e^{\frac{t+1}{2}} + \frac{e^t}{2}", "e^((t+1)/2) + (e^t)/2")]
    [InlineData(@"\frac{264\,000}{12\,500}", "264 000/12 500")]
    [InlineData(@"\frac{1}{2^t}", "1/(2^t)")]
    [InlineData(@"{\frac{a}{b}}^2", "(a/b)²")]
    [InlineData(@"x^{\frac{1}{2}} e^{-2t} e^t y", "x^(1/2)e^(−2t)e^t y")]
    [InlineData(@"\sqrt{2}x + \sqrt{x+1} + \sqrt[3]{8}", "√2 x + √(x + 1) + ³√8")]
    [InlineData(@"2\sqrt[3]{x}", "2 ³√x")]
    [InlineData(@"x_{n+1} = x_n^2 - N^* + S_\infty", "xₙ₊₁ = xₙ² − N* + S_∞")]
    [InlineData(@"-x - (-1) = -\lambda", "−x − (−1) = −λ")]
    [InlineData(@"2\sin t\cos(2t) + \ln\left|x\right|", "2 sin t cos(2t) + ln|x|")]
    [InlineData(@"\sin{x}y", "sin xy")]
    [InlineData(@"\lim_{t\to\infty} N", "lim_(t→∞) N")]
    [InlineData(@"\dot x \ge 0 \text{ for all } x \in \mathbb{R}", "x\u0307 ≥ 0 for all x ∈ ℝ")]
    [InlineData(@"\begin{pmatrix} 1 & -2 \\ 3 & 4 \end{pmatrix}", "[1, −2; 3, 4]")]
    [InlineData(@"\begin{aligned} a &= b \\ &= c \\ d &= e \end{aligned}", "a = b = c; d = e")]
    [InlineData(@"1{,}500\,000 \times 10^{-3}\%", "1,500 000 × 10⁻³%")]
    [InlineData(@"\frac{1", "1/()")]
    public void Formula_KeepsItsMeaning(string latex, string text) => Assert.Equal(text, TerminalRenderer.Formula(latex));

    [Fact]
    public void ControlCharacters_AreRemoved()
    {
        const string Hostile = "a\u001B[2Jb\u0007\u009B\u202Ec";

        var text =
            TerminalRenderer.Markdown($"{Hostile} &#27; ${Hostile}$ `{Hostile}`\n\n```\n{Hostile}\n```\n$${Hostile}$$")
            + TerminalRenderer.Formula(Hostile)
            + TerminalRenderer.Line(Hostile);

        Assert.DoesNotContain(text, character => character == '\u202E' || (char.IsControl(character) && character != '\n'));
        Assert.StartsWith("a[2Jbc", text);
    }
}
