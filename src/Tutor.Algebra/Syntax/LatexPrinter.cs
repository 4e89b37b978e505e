namespace Tutor.Algebra.Syntax;

/// <summary>Writes an expression as LaTeX in the shape it has.</summary>
public static class LatexPrinter
{
    public static string Print(Expr expr) => Print(expr, small: false);

    /// <summary>Text for use inside a formula, with nothing in it that LaTeX would act on.</summary>
    public static string Text(string text) =>
        @"\text{"
        + string.Concat(
            text.Select(character =>
                character switch
                {
                    '\\' => @"\textbackslash{}",
                    '^' => @"\textasciicircum{}",
                    '~' => @"\textasciitilde{}",
                    '{' or '}' or '$' or '%' or '&' or '#' or '_' => "\\" + character,
                    _ => character.ToString(),
                }
            )
        )
        + "}";

    /// <param name="small">Whether this is in an exponent, where a fraction is written with a slash.</param>
    private static string Print(Expr expr, bool small) =>
        expr switch
        {
            _ when Shape.SplitSign(expr) is (true, var size) => "-" + Term(size, small),
            Number { IsDecimal: false, Value.IsInteger: false } number => Print(
                new Quotient(new Number(number.Value.Numerator), new Number(number.Value.Denominator)),
                small
            ),
            Number number => LatexNames.Numeral(number),
            Approx approx => LatexNames.Numeral(approx),
            Symbol symbol => LatexNames.Letter(symbol.Name),
            Constant constant => constant == Constant.Infinity ? @"\infty" : LatexNames.Letter(constant.Name),
            Word word => Text(word.Text),
            Truth truth => Text(truth.ToString()),
            Sum => Print(expr.Children[0], small)
                + string.Concat(
                    expr.Children.Skip(1)
                        .Select(term =>
                            Shape.SplitSign(term) is (true, var size) ? $" - {Term(size, small)}" : $" + {Term(term, small)}"
                        )
                ),
            Product => Factors(expr.Children, small),
            Quotient q when small => $"{Term(q.Top, true)}/{(q.Bottom is Power ? Print(q.Bottom, true) : Tight(q.Bottom, true))}",
            Quotient q => $@"\frac{{{Print(q.Top)}}}{{{Print(q.Bottom)}}}",
            Power power => Raised(power, small),
            Call call => Function(call, small),
            ListExpr list => Items(list),
            Relation relation => $"{Print(relation.Left)} {Operator(relation)} {Print(relation.Right)}",
            Logic { IsChain: true } => Print(expr.Children[0].Children[0])
                + string.Concat(expr.Children.Cast<Relation>().Select(link => $" {Operator(link)} {Print(link.Right)}")),
            Logic logic => string.Join(
                logic.IsAnd ? @" \text{ and } " : @" \text{ or } ",
                logic.Children.Select(item => item is Logic { IsAnd: false } ? Bracket(Print(item)) : Print(item))
            ),
            _ => throw new ArgumentException($"Unknown node {expr.GetType()}.", nameof(expr)),
        };

    private static string Operator(Relation relation) =>
        relation.Op switch
        {
            "<=" => @"\le",
            ">=" => @"\ge",
            "!=" => @"\ne",
            var op => op,
        };

    private static string Factors(ImmutableArray<Expr> factors, bool small)
    {
        var latex = "";
        for (var index = 0; index < factors.Length; index++)
        {
            var factor = factors[index];
            var next =
                small && IsStacked(factor) ? Bracket(Print(factor, small))
                : factor is Call { Name: not ("exp" or "sqrt" or "abs") } call
                && index + 1 < factors.Length
                && factors[index + 1] is not Call { Name: not ("exp" or "sqrt" or "abs") }
                    ? Function(call, small, bracketed: true)
                : Term(factor, small);
            var needsDot =
                char.IsAsciiDigit(next[0])
                || (IsStacked(factor) && index > 0 && factors[index - 1] is Number or Approx or Quotient);
            latex +=
                index == 0 ? next
                : needsDot ? $@" \cdot {next}"
                : factors[index - 1] is Call { Name: "sqrt" } ? $@" \, {next}"
                : $" {next}";
        }

        return latex;
    }

