namespace Tutor.Dynamics.Figures;

/// <summary>The level curves of a function of two variables, by marching squares.</summary>
internal sealed class Contours
{
    private const int Cells = 56;
    private const int Side = Cells + 1;

    private readonly Func<double[], double> function;
    private readonly Window window;
    private readonly double[] heights = new double[Side * Side];

    public Contours(Expr expr, IReadOnlyList<Symbol> plane, Window window)
    {
        (function, this.window) = (RealCompiler.Compile(expr, plane), window);
        var at = new double[2];
        for (var node = 0; node < heights.Length; node++)
        {
            (at[0], at[1]) = Node(node);
            heights[node] = function(at);
        }
    }

    /// <summary>The curves of an equation, or of an expression set to zero, one factor at a time so that crossings stay sharp.</summary>
    public static List<IReadOnlyList<PlotPoint>> Zeros(Expr curve, IReadOnlyList<Symbol> plane, Window window) =>
        [
            .. Equations
                .Cases.Factors(Ratio.From(curve is Relation relation ? relation.Difference : curve), plane)
                .SelectMany(factor => Line(factor, plane, window) ?? new Contours(factor.ToExpr(), plane, window).At(0)),
        ];

    public List<IReadOnlyList<PlotPoint>> At(double level)
    {
        // An edge is named by its first node, doubled, plus one if it runs upwards.
        var links = new Dictionary<int, List<int>>();
        Span<int> crossed = stackalloc int[4];
        for (var cell = 0; cell < Cells * Cells; cell++)
        {
            var (corner, count) = ((cell / Cells * Side) + (cell % Cells), 0);
            foreach (var edge in (ReadOnlySpan<int>)[2 * corner, (2 * (corner + 1)) + 1, 2 * (corner + Side), (2 * corner) + 1])
            {
                if (
                    Ends(edge) is var (a, b)
                    && double.IsFinite(heights[a] + heights[b])
                    && heights[a] < level != heights[b] < level
                )
                {
                    crossed[count++] = edge;
                }
            }

            for (var k = 0; k < count - (count % 2); k++)
            {
                (System.Runtime.InteropServices.CollectionsMarshal.GetValueRefOrAddDefault(links, crossed[k], out _) ??= []).Add(
                    crossed[k ^ 1]
                );
            }
        }

        var paths = new List<IReadOnlyList<PlotPoint>>();
        foreach (var start in links.Keys.OrderBy(edge => links[edge].Count).ToList())
        {
            List<PlotPoint> path = [];
            for (var edge = start; links[edge].Count > 0 || path.Count > 0;)
            {
                path.Add(Crossing(edge, level));
                if (links[edge].Count == 0)
                {
                    paths.Add(path);
                    break;
                }

                var next = links[edge][0];
                links[edge].Remove(next);
                links[next].Remove(edge);
                edge = next;
            }
        }

        return paths;
    }

    private static List<IReadOnlyList<PlotPoint>>? Line(Ratio factor, IReadOnlyList<Symbol> plane, Window window)
    {
        if (
            factor.Derivative(plane[0]) is not { IsConstant: true } a
            || factor.Derivative(plane[1]) is not { IsConstant: true } b
        )
        {
            return null;
        }

        var height = RealCompiler.Compile(factor.ToExpr(), plane);
        var (across, up, offset) = (a.Evaluate().Value, b.Evaluate().Value, height([0, 0]));
        var steps = Enumerable.Range(0, Side).Select(k => window.At((double)k / Cells, (double)k / Cells));
        return
        [
            [
                .. steps.Select(p =>
                    Math.Abs(up * window.Height) > Math.Abs(across * window.Width)
                        ? p with
                        {
                            Y = -(offset + (across * p.X)) / up,
                        }
                        : p with
                        {
                            X = -(offset + (up * p.Y)) / across,
                        }
                ),
            ],
        ];
    }

    private static (int, int) Ends(int edge) => (edge / 2, (edge / 2) + (edge % 2 == 0 ? 1 : Side));

    // The grid is set in by a hair, so that a logarithm has a value along an axis.
    private PlotPoint Node(int node) => window.At(((node % Side) + 1e-4) / Cells, ((node / Side) + 1e-4) / Cells);

    private PlotPoint Crossing(int edge, double level)
    {
        var (a, b) = Ends(edge);
        var (from, to, low, high) = (Node(a), Node(b), heights[a] - level, heights[b] - level);
        var point = from;
        for (var round = 0; round < 3 && low != high; round++)
        {
            var share = low / (low - high);
            point = new(from.X + (share * (to.X - from.X)), from.Y + (share * (to.Y - from.Y)));
            var height = function([point.X, point.Y]) - level;
            (from, to, low, high) = height < 0 == low < 0 ? (point, to, height, high) : (from, point, low, height);
        }

        return point;
    }
}
