using Tutor.Algebra.Syntax;
using Tutor.Algebra.Trees;
using Tutor.Dynamics.Checks;

namespace Tutor.Dynamics.Tests;

public class CrossCheckTests
{
    [Theory]
    [InlineData("equilibria(ode([x*(2 - y), y*(x - 3)], [x, y]))", "[[0, 0], [3, 2]]", "[[0, 0], [2, 3]]")]
    [InlineData("equilibria(ode([x*(2 - y), y*(x - 3)], [x, y]))", "[[0, 0], [3, 2]]", "[[3, 2]]")]
    [InlineData("jacobian(ode([x*y, a*x], [x, y]), [1, 2])", "[[2, 1], [a, 0]]", "[[2, a], [1, 0]]")]
    [InlineData("eigenvalues([[3, -1], [-2, 2]])", "[1, 4]", "[2, 3]")]
    [InlineData("classify([[-1, -2], [2, -1]])", "'stable spiral'", "'stable node'")]
    [InlineData("solution(ode(N*(1 - N/10), N), 1)", "10/(1 + 9*exp(-t))", "10/(1 + 9*exp(t))")]
    [InlineData("time_when(ode(N, N), 1, N = 2)", "ln(2)", "0.7")]
    [InlineData("expm([[0, 1], [0, 0]], t)", "[[1, t], [0, 1]]", "[[1, 0], [t, 1]]")]
    [InlineData("first_integral(ode([y, -x], [x, y]))", "x^2 + y^2", "x^2 - y^2")]
    [InlineData("along(x^2, ode([y, -x], [x, y]))", "2*x*y", "x*y")]
    [InlineData("integrate(x, x)", "x^2/2", "x^2")]
    [InlineData("final_size(990, 10, 250)", "19.612240894", "20")]
    [InlineData("fit_logistic([0, 10, 20], [100, 250, 400])", "[ln(4)/10, 500, 100]", "[ln(4)/10, 510, 100]")]
    public void CrossCheck_PassesTheRightResultAndCatchesAWrongOne(string call, string right, string wrong)
    {
        Assert.Null(CrossCheck.Disagreement((Call)Parser.Parse(call), Parser.Parse(right)));
        Assert.NotNull(CrossCheck.Disagreement((Call)Parser.Parse(call), Parser.Parse(wrong)));
    }
}
