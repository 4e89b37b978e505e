namespace Tutor.Questions.Language;

/// <summary>Functions for lists, for rounding and for how a value is written.</summary>
internal static class ListFunctions
{
    public static Function[] All { get; } =
    [
        new("count(list)", a => a.List(0).Count),
        new("sum(list...)", a =>
            Items(a)
                .Aggregate((Expr)0, (sum, item) =>
                    Shape.IsZero(sum) ? item : ListArithmetic.Apply(new Sum([sum, item]), Shape.Rebuild)
                )
        ),
        new("min(list...)", a => Sorted(Items(a)).FirstOrDefault() ?? throw Empty()),
        new("max(list...)", a => Sorted(Items(a)).LastOrDefault() ?? throw Empty()),
        new("sort(list)", a => a[0].With([.. Sorted(a.List(0).Children)])),
        new("reverse(list)", a => a[0].With([.. a.List(0).Children.Reverse()])),
        new("join(lists...)", a => new ListExpr(a.All.SelectMany((_, k) => a.List(k).Children))),
        new("range(first, last)", a => new ListExpr(
            Enumerable.Range(0, a.Whole(1, a.Whole(0, -9999, 9999), 9999) - a.Whole(0, -9999, 9999) + 1).Select(k => a[0] + k)
        )),
        new("times(list, list)", a =>
            a.List(0).Count == a.List(1).Count
                ? new ListExpr(a[0].Children.Zip(a[1].Children, (x, y) => x * y))
                : throw new MathException("times needs two lists of the same length.")
        ),
        new("transpose(A)", a =>
            a.List(0).IsMatrix ? a.List(0).Transposed() : throw new MathException("transpose needs a matrix.")
        ),
        new("set(list)", a => new ListExpr(a.List(0).Children, ListStyle.Set)),
        new("column(list)", a => new ListExpr(a.List(0).Children, ListStyle.Column)),
        new("point(list)", a => new ListExpr(a.List(0).Children)),
        new("round(x, n?)", a => Numbers(a[0], value => Decimals.Round(value, a.Optional(1) is null ? 0 : a.Whole(1, -30, 30)))),
        new("sigfig(x, n)", a => Numbers(a[0], value => Decimals.ToFigures(value, a.Whole(1, 1, 15)))),
        new("approx(x)", a => Values.Approximate(a[0])),
        new("decimal(x)", a => Simplifier.WithDecimals(a[0])),
        new("fraction(x)", a => Shape.Tidy(Simplifier.WithFractions(a[0]))),
        new("gcd(a, b)", a => Rational.Gcd(a.Fraction(0), a.Fraction(1))),
        new("mod(a, b)", a => a.Fraction(0) - (a.Fraction(1) * (a.Fraction(0) / a.Fraction(1)).Floor())),
    ];

    private static IReadOnlyList<Expr> Items(Arguments arguments) =>
        arguments.All is [ListExpr list] ? list.Children : arguments.All;

    private static MathException Empty() => new("An empty list has no smallest or largest item.");

    private static List<Expr> Sorted(IEnumerable<Expr> items)
    {
        var sorted = new List<Expr>();
        foreach (var item in items)
        {
            sorted.Insert(sorted.FindLastIndex(other => !Precedes(item, other)) + 1, item);
        }

        return sorted;
    }

    /// <summary>Points go by their first coordinate that differs.</summary>
    private static bool Precedes(Expr a, Expr b) =>
        Model
            .Entries(a)
            .Zip(Model.Entries(b))
            .Where(pair => !Conditions.Holds(new Relation(pair.First, "=", pair.Second)))
            .Select(pair => Conditions.Holds(new Relation(pair.First, "<", pair.Second)))
            .FirstOrDefault();

    /// <summary>Rounds a number, or each number in a list or formula that is not already whole.</summary>
    private static Expr Numbers(Expr value, Func<Rational, Number> round) =>
        value is ListExpr ? value.Map(item => Numbers(item, round))
        : value.IsConstant && !value.Has(Constant.I) ? round(Values.Nearest(value))
        : Shape.Tidy(
            Values.Approximate(value).Replace(node => node is Approx approx ? round(Decimals.From(approx.Value)) : null)
        );
}
