using Tutor.Dynamics.Stability;
using Tutor.Marking.Types.Expressions;

namespace Tutor.Marking.Types.FirstIntegrals;

internal sealed class FirstIntegralType : AnswerType
{
    public override string Name => "first-integral";

    public override IReadOnlyList<string> Fields => ["system", "tolerance"];

    public override string Advice => "Type the conserved quantity, such as x + y - 2 ln x, or an equation with a constant C.";

    public override void Check(AnswerKey key)
    {
        Require(
            key.Answer is Relation { Op: "=" } ? key.Answer.Children.All(IsFormula) : IsFormula(key.Answer),
            key,
            "a formula"
        );
        key.RequiredSystem.RequireOde("A first integral");
    }

    /// <summary>The value is the quantity itself: an equation is solved for its constant.</summary>
    internal override Expr Read(string text, AnswerKey key, Choices choices)
    {
        var value = AnswerReader.Single(
            text,
            Dialect.Of(key) with
            {
                HasEquations = true,
                Constants = ArbitraryConstants.Usual,
            },
            choices
        );
        var constants = value.Symbols().FindAll(letter => key.Symbols.Find(letter.Name) is null);
        if (value is not Relation equation)
        {
            // A constant that is added is left out, and any other is taken as 1.
            var terms = value is Sum ? value.Children.RemoveAll(term => constants.Contains(Shape.SplitSign(term).Size)) : [];
            return (terms.Length > 1 ? new Sum(terms) : terms.FirstOrDefault() ?? value).Replace(
                constants,
                [.. constants.Select(_ => (Expr)1)]
            );
        }

        // Starting values such as S0 only fix the level, so one constant can speak for them all.
        var starts = constants.FindAll(letter =>
            letter.Name.EndsWith('0') && key.Symbols.Find(letter.Name.AsSpan(..^1)) is not null
        );
        starts = starts.Count == constants.Count ? [.. starts.SkipLast(1)] : starts;
        equation = (Relation)equation.Replace(starts, [.. starts.Select(_ => (Expr)1)]);
        constants.RemoveAll(starts.Contains);

        var varying = equation.Children.Where(side => key.RequiredSystem.Variables.Any(side.Has)).ToList();
        if (varying.Count == 2 && constants.Count == 0)
        {
            choices.Doubt("This is one curve, with no arbitrary constant, so a person will mark it.");
        }

        return varying is [var only] && !constants.Exists(only.Has) ? only
            : constants.Count == 0 ? equation.Difference
            : constants is [var constant] && EquationSolver.Solve(equation.Difference, constant) is [.., var level] ? level
            : throw new SyntaxException($"The equation should have one arbitrary constant. {Advice}", 0);
    }

    internal override Judgement Judge(Expr given, AnswerKey key)
    {
        var model = key.RequiredSystem;
        var slopes = model
            .Variables.Select(variable => Equivalence.Exactly(Derivatives.Of(given, variable), 0, key.Symbols))
            .ToList();
        if (slopes.TrueForAll(slope => slope == Likeness.Same))
        {
            return Judgement.Wrong("A constant is conserved by every system, so it says nothing about this one.", "constant");
        }

        var letters = given.Symbols();
        var function = BallEvaluator.For(given, letters);
        var rate = Liapunov.Rate(given, model);
        return Samples.Of(letters, key.Symbols).All(point => function(point).IsUndefined)
            ? Diagnosis.Undefined(given)
            : Equivalence.Exactly(0, rate, key.Symbols) switch
            {
                Likeness.Same when slopes.Max() >= Likeness.Different => Judgement.Correct,
                Likeness.Same or Likeness.Undecided => Judgement.Undecided,
                _ when Rounding.In(given, key.Tolerance) is { } rounding
                        && rounding.CanVanish([Liapunov.Rate(rounding.Formula, model)], key.Symbols, rate) =>
                    Judgement.OnlyRounding,
                _ => Judgement.Wrong(
                    "Your quantity is not conserved: its derivative along the trajectories is not zero.",
                    "not conserved"
                ),
            };
    }

    internal override bool Matches(Expr given, AnswerKey key) =>
        ExpressionType.CompareUpTo(given, key with { UpTo = UpTo.Factor }, [.. key.RequiredSystem.Variables]) == Likeness.Same;
}
