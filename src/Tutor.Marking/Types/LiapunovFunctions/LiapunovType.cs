using Tutor.Dynamics.Stability;
using Tutor.Marking.Types.Expressions;

namespace Tutor.Marking.Types.LiapunovFunctions;

/// <summary>Correct on a proof, wrong on a witness point, and for review with neither.</summary>
internal sealed class LiapunovType : AnswerType
{
    public override string Name => "liapunov";

    public override IReadOnlyList<string> Fields => ["system", "strict", "at", "proves", "tolerance"];

    public override string Advice => "Type a function of the variables, such as x^2 + 2y^2.";

    public override void Check(AnswerKey key)
    {
        Require(IsFormula(key.Answer), key, "a formula");
        var model = key.RequiredSystem.RequireOde("A Liapunov function");
        if (model.Rules.Any(rule => !Ratio.From(rule, model.Variables, model.ExactPoint(Centre(key))).IsZero))
        {
            throw new MathException($"{Centre(key)} is not an equilibrium of the system. Set 'at' to one that is.");
        }
    }

    internal override Expr Read(string text, AnswerKey key, Choices choices) =>
        AnswerReader.Single(text, Dialect.Of(key), choices);

    internal override Judgement Judge(Expr given, AnswerKey key)
    {
        var judgement = Test(given, key);
        if (judgement == Judgement.Undecided && given.Replace(DoubleAngle) is var doubled && !doubled.Equals(given))
        {
            judgement = Test(doubled, key);
        }

        judgement = judgement == Judgement.Undecided ? Counterexample(given, key) ?? judgement : judgement;

        return
            judgement.Verdict == Verdict.Wrong
            && Rounding.In(given, key.Tolerance) is { } rounding
            && (
                Test(rounding.Simplest, key).Verdict == Verdict.Correct
                || (judgement.Slip != "not positive" && Matches(given, key))
            )
            ? Judgement.OnlyRounding
            : judgement;
    }

    internal override bool Matches(Expr given, AnswerKey key) =>
        ExpressionType.CompareUpTo(given, key with { UpTo = UpTo.Factor }, [.. key.RequiredSystem.Variables]) == Likeness.Same;

    /// <summary>Where the system has letters for coefficients, the function must work for all their values.</summary>
    private static Judgement? Counterexample(Expr given, AnswerKey key)
    {
        var system = key.RequiredSystem;
        List<Symbol> letters = [.. system.Expr.Symbols().Except([.. system.Variables, Symbol.Time])];
        foreach (var index in Enumerable.Range(0, letters.Count > 0 && given.Symbols().TrueForAll(system.Expr.Has) ? 3 : 0))
        {
            List<Expr> values =
            [
                .. letters.Select((letter, k) => Number.AsDecimal(Samples.Exact(key.Symbols.DomainOf(letter), index, k))),
            ];
            Expr Fixed(Expr formula) => formula.Replace(letters, values);
            var instance = key with { System = Model.From(Fixed(system.Expr)), At = Fixed(Centre(key)) };

            // Values for which the model answer fails too are outside what the question means.
            if (
                Test(Fixed(given), instance) is { Verdict: Verdict.Wrong } failure
                && Test(Fixed(key.Answer), instance).Verdict == Verdict.Correct
            )
            {
                return failure with
                {
                    Feedback =
                        $"Take {string.Join(", ", letters.Zip(values, (letter, value) => $"{letter} = {value}"))}. {failure.Feedback}",
                };
            }
        }

        return null;
    }

    /// <summary>A pendulum's energy may have 2 sin²(x/2) where its equations have sin x.</summary>
    private static Expr? DoubleAngle(Expr node) =>
        node is Power { Base: Call { Name: "sin" or "cos" } wave } square && Values.Fraction(square.Exponent) == 2
            ? (1 + ((wave.Name == "sin" ? -1 : 1) * (Expr)new Call("cos", 2 * wave.Argument))) / 2
            : null;

    private static Expr Centre(AnswerKey key) =>
        key.At ?? key.RequiredSystem.Point(key.RequiredSystem.Variables.Select(_ => (Expr)0));

