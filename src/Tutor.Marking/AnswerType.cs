namespace Tutor.Marking;

/// <summary>One kind of answer: how it is read, judged and written out.</summary>
public abstract class AnswerType
{
    public static IReadOnlyList<AnswerType> All { get; } =
    [
        new Types.Numbers.NumberType(),
        new Types.Expressions.ExpressionType(),
        new Types.Equations.EquationType(),
        new Types.Vectors.VectorType(),
        new Types.Matrices.MatrixType(),
        new Types.Sets.SetType(),
        new Types.Intervals.IntervalType(),
        new Types.Options.ChoiceType(),
        new Types.Classifications.ClassificationType(),
        new Types.LiapunovFunctions.LiapunovType(),
        new Types.FirstIntegrals.FirstIntegralType(),
        new Types.GeneralSolutions.GeneralSolutionType(),
        new Types.Manual.ManualType(),
    ];

    public abstract string Name { get; }

    /// <summary>The template fields that this type uses, beyond those every part has.</summary>
    public abstract IReadOnlyList<string> Fields { get; }

    /// <summary>Whether answers are words, so that an author need not quote them.</summary>
    public virtual bool IsWords => false;

    /// <summary>How to type such an answer, in a sentence.</summary>
    public abstract string Advice { get; }

    /// <summary>Refuses a key that the author has got wrong, so that it is never blamed on a student.</summary>
    /// <exception cref="MathException">The key does not suit this type.</exception>
    public abstract void Check(AnswerKey key);

    /// <summary>A value as a student would type it.</summary>
    public virtual string Write(Expr value, AnswerKey key) => Typing.Write(value);

    public virtual string Latex(Expr value, AnswerKey key) => LatexPrinter.Print(value);

    /// <summary>One reading of the text. Where it could mean more than one thing, the choices say which.</summary>
    /// <exception cref="SyntaxException">The text cannot be read this way.</exception>
    internal abstract Expr Read(string text, AnswerKey key, Choices choices);

    internal abstract Judgement Judge(Expr given, AnswerKey key);

    /// <summary>Whether the value is the key's own answer, as opposed to any answer with the right property.</summary>
    internal virtual bool Matches(Expr given, AnswerKey key) =>
        Judge(given, key with { VerdictOnly = true }).Verdict == Verdict.Correct;

    private protected static void Require(bool holds, AnswerKey key, string wanted)
    {
        if (!holds)
        {
            throw new MathException(
                $"The answer of a part of type {key.Type.Name} must be {wanted}, not {TextPrinter.Excerpt(key.Answer)}."
            );
        }
    }

    private protected static bool IsFormula(Expr expr) =>
        !expr.Any(node =>
            node is ListExpr or Word or Truth or Relation or Logic
            || (node is Call call && Elementary.Canonical(call.Name) is null)
        );
}
