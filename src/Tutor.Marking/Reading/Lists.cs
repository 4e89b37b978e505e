namespace Tutor.Marking.Reading;

/// <summary>Turns what was read into plain lists: multiples and sums carried out, labels put in order and dropped.</summary>
internal static class Lists
{
    public static Expr Read(string text, Dialect dialect, Choices choices)
    {
        var bracketed = text.Trim() is ['<', .., '>'] ? text.Replace('<', '(').Replace('>', ')') : text;
        return Resolve(
            new AnswerReader(bracketed, dialect with { HasLists = true, HasSpacedItems = true }, choices).All(),
            dialect.Coordinates,
            choices
        );
    }

    public static Expr Resolve(Expr value, string[] order, Choices choices)
    {
        value = AnswerReader.Unlabelled(value);
        value = value is ListExpr list ? Ordered(list, order, choices) : value;
        return value.Map(child => Resolve(child, order, choices)) switch
        {
            Call { Name: FormulaReader.Transpose, Argument: ListExpr inner } => inner.IsMatrix ? inner.Transposed() : inner,
            var other => ListArithmetic.Apply(other, entry => entry),
        };
    }

    public static string? LabelOf(Expr item) => (item as Relation)?.Left is Word label ? label.Text : null;

    public static ListExpr? AsVector(Expr value) =>
        value is ListExpr list && list.Children.All(AnswerReader.IsPlain) ? list : null;

    /// <summary>"y = 2, x = 1" with its entries in the order of the variables, if every entry names a different one.</summary>
    private static ListExpr Ordered(ListExpr list, string[] order, Choices choices)
    {
        var labels = list.Children.Select(LabelOf).ToList();
        if (labels.Contains(null) || labels.Distinct().Count() < labels.Count)
        {
            if (labels.CountBy(label => label ?? "").Any(pair => pair.Value > 1 && order.Contains(pair.Key)))
            {
                choices.Doubt("One variable is given twice, so a person will mark it.");
            }

            return list;
        }

        ListExpr? By(params string[] names) =>
            labels.ConvertAll(label => Labels.Place(label!, names)) is var places
            && !places.Contains(-1)
            && places.Distinct().Count() == places.Count
                ? new ListExpr(list.Children.Zip(places).OrderBy(item => item.Second).Select(item => item.First))
                : null;
        var plain = By("x", "y", "z")
            ?? By("S", "E", "I", "R")
            ?? By([.. Enumerable.Range(1, 9).Select(k => $"{labels[0]!.TrimEnd("0123456789".ToCharArray())}{k}")]);
        var declared = By(order);

        // Where the order meant is in doubt, the other one is a reading too.
        return declared is not null
            ? (declared.Equals(plain ?? list) || !choices.Other("order") ? declared : plain ?? list)
            : plain ?? (choices.Other("order") ? new ListExpr(list.Children.Reverse()) : list);
    }
}
