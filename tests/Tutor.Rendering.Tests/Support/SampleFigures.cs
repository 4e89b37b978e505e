using Tutor.Dynamics.Figures;

namespace Tutor.Rendering.Tests.Support;

/// <summary>Figures of the kinds the solver makes, built without it.</summary>
internal static class SampleFigures
{
    public static Figure Portrait(double r = 10, double s = 11)
    {
        PlotPoint Rate(PlotPoint p) => new(p.X * (r - (2 * p.X) - p.Y), p.Y * (s - p.X - (2 * p.Y)));
        List<PlotPoint> Orbit(PlotPoint p) =>
            [.. Enumerable.Range(0, 400).Select(_ => p = new(p.X + (0.004 * Rate(p).X), p.Y + (0.004 * Rate(p).Y)))];

        var grid = Enumerable.Range(0, 196).Select(n => new PlotPoint(((n % 14) + 0.5) * 12 / 14, ((n / 14) + 0.5) * 12 / 14));
        PlotPoint[] starts =
        [
            new(0.1, 0.4),
            new(0.6, 0.05),
            new(13, 2),
            new(13, 8),
            new(9, 14),
            new(1, 14),
            new(0.01, 0.6),
            new(13, 0.4),
        ];
        Layer[] layers =
        [
            new DirectionLayer([.. grid.Select(p => new Direction(p, Rate(p).X, Rate(p).Y))], Arrows: true),
            new CurveLayer(
                [
                    [new(0, r), new(r / 2, 0)],
                ],
                Stroke.Dashed
            )
            {
                Legend = @"$\dot x = 0$",
            },
            new CurveLayer(
                [
                    [new(0, s / 2), new(s, 0)],
                ],
                Stroke.DashDotted
            )
            {
                Legend = @"$\dot y = 0$",
            },
            new CurveLayer([.. starts.Select(Orbit)], Stroke.Solid) { Arrows = true, Legend = "trajectory" },
            new MarkerLayer([new(((2 * r) - s) / 3, ((2 * s) - r) / 3)], MarkerShape.Filled) { Legend = "stable node" },
            new MarkerLayer([new(r / 2, 0), new(0, s / 2)], MarkerShape.HalfFilled) { Legend = "saddle" },
            new MarkerLayer([new(0, 0)], MarkerShape.Open) { Legend = "unstable node" },
        ];
        return new Figure(new("$x$", 0, 12), new("$y$", 0, 12), layers, "Every trajectory tends to the inner equilibrium.")
        {
            Square = true,
        };
    }

    public static Figure Growth(double capacity = 4.2e7)
    {
        PlotPoint At(double t) => new(t, capacity / (1 + (20 * Math.Exp(-0.11 * t))));
        Layer[] layers =
        [
            new RegionLayer([new(0, 0), new(20, 0), new(20, 2 * capacity), new(0, 2 * capacity)]) { Legend = "period observed" },
            new CurveLayer(
                [
                    [new(0, capacity), new(80, capacity)],
                ],
                Stroke.Guide
            ),
            new CurveLayer(
                [
                    [.. Enumerable.Range(0, 2000).Select(n => At(n / 24.0))],
                ],
                Stroke.Solid
            )
            {
                Legend = "fitted curve",
            },
            new MarkerLayer([At(0), At(10), At(20)], MarkerShape.Square) { Legend = "censuses" },
            new LabelLayer(new(35, capacity), "$N = K$"),
        ];
        return new Figure(new("time $t$ (years)", 0, 80), new("population $N$", 0, 1.15 * capacity), layers, "A logistic curve.")
        {
            Caption = "The fitted curve levels off at $K$.",
        };
    }

    public static Figure Bars() =>
        new(
            new("age class", 0.4, 4.6) { WholeTicks = true },
            new("share", 0, 0.00052),
            [new BarLayer([new(1, 0.0005), new(2, 0.0003), new(3, 0.00015), new(4, 0.00005)], 0.7)],
            "Shares fall with age."
        );

    public static Figure PhaseLine() =>
        new(
            new("$N$", -1, 11),
            new("", -1, 1) { Visible = false },
            [
                new CurveLayer(
                    [
                        [new(3, 0), new(0, 0)],
                        [new(3, 0), new(8, 0)],
                        [new(11, 0), new(8, 0)],
                    ],
                    Stroke.Solid
                )
                {
                    Arrows = true,
                },
                new MarkerLayer([new(0, 0), new(8, 0)], MarkerShape.Filled) { Legend = "stable" },
                new MarkerLayer([new(3, 0)], MarkerShape.Open) { Legend = "unstable" },
            ],
            "A phase line."
        );
}
