using System.Numerics;
using MathNet.Numerics.LinearAlgebra;
using Column = MathNet.Numerics.LinearAlgebra.Vector<double>;

namespace Tutor.Marking.Comparing;

/// <summary>Looks for a zero of nearly linear residuals, with every unknown between −1 and 1, by Gauss–Newton steps.</summary>
internal static class BoundedSearch
{
    // Where two unknowns can make up for each other, as in a damped wave, each round only halves the error.
    private const int MaxRounds = 30;
    private const double Nudge = 1e-2;
    private const double Damping = 1e-7;

    /// <returns>The best point found, which is a zero only if there is one.</returns>
    public static double[] Zero(int unknowns, Func<double[], Complex[]> residuals)
    {
        Column Parts(IEnumerable<double> at) =>
            CreateVector.DenseOfEnumerable(
                residuals([.. at])
                    .SelectMany(value => (double[])[value.Real, value.Imaginary])
                    .Select(part => double.IsFinite(part) ? part : 0)
            );
        var point = CreateVector.Dense<double>(unknowns);
        for (var round = 0; round < MaxRounds && Parts(point) is var now && now.L2Norm() > 1e-9; round++)
        {
            Column Nudged(int k, double by) => Parts(point.Select((value, j) => j == k ? value + by : value));
            var step = Step(point, now, [.. point.Select((_, k) => (Nudged(k, Nudge) - Nudged(k, -Nudge)) / (2 * Nudge))]);
            point += step;
            if (!(step.InfinityNorm() > 1e-6))
            {
                break;
            }
        }

        return [.. point];
    }

    /// <summary>The least-squares step, with the unknown that strays furthest held at its bound until none strays.</summary>
    private static Column Step(Column point, Column residual, List<Column> slopes)
    {
        var (free, step) = (Enumerable.Range(0, point.Count).ToList(), CreateVector.Dense<double>(point.Count));
        while (free.Count > 0)
        {
            var matrix = CreateMatrix
                .DenseOfColumnVectors(free.Select(k => slopes[k]))
                .Stack(Damping * CreateMatrix.DenseIdentity<double>(free.Count));
            var solved = matrix.QR().Solve(CreateVector.DenseOfEnumerable((-residual).Concat(new double[free.Count])));
            free.ForEach(k => step[k] = solved[free.IndexOf(k)]);
            var worst = free.MaxBy(k => Math.Abs(point[k] + step[k]));
            if (!(Math.Abs(point[worst] + step[worst]) > 1))
            {
                break;
            }

            step[worst] = Math.Sign(point[worst] + step[worst]) - point[worst];
            residual += step[worst] * slopes[worst];
            free.Remove(worst);
        }

        return step;
    }
}
