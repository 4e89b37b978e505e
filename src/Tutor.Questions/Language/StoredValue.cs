namespace Tutor.Questions.Language;

/// <summary>Values as text in a key. Reading one back calls no solver, so it means the same in every release.</summary>
public static class StoredValue
{
    private const string Approximate = "approx";

    public static string Write(Expr value) =>
        (
            value.IsApproximate
                ? value.Replace(node =>
                    node is Approx approx ? new Call(Approximate, Decimals.ToFigures(Decimals.From(approx.Value, 17), 17)) : null
                )
                : value
        ).ToString();

    public static Expr Read(string text, SymbolTable symbols) =>
        Parser
            .Parse(text)
            .Replace(node =>
                node switch
                {
                    Symbol name => Scope.Free(name, symbols),
                    Call { Name: Approximate, Children: [var digits] } => new Approx(Values.Real(digits)),
                    Negation { Operand: Number number } => Shape.Negate(number),
                    Quotient when Values.Fraction(node) is { } fraction => new Number(fraction),
                    _ => null,
                }
            );
}
