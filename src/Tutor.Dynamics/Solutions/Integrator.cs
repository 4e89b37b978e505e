namespace Tutor.Dynamics.Solutions;

/// <summary>Follows one trajectory with the Dormand–Prince 5(4) pair, choosing each step to meet a relative tolerance.</summary>
internal sealed class Integrator
{
    private const int MaxSteps = 400_000;

    private static readonly double[][] Tableau =
    [
        [1 / 5.0],
        [3 / 40.0, 9 / 40.0],
        [44 / 45.0, -56 / 15.0, 32 / 9.0],
        [19372 / 6561.0, -25360 / 2187.0, 64448 / 6561.0, -212 / 729.0],
        [9017 / 3168.0, -355 / 33.0, 46732 / 5247.0, 49 / 176.0, -5103 / 18656.0],
        [35 / 384.0, 0, 500 / 1113.0, 125 / 192.0, -2187 / 6784.0, 11 / 84.0],
    ];

    private static readonly double[] ErrorWeights =
    [
        71 / 57600.0,
        0,
        -71 / 16695.0,
        71 / 1920.0,
        -17253 / 339200.0,
        22 / 525.0,
        -1 / 40.0,
    ];

    // A state holds the variables and then the time, which is one more variable with rate 1.
    private readonly Func<double[], double>[] rates;
    private readonly double[][] slopes;
    private readonly double[] largest;
    private readonly double tolerance;
    private double[] previous;
    private double step = 1e-6;
    private int steps;

    public Integrator(Model model, IEnumerable<double> start, double tolerance)
    {
        rates = [.. model.Rules.Select(rule => Compile(rule, model)), _ => 1];
        previous = State = [.. start, 0];
        slopes = [.. ErrorWeights.Select(_ => new double[rates.Length])];
        largest = Array.ConvertAll(State, Math.Abs);
        this.tolerance = tolerance;
    }

    public double[] State { get; private set; }

    public double Time => State[^1];

    /// <summary>Whether the steps have shrunk to nothing, as at the edge of the model's domain.</summary>
    public bool Stalled { get; private set; }

    /// <summary>A function of the state.</summary>
    public static Func<double[], double> Compile(Expr expr, Model model) =>
        RealCompiler.Compile(expr, [.. model.Variables, Symbol.Time]);

    /// <summary>Takes one step towards a time, and says whether that was possible.</summary>
    public bool Advance(double until)
    {
        while (steps++ < MaxSteps && Time != until && !Stalled)
        {
            WorkLimit.Spend(rates.Length);
            var length = Math.Sign(until - Time) * Math.Min(step, Math.Abs(until - Time));
            var (next, error) = Try(State, length);
            var shrunk = Math.Abs(length) * (double.IsFinite(error) ? Math.Clamp(0.9 * Math.Pow(error, -0.2), 0.2, 4) : 0.2);
            if (error <= 1)
            {
                next[^1] = step >= Math.Abs(until - Time) ? until : next[^1];
                (previous, State, step) = (State, next, next[^1] == until ? Math.Max(step, shrunk) : shrunk);
                for (var k = 0; k < next.Length; k++)
                {
                    largest[k] = Math.Max(largest[k], Math.Abs(next[k]));
                }

                return true;
            }

            step = shrunk;
            Stalled = step < 1e-15 * Math.Abs(Time) || step < 1e-100;
        }

        return false;
    }

    public bool RunTo(double time)
    {
        while (Advance(time)) { }

        return Time == time;
    }

    /// <summary>The state in the last step at which a function that changed sign over it is zero.</summary>
    /// <param name="until">Where to stop looking, if before the end of the step.</param>
    public double[] Locate(Func<double[], double> function, double? until = null)
    {
        var (low, high, before) = (0.0, (until ?? Time) - previous[^1], Math.Sign(function(previous)));
        for (var halving = 0; halving < 50; halving++)
        {
            var middle = (low + high) / 2;
            (low, high) = function(Try(previous, middle).State) * before > 0 ? (middle, high) : (low, middle);
        }

        return Try(previous, high).State;
    }

    private (double[] State, double Error) Try(double[] from, double length)
    {
        var at = (double[])from.Clone();
        for (var stage = 0; stage < slopes.Length; stage++)
        {
            for (var k = 0; k < at.Length && stage > 0; k++)
            {
                at[k] = from[k] + (length * Combine(Tableau[stage - 1], k));
            }

            for (var k = 0; k < at.Length; k++)
            {
                slopes[stage][k] = rates[k](at);
            }
        }

        // The floor lets a variable start from zero, and stops rounding noise in a vanishing one from halting the run.
        var error = 0.0;
        for (var k = 0; k < at.Length - 1; k++)
        {
            var scale = Math.Max(Math.Max(Math.Abs(from[k]), Math.Abs(at[k])), Math.Max(1e-40 * largest[k], 1e-100));
            error = Math.Max(
                error,
                Math.Abs(length * Combine(ErrorWeights, k))
                    / (
                        (tolerance * scale)
                        + (1e-16 * Math.Abs(length * slopes[0][k]))
                        + (steps > MaxSteps / 8 ? tolerance * largest[k] : 0)
                    )
            );
        }

        return (at, error);
    }

    private double Combine(double[] weights, int variable)
    {
        var sum = 0.0;
        for (var stage = 0; stage < weights.Length; stage++)
        {
            sum += weights[stage] * slopes[stage][variable];
        }

        return sum;
    }
}
