namespace Tutor.Marking.Types.Equations;

internal sealed class EquationType : AnswerType
{
    public override string Name => "equation";

    public override IReadOnlyList<string> Fields => ["tolerance"];

    public override string Advice => "Type an equation with both its sides, such as y = 3x - 2.";

    public override void Check(AnswerKey key) =>
        Require(
            key.Answer is Relation { Op: "=" } && key.Answer.Children.All(IsFormula) && key.Answer.Symbols().Count > 0,
            key,
            "an equation such as y = 2*x"
        );

    internal override Expr Read(string text, AnswerKey key, Choices choices)
    {
        var dialect = Dialect.Of(key) with { HasEquations = true };
        var value = AnswerReader.Unlabelled(new AnswerReader(text, dialect, choices).All());

        // "x = 0 or y = 2" and "y = ±f" are each one curve with two branches.
        var branches = Model.Entries(value).SelectMany(branch => Signs.Expand(branch, choices)).ToList();
        return branches.TrueForAll(branch => branch is Relation && branch.Children.All(AnswerReader.IsPlain))
            ? branches.Count == 1
                ? branches[0]
                : new Relation(new Product([.. branches.Cast<Relation>().Select(branch => branch.Difference)]), "=", 0)
            : throw new SyntaxException($"This is not an equation. {Advice}", 0);
    }

    internal override Judgement Judge(Expr given, AnswerKey key)
    {
        var (theirs, ours) = (Residual((Relation)given), ((Relation)key.Answer).Difference);
        if (Equivalence.Exactly(theirs, 0, key.Symbols) == Likeness.Same)
        {
            return Judgement.Wrong("This equation is true everywhere, so it does not describe a curve.", "identity");
        }

        var curves = new Curves(ours, theirs, key.Symbols);
        var outcome = curves.Compare(theirs);
        if (
            outcome is not (Overlap.Same or Overlap.Undecided)
            && Rounding.In(theirs, key.Tolerance) is { } rounding
            && rounding.Fit([rounding.Formula], curves.Letters, curves.ModelPoints()) is { } fitted
            && curves.Compare(fitted, 1e-6) == Overlap.Same
        )
        {
            outcome = Overlap.Same;
        }

        return outcome switch
        {
            Overlap.Same => Judgement.Correct,
            Overlap.Undecided => Judgement.Undecided,
            Overlap.Part => Judgement.Wrong("Your equation gives only part of the curve.", "part of the curve"),
            Overlap.More => Judgement.Wrong("Your equation also holds at points that are not on the curve.", "extra points"),
            _ => Judgement.Wrong("Your equation describes a different curve."),
        };
    }

    /// <summary>A power is zero where its base is, and rounded numbers can be fitted only to a simple zero.</summary>
    private static Expr Residual(Relation equation) =>
        equation is { Left: Power power, Right: Number { Value.IsZero: true } } && Values.Fraction(power.Exponent)?.AsInt > 1
            ? power.Base
            : equation.Difference;
}
