using System.Text.RegularExpressions;

namespace Tutor.Marking.Types.Numbers;

internal sealed partial class NumberType : AnswerType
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
        // "3/4 (0.75)" is a product only in name. As a chain, its two values must agree.
        if (
            text.Contains(" (")
            && Restated().Match(text) is { Success: true } again
            && choices.Other("restated", counts: again.Groups[1].Value != again.Groups[2].Value)
        )
        {
            text = again.Result("$1 =$2$'");
        }

        Expr In(string? unit) =>
            AnswerReader.Single(text, Dialect.Of(key) with { Symbols = SymbolTable.Empty, Unit = unit }, choices);

        // In 180° - 45° or 3/4 = 75% the sign takes part in the arithmetic.
        if (
            Units.AsSign(key.Unit) is var (sign, perOne)
            && new PlainText(text).Text.TrimEnd(' ', '.', '}') is var plain
            && plain.Contains(sign)
            && plain[..^1].Contains(sign) != choices.Other("unit sign", counts: true)
        )
        {
            return new Product([In(null), perOne]);
        }

        if (key.Unit?.Split(' ', 2) is not [var multiple, .. var noun] || Units.Scale(multiple) is not { } scale)
        {
            return In(key.Unit);
        }

        // Where the unit is "thousand fish", "25000 fish" is the whole number, and a bare 25000 may be.
        var whole =
            noun is [var counted]
            && text.Contains(counted)
            && !text.Contains(multiple.TrimEnd('s'), StringComparison.OrdinalIgnoreCase);
        var value = In(whole ? noun[0] : key.Unit);
        return (whole || !text.Any(char.IsLetter)) && whole != choices.Other("scale") ? new Quotient(value, scale) : value;
    }

    internal override Judgement Judge(Expr given, AnswerKey key) => Diagnosis.Judge(given, key.Answer, key);

    [GeneratedRegex(@"^\s*(.*[\w)%}]) \((-?[0-9]+([.,/][0-9]+)?%?)\)")]
    private static partial Regex Restated();
}
