namespace Tutor.Marking.Reading;

internal static class Signs
{
    /// <summary>The values that ± stands for. Several in one value usually go together, but may be independent.</summary>
    public static List<Expr> Expand(Expr value, Choices choices)
    {
        var count = value.Nodes().Count(node => node is Call { Name: FormulaReader.PlusMinus or FormulaReader.MinusPlus });
        if (count == 0)
        {
            return [value];
        }

        var independent = count is 2 or 3 && choices.Other("signs");
        return
        [
            .. Enumerable
                .Range(0, independent ? 1 << count : 2)
                .Select(pattern =>
                {
                    var place = 0;
                    Expr? Choose(Expr node) =>
                        node is Call { Name: FormulaReader.PlusMinus or FormulaReader.MinusPlus } call
                            ? (pattern >> (independent ? place++ : 0) & 1) == (call.Name == FormulaReader.PlusMinus ? 0 : 1)
                                ? call.Argument.Replace(Choose)
                                : new Negation(call.Argument.Replace(Choose))
                            : null;
                    return value.Replace(Choose);
                }),
        ];
    }
}
