namespace Tutor.Dynamics.Solutions;

/// <summary>
/// Where a solution is at a time, and when it does something: exactly from a closed form, else numerically.
/// A numerical result is given only if a second run at a looser tolerance agrees with it.
/// </summary>
public static class Flow
{
    private const string Topic = "solutions";
    private const double Tight = 1e-13;
    private const double Loose = 1e-11;
    private const double Horizon = 1e12;

    public static Expr State(Model model, Expr start, Expr time, Working? working)
    {
        if (model.IsDiscrete)
        {
            return Iteration.State(model, start, time, working);
        }

        var numeric =
            model
                .Rules.SelectMany(rule => rule.Symbols())
                .All(letter => model.Variables.Contains(letter) || letter.Equals(Symbol.Time))
            && time.IsConstant
            && start.Symbols().Count == 0;
        if (Closed(model, start) is not { } formula)
        {
            var values = model.Point(NumericalState(model, start, Values.Real(time)).Select(value => new Approx(value)));
            working?.Add(Topic, "stepped", ("time", time), ("variables", model.Point(model.Variables)), ("value", values));
            return values;
        }

        // A formula carries on past a blow-up as if nothing had happened.
        if (
            numeric
            && Linear.MatrixExponential.LinearPart(model) is null
            && !new Integrator(model, Numbers(model, start), 1e-8).RunTo(Values.Real(time))
        )
        {
            throw BlowsUp();
        }

        var value = Shape.Tidy(formula.Replace(Symbol.Time, time));
        working?.Add(
            Topic,
            "evaluate",
            ("time", time),
            ("variables", model.Point(model.Variables)),
            ("formula", formula),
            ("value", numeric ? Values.Approximate(value) : value)
        );
        return value;
    }

    /// <summary>The state by numerical integration alone.</summary>
    public static double[] NumericalState(Model model, Expr start, double time)
    {
        double[] Run(double tolerance) =>
            new Integrator(model, Numbers(model, start), tolerance) is var run && run.RunTo(time)
                ? run.State[..^1]
                : throw BlowsUp();
        var (fine, rough) = (Run(Tight), Run(Loose));
        var floor = 1e-10 * Numbers(model, start).Concat(fine).Max(Math.Abs);
        return fine.Zip(rough).All(pair => Math.Abs(pair.First - pair.Second) <= (1e-6 * Math.Abs(pair.First)) + floor)
            ? fine
            : throw new MathException("The solution is too sensitive to find to eight figures at that time. Try an earlier one.");
    }

    /// <summary>The first time after the start at which a condition is met.</summary>
    public static Expr TimeWhen(Model model, Expr start, Expr condition, Working? working)
    {
        if (condition is not Relation { Op: not "!=" } relation)
        {
            throw new MathException($"Expected a condition such as y = 0, not {TextPrinter.Excerpt(condition)}.");
        }

        if (model.IsDiscrete)
        {
            return Iteration.FirstStep(model, start, relation, working);
        }

        var atStart = relation.Replace([.. model.Variables, Symbol.Time], [.. model.Coordinates(start), 0]);
        if (
            atStart.Symbols().Count == 0
            && (relation.Op != "=" || (model.Dimension == 1 && model.IsAutonomous))
            && Conditions.Holds(atStart)
        )
        {
            return 0;
        }

        var formula = Closed(model, start);
        var equation = formula is null
            ? null
            : new Relation(relation.Left, "=", relation.Right).Replace(model.Variables, Model.Entries(formula));
        var roots = equation is Relation closed ? ExactTimes(closed) : null;
        if (equation is not null && equation.Symbols().Exists(letter => !letter.Equals(Symbol.Time)))
        {
            return roots?.TrueForAll(root => Ratio.From(root).Sign < 0) == true ? throw NeverReaches(relation)
                : roots is [_] ? Equations.Solve.For(equation, Symbol.Time, working).Children[0]
                : throw new NoClosedFormException();
        }

        var first = roots?.Find(root => Conditions.SignOf(root) > 0);
        var (fine, rough) =
            roots is not null && first is null
                ? (null, null)
                : (Crossing(model, start, relation, Tight), Crossing(model, start, relation, Loose));
        if (fine is not { } time || !(Math.Abs(time - (rough ?? double.NaN)) <= 1e-6 * time))
        {
            throw NeverReaches(relation);
        }

        if (first is not null && Math.Abs(Values.Real(first) - time) <= 1e-7 * time)
        {
            Equations.Solve.For(equation!, Symbol.Time, working);
            return first;
        }

        working?.Add(
            Topic,
            equation is null ? "crossing" : "first-root",
            ("condition", equation is null ? relation : Shape.Tidy(equation)),
            ("time", new Approx(time))
        );
        return new Approx(time);
    }