    private static string Raised(Power power, bool small)
    {
        var exponent = Print(power.Exponent, small: true);
        return
            power
                is
            {
                Base: Call { Name: "sin" or "cos" or "tan" or "sinh" or "cosh" or "tanh" } call,
                Exponent: Number { Value.AsInt: > 1 }
            }
            ? $@"\{call.Name}^{{{exponent}}}{Argument(call.Argument, small, false)}"
            : $"{Tight(power.Base, small)}^{{{exponent}}}";
    }

    private static string Function(Call call, bool small, bool bracketed = false) =>
        call switch
        {
            { Name: "exp" } when small || call.Argument.Size > 16 || call.Argument.Any(node => node is Call { Name: "exp" }) =>
                @"\exp" + Bracket(Print(call.Argument, small)),
            { Name: "exp" } => call.Argument is Number { Value.IsOne: true } ? "e" : $"e^{{{Print(call.Argument, small: true)}}}",
            { Name: "sqrt" } => $@"\sqrt{{{Print(call.Argument, small)}}}",
            { Name: "cbrt" } => $@"\sqrt[3]{{{Print(call.Argument, small)}}}",
            { Name: "abs" } => $@"\left|{Print(call.Argument, small)}\right|",
            { Name: "ode" or "recurrence", Children.Length: 2 } => Model(call),
            _ when Elementary.Canonical(call.Name) is not null => LatexNames.Function(call.Name)
                + Argument(call.Argument, small, bracketed),
            _ => LatexNames.Function(call.Name) + Bracket(string.Join(", ", call.Children.Select(Print))),
        };

    private static string Argument(Expr argument, bool small, bool bracketed) =>
        argument is Call { Name: "abs" }
        || (!bracketed && argument is Symbol or Constant or Number { Value: { IsInteger: true, Sign: >= 0 } })
            ? " " + Print(argument, small)
            : Bracket(Print(argument, small));

    private static string Model(Call model)
    {
        static ImmutableArray<Expr> All(Expr expr) => expr is ListExpr ? expr.Children : [expr];
        var variables = All(model.Children[1]);
        Expr AtStep(Expr expr, string step) =>
            expr.Replace(node => node is Symbol s && variables.Contains(s) ? new Symbol($"{s.Name}_{step}") : null);
        return string.Join(
            @", \qquad ",
            variables.Zip(All(model.Argument), (variable, rule) =>
                model.Name == "ode"
                    ? $@"\frac{{d{Print(variable)}}}{{dt}} = {Print(rule)}"
                    : $"{Print(AtStep(variable, "n+1"))} = {Print(AtStep(rule, "n"))}"
            )
        );
    }

    private static string Items(ListExpr list)
    {
        if (list.Style == ListStyle.Set)
        {
            return list.Count == 0 ? @"\varnothing" : string.Join(@",\ ", list.Children.Select(Print));
        }

        if (list.Style == ListStyle.Plain && !list.IsMatrix)
        {
            return Bracket(string.Join(", ", list.Children.Select(Print)));
        }

        var rows = list
            .Children.Select(row => row is ListExpr ? string.Join(" & ", row.Children.Select(Print)) : Print(row))
            .ToList();
        var gap = rows.Any(row => row.Contains(@"\frac")) ? @" \\[4pt] " : @" \\ ";
        return $@"\begin{{pmatrix}} {string.Join(gap, rows)} \end{{pmatrix}}";
    }

    private static bool IsStacked(Expr expr) => expr is Quotient or Number { IsDecimal: false, Value.IsInteger: false };

    private static string Term(Expr expr, bool small) =>
        expr is Sum or Relation or Logic || Shape.SplitSign(expr).Negative ? Bracket(Print(expr, small)) : Print(expr, small);

    private static string Tight(Expr expr, bool small)
    {
        var latex = Term(expr, small);
        return
            (expr is Product or Power or Call { Name: not "abs" } || IsStacked(expr) || (expr is not Sum && latex.Contains('^')))
            && !Shape.SplitSign(expr).Negative
            ? Bracket(latex)
            : latex;
    }

    // Plain brackets let a long formula break across lines, so stretchy ones are kept for what is tall.
    private static string Bracket(string latex) =>
        latex.Contains(@"\frac") || latex.Contains(@"\begin") || latex.Contains(@"\sqrt")
            ? $@"\left({latex}\right)"
            : $"({latex})";
}
