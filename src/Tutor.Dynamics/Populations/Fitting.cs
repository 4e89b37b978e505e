using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;

namespace Tutor.Dynamics.Populations;

/// <summary>Growth curves through data: exact through as many points as there are unknowns, least squares in the sizes beyond.</summary>
public static class Fitting
{
    private const string Topic = "populations";

    /// <returns>[r, N0]</returns>
    public static ListExpr Exponential(IReadOnlyList<Expr> times, IReadOnlyList<Expr> sizes, Working? working)
    {
        Check(times, sizes, 2);
        if (times.Count == 2)
        {
            var (gap, ratio) = (times[1] - times[0], sizes[1] / sizes[0]);
            var rate = Shape.Apply("ln", ratio) / gap;
            working?.Add(
                Topic,
                "two-counts",
                ("sizes", sizes),
                ("gap", gap),
                ("rate", rate),
                ("decimal", Values.Approximate(rate))
            );
            return new([rate, sizes[0]]);
        }

        var (t, n) = Numbers(times, sizes);
        var (intercept, slope) = Fit.Line(t, [.. n.Select(size => Math.Log(size))]);
        var best = LeastSquares(t, n, [slope, Math.Exp(intercept)], ExponentialCurve);
        return Report(best, "exponential", working);
    }

    /// <returns>[r, K, N0]</returns>
    public static ListExpr Logistic(IReadOnlyList<Expr> times, IReadOnlyList<Expr> sizes, Working? working)
    {
        Check(times, sizes, 3);
        if (times.Count == 3 && Ratio.From(times[0] + times[2] - (2 * times[1])).IsZero)
        {
            return ThreeCounts(times[1] - times[0], sizes, working);
        }

        // For a given r, 1/N is a straight line in e^(-rt). The best r on a grid starts the search.
        var (t, n) = Numbers(times, sizes);
        var starts = Enumerable
            .Range(-60, 121)
            .Where(k => k != 0)
            .Select(k => Math.Sign(k) * 0.02 * Math.Pow(1.14, Math.Abs(k)) / t[^1])
            .Select(rate =>
            {
                var line = Fit.PolynomialWeighted(
                    [.. t.Select(at => Math.Exp(-rate * at))],
                    [.. n.Select(size => 1 / size)],
                    [.. n.Select(size => Math.Pow(size / n.Max(), 4))],
                    1
                );
                return new[] { rate, 1 / line[0], 1 / (line[0] + line[1]) };
            });
        double Misfit(double[] p) => t.Zip(n).Sum(pair => Math.Pow(LogisticCurve(p, pair.First).Value - pair.Second, 2));
        var best = LeastSquares(
            t,
            n,
            starts.Where(p => p[1] > 0 && p[2] > 0 && double.IsFinite(Misfit(p))).MinBy(Misfit) ?? throw NoCeiling(),
            LogisticCurve
        );
        return best[1] > 0 && best[1] < 1e6 * n.Max() && (t.Length > 3 || Misfit(best) < 1e-16 * n.Max() * n.Max())
            ? Report(best, "logistic", working)
            : throw NoCeiling();
    }

    private static (double Value, double[] Gradient) ExponentialCurve(double[] p, double t)
    {
        var growth = Math.Exp(p[0] * t);
        return (p[1] * growth, [p[1] * t * growth, growth]);
    }

    private static (double Value, double[] Gradient) LogisticCurve(double[] p, double t)
    {
        var (rate, capacity, start) = (p[0], p[1], p[2]);
        var decay = Math.Exp(-rate * t);
        var size = 1 / (((1 - decay) / capacity) + (decay / start));
        return (
            size,
            [
                size * size * t * decay * ((1 / start) - (1 / capacity)),
                size * size * (1 - decay) / (capacity * capacity),
                size * size * decay / (start * start),
            ]
        );
    }

    private static MathException NoCeiling() =>
        new("No logistic curve with a positive carrying capacity fits these sizes: their growth is not slowing down.");

