namespace Tutor.Algebra.Syntax;

/// <summary>Writes an expression as plain text that <see cref="Parser"/> reads back equal.</summary>
public static class TextPrinter
{
    public static string Print(Expr expr) =>
        expr switch
        {
            Number { IsDecimal: true } number => Decimals.Write(number.Value, -number.LastPlace!.Value),
            Number number => number.Value.ToString(),
            Approx approx => Print(approx.Value),
            Symbol symbol => symbol.Name,
            Constant constant => constant.Name,
            Word word => $"\"{word.Text.Replace("\"", "\"\"")}\"",
            Truth truth => truth.Value ? "true" : "false",
            Sum => Print(expr.Children[0]) + string.Concat(expr.Children.Skip(1).Select(LaterTerm)),
            Negation negation => "-" + Term(negation.Operand),
            Product => string.Join(
                '*',
                expr.Children.Select((factor, index) => index == 0 ? FirstFactor(factor) : LaterFactor(factor))
            ),
            Quotient quotient =>
                $"{FirstFactor(quotient.Top)}/{(quotient.Bottom is Power ? Print(quotient.Bottom) : Tight(quotient.Bottom))}",
            Power power => $"{Tight(power.Base)}^{Tight(power.Exponent)}",
            Call { Name: Parser.Indexing } item => $"{Tight(item.Argument)}[{Print(item.Children[1])}]",
            Call call => $"{call.Name}({Items(call)})",
            ListExpr => $"[{Items(expr)}]",
            Relation relation => $"{Print(relation.Left)} {relation.Op} {Print(relation.Right)}",
            Logic { IsChain: true } => Print(expr.Children[0].Children[0])
                + string.Concat(expr.Children.Cast<Relation>().Select(link => $" {link.Op} {Print(link.Right)}")),
            Logic logic => string.Join(
                logic.IsAnd ? " and " : " or ",
                logic.Children.Select(item => item is Logic { IsAnd: false } ? Bracket(item) : Print(item))
            ),
            _ => throw new ArgumentException($"Unknown node {expr.GetType()}.", nameof(expr)),
        };

    /// <summary>The start of an expression, for an error message.</summary>
    public static string Excerpt(Expr expr) => Print(expr) is var text && text.Length > 80 ? text[..77] + "..." : text;

    // Numerical methods here are good to about twelve figures, and the point marks the value as approximate.
    private static string Print(double value)
    {
        var text = (value + 0.0).ToString("G12").Replace("E+", "e").Replace("E-0", "e-").Replace('E', 'e');
        return text.AsSpan().ContainsAny('.', 'e') ? text : text + ".0";
    }

    private static string Items(Expr expr) => string.Join(", ", expr.Children.Select(Print));

    private static string LaterTerm(Expr term) =>
        Shape.SplitSign(term) is (true, var size) ? $" - {Term(size)}" : $" + {Term(term)}";

    private static string Term(Expr expr) =>
        expr is Sum or Relation or Logic || Shape.SplitSign(expr).Negative ? Bracket(expr) : Print(expr);

    private static string FirstFactor(Expr expr) =>
        expr is Sum or Relation or Logic or Quotient || IsFraction(expr) ? Bracket(expr) : Print(expr);

    private static string LaterFactor(Expr expr) => Shape.SplitSign(expr).Negative ? Bracket(expr) : FirstFactor(expr);

    private static string Tight(Expr expr) => expr is Product or Power ? Bracket(expr) : LaterFactor(expr);

    private static bool IsFraction(Expr expr) => expr is Number { IsDecimal: false, Value.IsInteger: false };

    private static string Bracket(Expr expr) => $"({Print(expr)})";
}
