using System.Text.RegularExpressions;

namespace Tutor.Marking.Tests;

public class FeedbackTests
{
    [Theory]
    [InlineData("number", "37", "-37", "wrong sign")]
    [InlineData("number", "37", "370", "off by a factor")]
    [InlineData("number", "37", "74", "off by a constant factor")]
    [InlineData("number", "4032", "3921", "rounded too early")]
    [InlineData("expression", "37*x", "-37x", "wrong sign")]
    [InlineData("expression", "37 - 30*exp(-t)", "37 - 37e^(-t)", "does not satisfy the initial condition")]
    [InlineData("matrix", "[[1, 37], [3, 4]]", "[1 3; 36+1 4]", "transposed")]
    [InlineData("set", "[[0, 0], [37, 2]]", "(0, 0)", "point is missing")]
    [InlineData("equation", "x^2 + y^2 = 37/9", "y = sqrt(4 + 1/9 - x^2)", "only part")]
    [InlineData("interval", "0 < x < 2", "0 < x <= 2", "end point")]
    public void Slip_IsNamedWithoutTheAnswer(string type, string answer, string given, string advice)
    {
        var feedback = Marker.Mark(Keys.Of(type, answer), given).Feedback;

        Assert.Contains(advice, feedback);
        Assert.DoesNotContain("37", feedback);
    }

    [Fact]
    public void WrongEquilibrium_NamesTheEquationItFails()
    {
        var result = Marker.Mark(
            Keys.Of("set", "[[0, 0], [2, 1]]", "ode([x*(1 - y), y*(x - 2)], [x, y])"),
            "(0, 0), (2, 1), (1, 2)"
        );

        Assert.Equal("Your point (1, 2) does not make dx/dt zero.", result.Feedback);
        Assert.Equal(0.5, result.Credit);
    }

    [Fact]
    public void WrongLiapunovFunction_IsShownAPointWhereItFails()
    {
        var feedback = Marker
            .Mark(Keys.Of("liapunov", "2*x^2 + 3*y^2", "ode([3*y - x^3, -2*x - y^3], [x, y])"), "2x^2 + 3.1y^2")
            .Feedback;

        var point = Regex.Match(feedback, @"positive at \((.+?), (.+?)\)");
        var (x, y) = (double.Parse(point.Groups[1].Value), double.Parse(point.Groups[2].Value));
        Assert.True((4 * x * ((3 * y) - (x * x * x))) + (6.2 * y * ((-2 * x) - (y * y * y))) > 0);
    }

    [Fact]
    public void AmbiguousAnswer_NamesBothReadings()
    {
        var result = Marker.Mark(Keys.Of("expression", "1/(2*x)"), "1/2x");

        Assert.Equal((Verdict.Review, 0), (result.Verdict, result.Credit));
        Assert.Contains("(1/2)*x", result.Feedback);
        Assert.Contains("1/(2*x)", result.Feedback);
    }

    [Theory]
    [InlineData("2x + q", 5, "x, y, t")]
    [InlineData("2(x + 1", 1, "never closed")]
    [InlineData(@"\frac{1}{2} + X", 14, "did you mean x")]
    [InlineData("x2", 0, "x^2")]
    [InlineData("diff(x, x)", 0, "'diff' is not a name")]
    public void UnreadableAnswer_PointsAtThePlaceAndTheCure(string given, int position, string cure)
    {
        var result = Marker.Mark(Keys.Of("expression", "x"), given);

        Assert.Equal((Verdict.Unreadable, position), (result.Verdict, result.Position));
        Assert.Contains(cure, result.Feedback);
    }

    [Fact]
    public void MegabyteOfText_IsRefusedByName() =>
        Assert.Contains("2,000 characters", Marker.Mark(Keys.Of("number", "1"), new string('1', 1 << 20)).Feedback);

    [Fact]
    public void Read_GivesTheSameForRightAndWrongKeys() =>
        Assert.Equal(Marker.Read(Keys.Of("expression", "2*x"), "2x"), Marker.Read(Keys.Of("expression", "y"), "2x"));
}