    private static Judgement Test(Expr given, AnswerKey key)
    {
        var (system, centre) = (key.RequiredSystem, Centre(key));
        var (model, function) = (system.Centred(centre), system.Shift(given, centre));
        string Place(Occurrence found) =>
            Typing.Point(
                found.Witness!.Zip(system.Coordinates(centre), (offset, at) => at.IsConstant ? offset + Values.Real(at) : offset)
            );
        if (given.Has(Symbol.Time) && !model.Variables.Contains(Symbol.Time))
        {
            return Judgement.Review("This function depends on time, so a person will mark it.");
        }

        List<Ratio> origin = [.. model.Variables.Select(_ => Ratio.Zero)];
        if (!EquationSolver.IsDefined(function, model.Variables, origin))
        {
            return Judgement.Review(
                $"This formula has no value at {Typing.Write(centre)} as it stands, so a person will mark it."
            );
        }

        if (!Ratio.From(function, model.Variables, origin).IsZero)
        {
            return Judgement.Wrong(
                $"Your function is not zero at the equilibrium {Typing.Write(centre)}.",
                "not zero at the equilibrium"
            );
        }

        var own = Definiteness.Of(function, model.Variables);
        if (!key.ProvesInstability && First(own.Negative, own.Zero) is { } low)
        {
            return Judgement.Wrong(
                $"Your function is not positive definite: it is {(low == own.Negative ? "negative" : "zero")} at {Place(low)}.",
                "not positive"
            );
        }

        var rate = Liapunov.Rate(function, model);
        var change = Definiteness.Of(rate, model.Variables);
        if (key.ProvesInstability)
        {
            // With dV/dt positive definite, V need only be positive somewhere in every neighbourhood.
            var bad =
                own.Negative.Occurs == false ? First(change.Negative, change.Zero) : FallingWherePositive(function, rate, model);
            return change.IsPositiveDefinite && (own.IsPositiveDefinite || own.Positive.Occurs == true) ? Judgement.Correct
                : change.IsNegativeDefinite && (own.IsNegativeDefinite || own.Negative.Occurs == true)
                    ? Judgement.Review("This is the negative of a function that works, so a person will mark it.")
                : own.Positive.Occurs == false
                    ? Judgement.Wrong($"Your function is nowhere positive near {Typing.Write(centre)}.", "not positive")
                : bad is not null
                    ? Judgement.Wrong(
                        $"dV/dt must be positive near the equilibrium, but for your function it is {(bad == change.Zero ? "zero" : "negative")} at {Place(bad)}.",
                        "derivative has the wrong sign"
                    )
                : Judgement.Undecided;
        }

        return change.Positive.Occurs == true
                ? Judgement.Wrong(
                    $"dV/dt is positive at {Place(change.Positive)}, so your function increases along a trajectory there.",
                    "derivative has the wrong sign"
                )
            : key.Strict && change.Zero.Occurs == true
                ? Judgement.Wrong($"dV/dt is zero at {Place(change.Zero)}, so your function is not strict.", "not strict")
            : own.IsPositiveDefinite && (key.Strict ? change.IsNegativeDefinite : change.Positive.Occurs == false)
                ? Judgement.Correct
            : Judgement.Undecided;
    }

    private static Occurrence? First(params Occurrence[] findings) => Array.Find(findings, finding => finding.Occurs == true);

    /// <summary>A point on a ray along which, all the way in, the function is positive and falling. Chetaev's theorem fails there too.</summary>
    private static Occurrence? FallingWherePositive(Expr function, Expr rate, Model model)
    {
        var (height, change) = (BallEvaluator.For(function, model.Variables), BallEvaluator.For(rate, model.Variables));
        bool Fails(double[] direction, double size) =>
            Array.ConvertAll(direction, step => (Ball)(size * step)) is var at && height(at).Sign > 0 && change(at).Sign < 0;
        var rays = Enumerable
            .Range(1, 200)
            .Select(k => model.Variables.Select((_, j) => Math.Round(Math.Sin(k * Math.Sqrt(2 + j)), 1)).ToArray());
        return rays.FirstOrDefault(ray => Array.TrueForAll([1e-2, 1e-4, 1e-8, 1e-16], size => Fails(ray, size))) is { } found
            ? Occurrence.At(found.Select(step => step / 100))
            : null;
    }
}