    private static ListExpr ThreeCounts(Expr gap, IReadOnlyList<Expr> sizes, Working? working)
    {
        var reciprocals = sizes.Select(size => 1 / Ratio.From(size)).ToList();
        var (first, second) = (reciprocals[0] - reciprocals[1], reciprocals[1] - reciprocals[2]);
        if (first.IsZero || second.IsZero || first.SameAs(second) || (first / second).Sign < 0)
        {
            throw NoCeiling();
        }

        var growth = first / second;
        var limit = reciprocals[0] - (first * growth / (growth - 1));
        var capacity = limit.Sign <= 0 ? throw NoCeiling() : Simplifier.Shortest(1 / limit);
        var rate = Shape.Apply("ln", Simplifier.Shortest(growth)) / gap;
        working?.Add(
            Topic,
            "three-counts",
            ("sizes", sizes),
            ("gap", gap),
            ("growth", growth),
            ("rate", rate),
            ("decimal", Values.Approximate(rate)),
            ("capacity", capacity)
        );
        return new([rate, capacity, sizes[0]]);
    }

    private static void Check(IReadOnlyList<Expr> times, IReadOnlyList<Expr> sizes, int least)
    {
        if (times.Count != sizes.Count || times.Count < least)
        {
            throw new MathException($"The fit needs as many times as sizes, and at least {least} of each.");
        }

        if (
            sizes.Any(size => Ratio.From(size).Sign <= 0)
            || times.Zip(times.Skip(1)).Any(pair => Ratio.From(pair.Second - pair.First).Sign <= 0)
        )
        {
            throw new MathException("The fit needs positive sizes, at increasing times.");
        }
    }

    private static (double[] Times, double[] Sizes) Numbers(IReadOnlyList<Expr> times, IReadOnlyList<Expr> sizes) =>
        ([.. times.Select(time => Values.Real(time - times[0]))], [.. sizes.Select(Values.Real)]);

    private static ListExpr Report(double[] best, string curve, Working? working)
    {
        var values = best.Select(value => new Approx(value)).ToList();
        working?.Add(Topic, "least-squares", ("curve", curve), ("values", values));
        return new(values);
    }

    private static double[] LeastSquares(
        double[] times,
        double[] sizes,
        double[] start,
        Func<double[], double, (double Value, double[] Gradient)> curve
    )
    {
        // Parameters are measured in units of their starting values and sizes in units of the largest.
        var (units, unit, observed) = (
            Array.ConvertAll(start, value => value == 0 ? 1 : value),
            sizes.Max(),
            CreateVector.Dense(sizes) / sizes.Max()
        );
        double[] Actual(Vector<double> scaled) => [.. scaled.Zip(units, (value, size) => value * size)];
        Vector<double> Predict(Vector<double> p, Vector<double> t) =>
            t.Map(at => curve(Actual(p), at).Value / unit, Zeros.Include);
        Matrix<double> Slopes(Vector<double> p, Vector<double> t) =>
            CreateMatrix.DenseOfRows(
                t.Select(at => curve(Actual(p), at).Gradient.Zip(units, (slope, size) => slope * size / unit))
            );
        var moments = CreateVector.Dense(times);
        var best = new LevenbergMarquardtMinimizer(maximumIterations: 500)
            .FindMinimum(
                ObjectiveFunction.NonlinearModel(Predict, Slopes, moments, observed),
                [.. start.Zip(units, (value, size) => value / size)]
            )
            .MinimizingPoint;

        // The sum of squares is too flat to show the last digits, so Gauss–Newton steps finish the job.
        for (var round = 0; round < 200; round++)
        {
            var change = Slopes(best, moments).QR().Solve(observed - Predict(best, moments));
            best += change;
            if (change.L2Norm() < 1e-11 * best.L2Norm())
            {
                return Actual(best);
            }
        }

        throw new MathException("The least-squares fit does not settle: the data do not follow that kind of curve.");
    }
}