    /// <summary>The period of the closed orbit through a point, or of the limit cycle it settles on.</summary>
    public static Expr Period(Model model, Expr start, Working? working)
    {
        var run = new Integrator(model.RequireOde("period"), Numbers(model, start), Tight);
        var turning = Integrator.Compile(model.Rules[0], model);
        var (peaks, widest, trough) = (new List<double[]>(), 0.0, run.State[0]);
        for (var before = turning(run.State); model.IsAutonomous && run.Advance(Horizon); before = turning(run.State))
        {
            trough = Math.Min(trough, run.State[0]);
            if (!(before > 0 && turning(run.State) <= 0))
            {
                continue;
            }

            var peak = run.Locate(turning);
            var swing = peak[0] - trough;
            (widest, trough) = (Math.Max(widest, swing), peak[0]);
            if (swing < 1e-6 * Math.Max(widest, Math.Abs(peak[0])))
            {
                break;
            }

            bool Repeats(double[] earlier, double within) =>
                Math.Abs(earlier[0] - peak[0]) <= within * (swing + (0.02 * Math.Abs(peak[0])))
                && peak[..^1]
                    .Zip(earlier)
                    .All(pair => Math.Abs(pair.First - pair.Second) <= 1e3 * within * (swing + Math.Abs(pair.First)));
            if (peaks.TakeLast(8).LastOrDefault(earlier => Repeats(earlier, 1e-10)) is { } same)
            {
                var period = new Approx(peak[^1] - same[^1]);
                working?.Add(Topic, "period", ("start", start), ("period", period));
                return period;
            }

            peaks.Add(peak);
        }

        throw new MathException("The solution from that point neither repeats nor settles on a cycle, so it has no period.");
    }

    internal static double[] Numbers(Model model, Expr point) => [.. model.Coordinates(point).Select(Values.Real)];

    private static MathException NeverReaches(Relation condition) =>
        new($"The solution never reaches {TextPrinter.Excerpt(condition)}, as far as it can be followed.");

    private static MathException BlowsUp() =>
        new("The solution cannot be followed to that time: it blows up, leaves the model's domain or is too stiff.");

    private static Expr? Closed(Model model, Expr start)
    {
        try
        {
            return ClosedForms.Find(model, start, null);
        }
        catch (MathException)
        {
            return null;
        }
    }

    private static List<Expr>? ExactTimes(Relation equation)
    {
        try
        {
            return EquationSolver.Solve(equation.Difference, Symbol.Time);
        }
        catch (MathException)
        {
            return null;
        }
    }

    private static double? Crossing(Model model, Expr start, Relation relation, double tolerance)
    {
        var (run, gap) = (
            new Integrator(model, Numbers(model, start), tolerance),
            Integrator.Compile(relation.Difference, model)
        );
        var closing = Integrator.Compile(Stability.Liapunov.Rate(relation.Difference, model), model);
        var (side, widest) = (0.0, 0.0);
        for (var before = run.State; run.Advance(Horizon); before = run.State)
        {
            (side, widest) = (gap(before) is < 0 or > 0 ? Math.Sign(gap(before)) : side, Math.Max(widest, Math.Abs(gap(before))));
            if (side * gap(run.State) < 0)
            {
                return run.Locate(gap)[^1];
            }

            // A gap that turns round within a step may have dipped through zero, or just touched it.
            if (
                side * closing(before) < 0
                && side * closing(run.State) > 0
                && run.Locate(closing) is var turn
                && side * gap(turn) < 1e-10 * widest
            )
            {
                return side * gap(turn) < -1e-10 * widest ? run.Locate(gap, turn[^1])[^1] : turn[^1];
            }
        }

        return run.Stalled && Math.Abs(gap(run.State)) < 1e-12 * widest ? run.Time : null;
    }
}
