namespace Tutor.Marking.Reading;

/// <summary>Reads a whole answer: formulas with their labels, in lists and rows. A labelled value is Word = value.</summary>
internal sealed class AnswerReader
{
    private readonly Dialect dialect;
    private readonly Choices choices;
    private readonly Labels labels;

    /// <summary>The names from a label such as "(y, x) =", which hold for every point after it.</summary>
    private string[] coordinates = [];

    public AnswerReader(string text, Dialect dialect, Choices choices)
    {
        (this.dialect, this.choices) = (dialect, choices);
        Tokens = new(Lexer.Read(text, dialect, choices), dialect);
        Formula = new(Tokens, choices, Items);
        labels = new(Tokens, dialect, choices);
    }

    public TokenStream Tokens { get; }

    public FormulaReader Formula { get; }

    /// <summary>A single formula, or an equation where the dialect has them, without its label.</summary>
    public static Expr Single(string text, Dialect dialect, Choices choices)
    {
        var value = Unlabelled(new AnswerReader(text, dialect, choices).All());

        // Beside an arbitrary constant, ± adds nothing.
        value =
            dialect.Constants != ArbitraryConstants.None
            && value.Symbols().Exists(letter => dialect.Symbols.Find(letter.Name) is null)
                ? Signs.Expand(value, choices)[0]
                : value;
        return (value is Relation ? value.Children : [value]).All(IsPlain)
            ? value
            : throw new SyntaxException($"Give a single answer. {dialect.Advice}", 0);
    }

    public static bool IsPlain(Expr value) =>
        !value.Any(node => node is ListExpr or Relation || (node is Call call && Elementary.Canonical(call.Name) is null));

    public static Expr Unlabelled(Expr item) => item is Relation { Left: Word } labelled ? labelled.Right : item;

    public Expr All()
    {
        var value = Items();
        Tokens.ExpectEnd();
        return value;
    }

    /// <summary>Commas make a list; semicolons between lists make rows.</summary>
    private Expr Items()
    {
        var first = Item();
        if (!Tokens.Next.Separates)
        {
            return first;
        }

        List<List<Expr>> rows =
        [
            [first],
        ];
        while ((dialect.HasLists || (dialect.HasEquations && rows[0][0] is Relation)) && Tokens.Next.Separates)
        {
            var newRow = false;
            while (Tokens.Next.Separates)
            {
                newRow |= Tokens.Take().Is(";");
            }

            if (!Tokens.Next.Closes)
            {
                rows.AddRange(
                    newRow
                        ?
                        [
                            [],
                        ]
                        : []
                );
                rows[^1].Add(Item());
            }
        }

        static Expr Row(List<Expr> items) => items.Count == 1 ? items[0] : new ListExpr(items);
        return Row(rows.ConvertAll(Row));
    }

    private Expr Item()
    {
        string? label = null;
        while (labels.Take(first: label is null) is { } found)
        {
            label ??= found;
            coordinates = Labels.Tuple(found) is [_, ..] names ? names : coordinates;
        }

        var value = Formula.Read();
        while (Tokens.Take("="))
        {
            var position = Tokens.Previous.Position;
            var next = Formula.Read();
            if (dialect.HasEquations && value is not Relation)
            {
                value = new Relation(value, "=", next);
            }
            else if (!Agree(value is Relation equation ? equation.Right : value, next))
            {
                throw new SyntaxException("The two sides of this '=' differ. Give only your final answer.", position);
            }
            else if (!choices.Other("chain"))
            {
                value = value is Relation first ? new Relation(first.Left, "=", next) : next;
            }
        }

        if (label is not null && dialect.Symbols.Find(label) is { } own && value is not ListExpr && value.Has(own))
        {
            choices.Doubt($"This is an equation for {label}, not a formula, so a person will mark it.");
        }

        static Relation Labelled(string name, Expr item) => new(new Word(name), "=", item);
        if (
            value is ListExpr point
            && point.Count == coordinates.Length
            && point.Children.All(entry => entry is not (ListExpr or Relation))
        )
        {
            value = new ListExpr(coordinates.Zip(point.Children, Labelled));
        }

        return label is null ? value : Labelled(Labels.Letters(label), value);
    }

    /// <summary>Working such as ln(16)/3 = 0.924 is welcome, but not two different answers.</summary>
    private bool Agree(Expr a, Expr b) =>
        IsPlain(a)
        && IsPlain(b)
        && (
            a.IsConstant && b.IsConstant
                ? Values.Of(a) is var first
                    && Values.Of(b) is var second
                    && (first - second).Centre.Magnitude
                        <= Math.Max(
                            0.005 * first.Centre.Magnitude,
                            Math.Pow(10, (Shape.SplitSign(b).Size as Number)?.LastPlace ?? -99) / 2
                        )
                : Equivalence.Allowing(Tolerance.Default, b, a, dialect.Symbols) is Likeness.Same or Likeness.Undecided
        );
}
