using Tutor.Algebra.Syntax;
using Tutor.Algebra.Trees;

namespace Tutor.Algebra.Tests;

public class SyntaxTests
{
    [Theory]
    [InlineData("1 +", 3, "ends")]
    [InlineData("2x", 1, "Write *")]
    [InlineData("(1 + 2", 6, "')'")]
    [InlineData("a # b", 2, "'#'")]
    [InlineData("\"open", 0, "closing")]
    public void Parse_PointsAtTheFault(string text, int position, string cause)
    {
        var error = Assert.Throws<SyntaxException>(() => Parser.Parse(text));

        Assert.Equal(position, error.Position);
        Assert.Contains(cause, error.Message);
    }

    [Fact]
    public void Parse_RefusesDeepNestingByName() =>
        Assert.Contains("100 levels", Assert.Throws<SyntaxException>(() => Parser.Parse(new string('(', 5000) + "1")).Message);

    [Theory]
    [InlineData("x*(12 - 1*x - -3*y)", "x*(12 - x + 3*y)", "x (12 - x + 3 y)")]
    [InlineData("0.71*N*(1 - N/500)", "0.71*N*(1 - N/500)", @"0.71 N \left(1 - \frac{N}{500}\right)")]
    [InlineData("0*x + y^1 + 0", "y", "y")]
    [InlineData("2*3*x/4", "3*x/2", @"\frac{3 x}{2}")]
    [InlineData("0.2*0.5*S*I", "0.1*S*I", "0.1 S I")]
    [InlineData("x + x", "x + x", "x + x")]
    [InlineData("-1*(a + b)", "-(a + b)", "-(a + b)")]
    [InlineData("N0*exp(-t/100)", "N0*exp(-t/100)", "N_{0} e^{-t/100}")]
    [InlineData("(-2)^n*3^n", "(-2)^n*3^n", @"(-2)^{n} \cdot 3^{n}")]
    [InlineData("sqrt(8)*beta", "2*sqrt(2)*beta", @"2 \sqrt{2} \, \beta")]
    [InlineData("ln(2)*t", "ln(2)*t", @"\ln(2) t")]
    [InlineData("125000 + 1e-8*x", "125000 + 0.00000001*x", @"125\,000 + 10^{-8} x")]
    [InlineData("0 < r <= 2", "0 < r <= 2", @"0 < r \le 2")]
    [InlineData("[[1, 2], [3, 4]]", "[[1, 2], [3, 4]]", @"\begin{pmatrix} 1 & 2 \\ 3 & 4 \end{pmatrix}")]
    public void Tidy_KeepsTheAuthorsShape(string written, string text, string latex)
    {
        var tidy = Shape.Tidy(Parser.Parse(written));

        Assert.Equal(text, tidy.ToString());
        Assert.Equal(latex, LatexPrinter.Print(tidy));
    }

    [Fact]
    public void Word_WithBothKindsOfQuote_ReadsBack()
    {
        var word = new Word("it's \"odd\"");

        Assert.Equal(word, Parser.Parse(word.ToString()));
    }

    [Fact]
    public void Word_InLatex_StaysText() =>
        Assert.Equal(@"\text{50\% \textbackslash{}x\_1}", LatexPrinter.Print(new Word(@"50% \x_1")));
}
