namespace Tutor.Marking.Types.Numbers;

internal sealed class NumberType : AnswerType
{
    public override string Name => "number";

    public override IReadOnlyList<string> Fields => ["tolerance", "unit"];

    public override string Advice => "Type a number, such as 0.924, 3/4 or ln(16)/3.";

    public override void Check(AnswerKey key) =>
        Require(
            key.Answer.IsConstant
                && IsFormula(key.Answer)
                && (key.Answer.Has(Constant.Infinity) || Values.Of(key.Answer).IsKnown),
            key,
            "a number"
        );

    internal override Expr Read(string text, AnswerKey key, Choices choices)
    {
        // Where the unit is "million", 2 500 000 may be meant as the whole number.
        var value = AnswerReader.Single(text, Dialect.Of(key) with { Symbols = SymbolTable.Empty }, choices);
        return Units.Scale(key.Unit?.Split(' ')[0]) is { } scale && !text.Any(char.IsLetter) && choices.Other("scale")
            ? new Quotient(value, scale)
            : value;
    }

    internal override Judgement Judge(Expr given, AnswerKey key) => Diagnosis.Judge(given, key.Answer, key);
}
