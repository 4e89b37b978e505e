namespace Tutor.Marking.Types.Expressions;

internal sealed class ExpressionType : AnswerType
{
    /// <summary>Stands in for an arbitrary constant. It is not 1, so that Cx does not pass for x + C.</summary>
    private static readonly Expr AnyValue = Rational.Of(17, 13);

    public override string Name => "expression";

    public override IReadOnlyList<string> Fields => ["tolerance", "unit", "upTo", "variable"];

    public override string Advice => "Type a formula, such as 2x^2 - 3 or 100e^(-t/5).";

    public override void Check(AnswerKey key) => Require(IsFormula(key.Answer), key, "a formula");

    internal override Expr Read(string text, AnswerKey key, Choices choices)
    {
        // A function known only up to a factor, such as a characteristic polynomial, is often written as "… = 0".
        text =
            key.UpTo == UpTo.Factor
            && text.Split('=') is [var left, var right]
            && right.Trim() == "0"
            && left.AsSpan().ContainsAny("+-−")
                ? left
                : text;
        return AnswerReader.Single(
            text,
            Dialect.Of(key) with
            {
                Constants = key.UpTo == UpTo.Nothing ? ArbitraryConstants.None : ArbitraryConstants.Usual,
            },
            choices
        );
    }

    internal override Judgement Judge(Expr given, AnswerKey key)
    {
        if (key.UpTo == UpTo.Nothing)
        {
            return Diagnosis.Judge(given, key.Answer, key);
        }

        given = given.Replace(node =>
            node is Symbol letter && key.Symbols.Find(letter.Name) is null && !key.Answer.Has(letter) ? AnyValue : null
        );
        var letters = key.Variable is { } variable ? [variable] : new Sum([given, key.Answer]).Symbols();
        var likeness = CompareUpTo(given, key, letters);

        // With other letters about, "constant" may mean constant in the main variable only.
        var main = letters.FindAll(letter => letter.Name is "x" or "y" or "z" or "t" || letter.IndexIn(key.Symbols.Symbols) == 0);
        return likeness switch
        {
            Likeness.Same => Judgement.Correct,
            Likeness.Undecided => Judgement.Undecided,
            Likeness.Undefined => Diagnosis.Undefined(given),
            _ when main.Count > 0 && main.Count < letters.Count && CompareUpTo(given, key, main) == Likeness.Same =>
                Judgement.Review(
                    $"This is right if {string.Join(" and ", letters.Except(main))} may count as constant, so a person will mark it."
                ),
            _ => Judgement.Wrong(
                $"This is not the right function, even allowing for a constant {(key.UpTo == UpTo.Factor ? "factor" : "term")}."
            ),
        };
    }

    /// <summary>Compares the two after each is measured against its own value at one point.</summary>
    internal static Likeness CompareUpTo(Expr given, AnswerKey key, List<Symbol> letters)
    {
        var factor = key.UpTo == UpTo.Factor;
        var others = new Sum([given, key.Answer]).Symbols().Except(letters).ToList();
        Ball Size(Expr formula, List<Expr> point) =>
            BallEvaluator.For(formula.Replace(letters, point), others, formula.Has(Constant.I))(
                Samples.At(0, others, key.Symbols)
            );
        var anchors = Enumerable
            .Range(0, Samples.Count)
            .Select(index => letters.Select((letter, k) => (Expr)Samples.Exact(key.Symbols.DomainOf(letter), index, k)).ToList())
            .Where(point => Size(key.Answer, point) is var size && (factor ? size.IsNonZero : size.IsKnown))
            .Take(8);
        if (anchors.MinBy(point => Math.Abs(Math.Log(1e-3 + Size(key.Answer, point).Centre.Magnitude))) is not { } anchor)
        {
            return Equivalence.Exactly(given, key.Answer, key.Symbols);
        }

        if (Size(given, anchor) is var own && (own.IsUndefined || (factor && own.IsKnown && !own.IsNonZero)))
        {
            return own.IsUndefined ? Likeness.Undefined : Likeness.Different;
        }

        return Equivalence.Allowing(key.Tolerance, given, key.Answer, key.Symbols, formula =>
            factor
                ? new Quotient(formula, formula.Replace(letters, anchor))
                : new Sum([formula, new Negation(formula.Replace(letters, anchor))])
        );
    }
}
