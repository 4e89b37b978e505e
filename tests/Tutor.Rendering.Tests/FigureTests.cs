using Tutor.Dynamics.Figures;
using Tutor.Rendering.Drawing;
using Tutor.Rendering.Figures;
using Tutor.Rendering.Tests.Support;

namespace Tutor.Rendering.Tests;

public sealed class FigureTests
{
    private static readonly PlotArea Unit = new(new("", 0, 1), new("", 0, 1), 100, 100);

    [Theory]
    [InlineData(0, 10, "0 5 10")]
    [InlineData(-0.31, 0.31, "-0.2 0 0.2")]
    [InlineData(0, 2.3e7, @"0 1{\times}10^{7} 2{\times}10^{7}")]
    [InlineData(0, 1.1e-8, @"0 5{\times}10^{-9} 1{\times}10^{-8}")]
    [InlineData(1.0001, 1.0004, "1.0001 1.0002 1.0003 1.0004")]
    [InlineData(1950, 2000, "1960 1980 2000")]
    public void Ticks_AreRoundNumbers(double min, double max, string labels) =>
        Assert.Equal(labels, string.Join(' ', Ticks.Choose(new Axis("", min, max), 70, _ => 0).Select(tick => tick.Latex)));

    [Fact]
    public void Ticks_CanBeWholeOnly() =>
        Assert.Equal([0, 1, 2], Ticks.Choose(new Axis("", 0, 2.5) { WholeTicks = true }, 400, _ => 0).Select(tick => tick.Value));

    [Fact]
    public void Curve_IsCutWhereItLeavesAndAtGaps()
    {
        PlotPoint[] path = [new(-1, 0.5), new(0.5, 0.5), new(0.5, 1.5), new(double.NaN, 0), new(0.75, 0.25), new(1.25, 0.25)];

        Assert.Equal(
            ["0,50 50,50 50,0", "75,75 100,75"],
            Unit.Clip(path).Select(run => string.Join(' ', run.Select(point => $"{point.X:0.#},{point.Y:0.#}")))
        );
    }

    [Fact]
    public void Curve_IsThinnedWithoutChangingItsShape()
    {
        var circle = Enumerable
            .Range(0, 20_001)
            .Select(n => Math.SinCos(n * Math.Tau / 20_000))
            .Select(point => new PlotPoint(0.5 + (0.4 * point.Cos), 0.5 + (0.4 * point.Sin)));
        var outline = new Outline();

        Polylines.Trace(Unit.Clip([.. circle]).Single(), outline);

        var nodes = outline.Nodes.ToArray();
        Assert.InRange(nodes.Length, 20, 150);
        Assert.All(nodes.Zip(nodes.Skip(1)), chord =>
            Assert.Equal(
                40,
                double.Hypot(((chord.First.X + chord.Second.X) / 2) - 50, ((chord.First.Y + chord.Second.Y) / 2) - 50),
                tolerance: 0.1
            )
        );
    }

    [Fact]
    public void Arrow_IsHalfwayAlongWhatIsVisible() =>
        Assert.Equal(new Direction(new(25, 50), -1, 0), Polylines.Halfway(Unit.Clip([new(0.5, 0.5), new(-7.5, 0.5)])));

    [Theory]
    [InlineData(true, 2)]
    [InlineData(false, 0)]
    public void LineElement_OnTheEdge_IsKeptOnlyIfItIsTheSubject(bool prominent, int ends)
    {
        var layer = new DirectionLayer([new(new(0, 0.5), 1, 1)], Arrows: false) { Prominent = prominent };

        var nodes = LayerPainter.Paint(layer, Unit).Cast<Shape>().SelectMany(shape => shape.Outline.Nodes.ToArray()).ToList();

        Assert.Equal(ends, nodes.Count);
        Assert.All(nodes, node => Assert.InRange(node.X, -0.001, 11));
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(-3e12, 4e12)]
    [InlineData(1e-30, 3e-30)]
    [InlineData(1e7, 1e7 + 1)]
    [InlineData(5, 5)]
    [InlineData(0, 0)]
    [InlineData(2, -2)]
    [InlineData(double.NaN, double.PositiveInfinity)]
    public void AnyRange_IsDrawnInsideThePage(double min, double max)
    {
        PlotPoint[] points = [new(min, min), new(max, max), new(1e300, -1e300), new(double.NaN, 0), new(-1e9, 1e9), new(0, 0)];
        Layer[] layers =
        [
            new RegionLayer(points) { Legend = "region" },
            new BarLayer(points, 1) { Legend = "bars" },
            new DirectionLayer([.. points.Select(point => new Direction(point, point.X, point.Y))], true) { Legend = "field" },
            .. Enum.GetValues<Stroke>()
                .Select(stroke => new CurveLayer([points, []], stroke) { Arrows = true, Legend = $"{stroke}" }),
            .. Enum.GetValues<MarkerShape>().Select(shape => new MarkerLayer(points, shape) { Legend = $"{shape} marker" }),
            new LabelLayer(new(1e20, 1e20), "far away"),
        ];

        var document = ReadBack.Print(
            "![](figure:f)\n\n![](figure:f)\n\n![](figure:f)",
            new Figure(new("$x$", min, max), new("$y$", min, max), layers, "")
        );

        document.AssertTidy();
        Assert.Contains("far away", document.Text());
    }

    [Fact]
    public void TwoFigures_SitSideBySide()
    {
        var page = ReadBack.Print("![](figure:f)\n\n![](figure:f)", SampleFigures.Bars()).Pages().Single();
        var labels = page.GetWords().Where(word => word.Text == "share").ToList();

        Assert.Equal(2, labels.Count);
        Assert.Equal(labels[0].BoundingBox.Bottom, labels[1].BoundingBox.Bottom, tolerance: 0.01);
    }

    [Fact]
    public void BlankAxes_KeepTheirLabelsAndLoseTheRest()
    {
        var text = ReadBack.Print("![](figure:f)", SampleFigures.Growth().Blank()).Text();

        Assert.Contains("population", text);
        Assert.DoesNotContain("fitted", text);
    }
}
