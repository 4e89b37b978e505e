namespace Tutor.Dynamics.Solutions;

/// <summary>Steps a recurrence forward.</summary>
internal static class Iteration
{
    private const int MaxSteps = 100_000;
    private const int MaxExactLength = 60;

    /// <summary>The state after some steps: exact while it stays short, numerical after that.</summary>
    public static Expr State(Model model, Expr start, Expr count, Working? working)
    {
        var steps = count is Number { Value.AsInt: >= 0 and <= MaxSteps and var whole }
            ? whole
            : throw new MathException(
                $"A recurrence takes a whole number of steps from 0 to {MaxSteps:N0}, not {TextPrinter.Excerpt(count)}."
            );
        List<Expr> states = [start];
        while (
            states.Count <= steps
            && states.Count < 100
            && (states[^1].Symbols().Count > 0 || states[^1].ToString().Length < MaxExactLength * model.Dimension)
        )
        {
            states.Add(
                model.Point(
                    model.Rules.Select(rule => Simplifier.Simplify(rule.Replace(model.Variables, model.Coordinates(states[^1]))))
                )
            );
        }

        var result = states[^1];
        if (states.Count <= steps)
        {
            // A second orbit a hair away shows whether chaos has used up the digits.
            double[] From(double nudge) =>
                Orbit(model, [.. Flow.Numbers(model, result).Select(value => value * nudge)]).ElementAt(steps - states.Count + 1);
            var (state, neighbour) = (From(1), From(1 + 1e-15));
            result = state.Zip(neighbour).All(pair => Math.Abs(pair.First - pair.Second) <= 1e-9 * Math.Abs(pair.First))
                ? model.Point(state.Select(value => new Approx(value)))
                : throw new MathException(
                    "The orbit overflows, or is too sensitive to find to eight figures after that many steps."
                );
        }

        working?.Add(
            "solutions",
            "iterate",
            ("steps", steps),
            ("states", states.Skip(1).Take(Math.Min(4, steps - 1)).Select(Short)),
            ("value", Short(result))
        );
        return result;
    }

    public static Expr FirstStep(Model model, Expr start, Relation condition, Working? working)
    {
        if (condition.Op == "=")
        {
            throw new MathException("A recurrence jumps past a value. Ask for an inequality, such as N >= 100.");
        }

        var (left, right) = (
            RealCompiler.Compile(condition.Left, model.Variables),
            RealCompiler.Compile(condition.Right, model.Variables)
        );
        var (before, widest) = (0.0, 0.0);
        foreach (var (step, state) in Orbit(model, Flow.Numbers(model, start)).Take(MaxSteps).Index())
        {
            // A gap within rounding is an exact hit after a real stride, and a limit never reached after a tiny one.
            var gap = left(state) - right(state);
            var level = Math.Abs(gap) <= 1e-13 * Math.Abs(right(state));
            if (!double.IsFinite(gap) || (level && before < 1e-6 * widest))
            {
                break;
            }

            if (condition.HoldsFor(level ? 0 : Math.Sign(gap)))
            {
                working?.Add(
                    "solutions",
                    "first-step",
                    ("condition", condition),
                    ("step", step),
                    ("value", model.Point(state.Select(value => new Approx(value))))
                );
                return step;
            }

            (before, widest) = (Math.Abs(gap), Math.Max(widest, Math.Abs(gap)));
        }

        throw new MathException($"The orbit does not reach {TextPrinter.Excerpt(condition)} in {MaxSteps:N0} steps.");
    }

    /// <summary>The start and every state after it.</summary>
    public static IEnumerable<double[]> Orbit(Model model, double[] start)
    {
        var rules = model.Rules.Select(rule => RealCompiler.Compile(rule, model.Variables)).ToArray();
        for (var state = start; ; state = Array.ConvertAll(rules, rule => rule(state)))
        {
            yield return state;
        }
    }

    private static Expr Short(Expr state) =>
        state.Symbols().Count == 0 && Model.Entries(state).Any(entry => entry.ToString().Length > 8)
            ? Values.Approximate(state)
            : state;
}
