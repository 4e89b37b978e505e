using System.Text.RegularExpressions;

namespace Tutor.Marking.Types.Vectors;

internal sealed partial class VectorType : AnswerType
{
    public override string Name => "vector";

    public override IReadOnlyList<string> Fields => ["tolerance", "unit", "upTo"];

    public override string Advice => "Type the entries in order, such as (5, 12.5).";

    public override void Check(AnswerKey key) =>
        Require(
            key.Answer is ListExpr { Count: > 0 } && key.Answer.Children.All(IsFormula) && key.UpTo != UpTo.Constant,
            key,
            "a list such as [1, 2], at most up to a factor"
        );

    internal override Expr Read(string text, AnswerKey key, Choices choices)
    {
        // Where any multiple will do, a letter in front says just that.
        var multiplier = key.UpTo == UpTo.Factor ? LeadingLetter().Match(text) : Match.Empty;
        text =
            multiplier.Success && key.Symbols.Find(multiplier.Groups[1].Value) is null
                ? text[multiplier.Length..].PadLeft(text.Length)
                : text;
        var (value, size) = (
            Lists.Read(key.UpTo == UpTo.Factor ? WithoutParameter(text, key) : text, Dialect.Of(key), choices),
            key.Answer.Children.Length
        );
        return
            Lists.AsVector(size == 1 && value is not ListExpr ? new ListExpr([value]) : value) is { } vector
            && vector.Count == size
            ? vector
            : throw new SyntaxException($"This needs {size} entries. {Advice}", 0);
    }

    internal override Judgement Judge(Expr given, AnswerKey key) =>
        key.UpTo == UpTo.Factor
            ? Multiples.Judge(given.Children, key.Answer.Children, key)
            : Entries.Compare(given, key.Answer, key) switch
            {
                Likeness.Same => Judgement.Correct,
                Likeness.Undecided => Judgement.Undecided,
                _ when Entries.Compare(new ListExpr(given.Children.Reverse()), key.Answer, key) == Likeness.Same =>
                    Judgement.Wrong("Check the order of your entries.", "wrong order"),
                _ => Diagnosis.OfEntries(given.Children, key.Answer.Children, key),
            };

    /// <summary>(k, -2k) is every multiple of (1, -2).</summary>
    private static string WithoutParameter(string text, AnswerKey key) =>
        Parametric().Match(text) is { Success: true } line
        && line.Groups["letter"].Captures.Select(letter => letter.Value).Distinct().ToList() is [var name]
        && key.Symbols.Find(name) is null
            ? text.Replace(name, "(1)")
            : text;

    [GeneratedRegex(@"^\s*[(\[](\s*(0|[-−]?[0-9.]*\*?(?<letter>[abckst])(/[0-9]+)?)\s*[,;)\]])+\s*$")]
    private static partial Regex Parametric();

    [GeneratedRegex(@"^\s*([a-df-hj-zA-Zα±])\s*\*?\s*(?=[(\[][^=]*$)")]
    private static partial Regex LeadingLetter();
}
