namespace Tutor.Marking.Reading;

/// <summary>Reads a whole answer: formulas with their labels, in lists and rows. A labelled value is Word = value.</summary>
internal sealed class AnswerReader
{
    private readonly Dialect dialect;
    private readonly Choices choices;

    public AnswerReader(string text, Dialect dialect, Choices choices)
    {
        (this.dialect, this.choices) = (dialect, choices);
        Tokens = new(Lexer.Read(text, dialect, choices), dialect);
        Formula = new(Tokens, choices, Items);
    }

    public TokenStream Tokens { get; }

    public FormulaReader Formula { get; }

    /// <summary>A single formula, or an equation where the dialect has them, without its label.</summary>
    public static Expr Single(string text, Dialect dialect, Choices choices)
    {
        var value = Unlabelled(new AnswerReader(text, dialect, choices).All());
        return (value is Relation ? value.Children : [value]).All(IsPlain) ? value : throw new SyntaxException($"Give a single answer. {dialect.Advice}", 0);
    }

    public static bool IsPlain(Expr value) => !value.Any(node => node is ListExpr or Relation || (node is Call call && Elementary.Canonical(call.Name) is null));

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
        List<List<Expr>> rows = [[Item()]];
        while (dialect.HasLists && Tokens.Next.Separates)
        {
            var newRow = false;
            while (Tokens.Next.Separates)
            {
                newRow |= Tokens.Take().Is(";");
            }

            if (!Tokens.Next.Closes)
            {
                rows.AddRange(newRow ? [[]] : []);
                rows[^1].Add(Item());
            }
        }

        static Expr Row(List<Expr> items) => items.Count == 1 ? items[0] : new ListExpr(items);
        return Row(rows.ConvertAll(Row));
    }

    private Expr Item()
    {
        var label = TakeLabel();
        while (label is not null && TakeLabel() is not null)
        {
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

        return label is null ? value : new Relation(new Word(label), "=", value);
    }

    /// <summary>Working such as ln(16)/3 = 0.924 is welcome, but not two different answers.</summary>
    private bool Agree(Expr a, Expr b) => IsPlain(a) && IsPlain(b) && (a.IsConstant && b.IsConstant
        ? Values.Of(a) is var first && Values.Of(b) is var second && (first - second).Centre.Magnitude <= 0.05 * first.Centre.Magnitude
        : Equivalence.Allowing(Tolerance.Default, b, a, dialect.Symbols) is Likeness.Same or Likeness.Undecided);

    /// <summary>Skips a name for the answer, such as "N(t) =", "dV/dt =" or "(x, y) =", and returns its letters.</summary>
    private string? TakeLabel()
    {
        var (depth, named, length) = (0, false, 0);
        for (; length < 24 && Tokens.Ahead(length) is var token && (depth > 0 || !(token.Is("=") || token.Is(":"))); length++)
        {
            depth += token.Opens ? 1 : token.Closes ? -1 : 0;
            var computes = token.Is("+") || token.Is("-") || token.Separates || (dialect.HasEquations && (token.Is("^") || token.Is("*") || token.Is("/")));
            var variable = token.Value is Symbol symbol && dialect.Symbols.Find(symbol.Name) is not null;
            if (token.Kind == TokenKind.End || depth < 0 || token.Is("=") || (length == 0 && token.Kind == TokenKind.Numeral)
                || (depth == 0 && computes) || (dialect.HasEquations && variable && (depth == 0 || !named)))
            {
                return null;
            }

            named |= token.Kind == TokenKind.Unknown || token.Value is Symbol;
        }

        if (length is 0 or 24 || !(named || (length == 1 && !dialect.HasEquations)) || (dialect.HasEquations && Tokens.Ahead(length).Is("=") && dialect.Constants == ArbitraryConstants.None))
        {
            return null;
        }

        var letters = string.Concat(Enumerable.Range(0, length).Select(Tokens.Ahead).TakeWhile(token => !token.Is("(")).SelectMany(token => token.Text).Where(char.IsLetterOrDigit));
        Tokens.Index += length + 1;
        return letters;
    }
}
