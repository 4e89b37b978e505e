using Tutor.Algebra.Syntax;
using Tutor.Dynamics.Figures;

namespace Tutor.Dynamics.Tests;

public class FigureTests
{
    private const string Rivals = "ode([x*(3 - x - 2*y), y*(2 - x - y)], [x, y])";

    [Fact]
    public void Portrait_MarksEquilibriaByStability_InTheFirstQuadrant()
    {
        var figure = Draw("phase-portrait", ("system", Rivals));

        Assert.Equal((0, 0), (figure.X.Min, figure.Y.Min));
        Assert.Equal([new(0, 2), new(3, 0)], Marks(figure, "stable"));
        Assert.Equal([new(1, 1)], Marks(figure, "saddle"));
        Assert.Equal([new(0, 0)], Marks(figure, "unstable"));
    }

    [Fact]
    public void Portrait_JoinsTheSaddleToBothSinksAndTheSource()
    {
        var ends = Curves(Draw("phase-portrait", ("system", Rivals)), "separatrices")
            .SelectMany(path => new[] { path[0], path[^1] })
            .ToList();

        Assert.All<PlotPoint>([new(0, 0), new(0, 2), new(3, 0)], point =>
            Assert.Contains(ends, end => double.Hypot(end.X - point.X, end.Y - point.Y) < 0.05)
        );
    }

    [Fact]
    public void Portrait_FindsALimitCycle()
    {
        var figure = Draw("phase-portrait", ("system", "ode([x - y - x*(x^2 + y^2), x + y - y*(x^2 + y^2)], [x, y])"));

        Assert.All(Assert.Single(Curves(figure, "limit cycle")), point => Assert.Equal(1, double.Hypot(point.X, point.Y), 0.01));
        Assert.True(figure.X.Max > 1 && figure.Y.Min < -1);
    }

    [Fact]
    public void SlopeField_DrawsElementsOfTheRightSlopeOnAnIsocline()
    {
        var figure = Draw("slope-field", ("slope", "x^2 + y^2"), ("isoclines", "[4]"));

        var elements = figure.Layers.OfType<DirectionLayer>().Single(layer => layer.Prominent).Directions;
        Assert.True(elements.Count > 10);
        Assert.All(elements, element => Assert.Equal(2, double.Hypot(element.At.X, element.At.Y), 1e-3));
        Assert.All(elements, element => Assert.Equal(4, element.Dy / element.Dx, 0.01));
    }

    [Fact]
    public void LevelCurve_ThroughAPoint_IsOneClosedPath()
    {
        var path = Assert.Single(
            Curves(Draw("level-curves", ("function", "x^2 + 4*y^2"), ("through", "[1, 0]")), "level curves")
        );

        Assert.Equal(path[0], path[^1]);
        Assert.All(path, point => Assert.Equal(1, (point.X * point.X) + (4 * point.Y * point.Y), 1e-3));
    }

    [Fact]
    public void TimeSeries_RunsUntilTheSolutionSettles()
    {
        var path = Assert.Single(Curves(Draw("time-series", ("system", "ode(N*(1 - N/100)/50, N)"), ("start", "10")), null));

        Assert.All(path, point => Assert.Equal(100 / (1 + (9 * Math.Exp(-point.X / 50))), point.Y, 0.01));
        Assert.InRange(path[^1].Y, 99, 99.99);
    }

    [Fact]
    public void PhaseLine_PointsItsArrowsTowardsTheStableState()
    {
        var arrows = Draw("phase-line", ("system", "ode(N*(1 - N/100) - 16, N)"))
            .Layers.OfType<CurveLayer>()
            .Single(layer => layer.Arrows)
            .Paths;

        Assert.Equal([-1, 1, -1], arrows.Select(path => Math.Sign(path[1].X - path[0].X)));
    }

    [Fact]
    public void Cobweb_StepsBetweenTheGraphAndTheDiagonal() =>
        Assert.Equal(
            [new(0.25, 0), new(0.25, 0.375), new(0.375, 0.375), new(0.375, 0.46875)],
            Curves(Draw("cobweb", ("system", "recurrence(2*u*(1 - u), u)"), ("start", "0.25")), "orbit")[0].Take(4)
        );

    [Fact]
    public void Bifurcation_OfTheLogisticMap_SplitsAtThree()
    {
        var dots = Marks(
            Draw("bifurcation", ("system", "recurrence(r*u*(1 - u), u)"), ("parameter", "r"), ("range", "[2.5, 3.4]")),
            null
        );

        Assert.All(dots.Where(dot => dot.X < 2.95), dot => Assert.Equal(1 - (1 / dot.X), dot.Y, 1e-3));
        Assert.All(dots.Where(dot => dot.X > 3.05).GroupBy(dot => dot.X), column => Assert.Equal(2, column.Count()));
    }

    [Fact]
    public void Bifurcation_OfAFold_IsStableAbove()
    {
        var figure = Draw("bifurcation", ("system", "ode(h - x^2, x)"), ("parameter", "h"), ("range", "[-1, 4]"));

        Assert.All(Assert.Single(Curves(figure, "stable")), point => Assert.True(point.Y > -0.1));
        Assert.All(Assert.Single(Curves(figure, "unstable")), point => Assert.True(point.Y < 0.1));
    }

    private static Figure Draw(string kind, params (string Field, string Value)[] fields) =>
        FigureKind
            .All.Single(known => known.Name == kind)
            .Draw(
                new(
                    fields.ToDictionary(field => field.Field, field => Parser.Parse(field.Value)),
                    new Dictionary<string, IReadOnlyList<string>>()
                )
            );

    private static List<PlotPoint> Marks(Figure figure, string? legend) =>
        [.. figure.Layers.OfType<MarkerLayer>().Where(layer => layer.Legend == legend).SelectMany(layer => layer.Points)];

    private static List<IReadOnlyList<PlotPoint>> Curves(Figure figure, string? legend) =>
        [.. figure.Layers.OfType<CurveLayer>().Where(layer => layer.Legend == legend).SelectMany(layer => layer.Paths)];
}
