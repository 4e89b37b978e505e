namespace Tutor.Algebra.Syntax;

/// <summary>
/// Reads the language as authors write it, where every product has its * and a name is a whole word.
/// Every name comes back as a <see cref="Symbol"/>: what it means is for the caller to say.
/// </summary>
public sealed class Parser
{
    public const int MaxDepth = 100;

    /// <summary>The call that <c>list[index]</c> is read as.</summary>
    public const string Indexing = "[]";

    private const int MaxLength = 20_000;

    private static readonly string[] Comparisons = ["<=", ">=", "!=", "==", "=", "<", ">"];

    private readonly string text;
    private int at;
    private int depth;

    private Parser(string text) => this.text = text;

    private char Next
    {
        get
        {
            while (at < text.Length && char.IsWhiteSpace(text[at]))
            {
                at++;
            }

            return at < text.Length ? text[at] : '\0';
        }
    }

    public static Expr Parse(string text)
    {
        if (text.Length > MaxLength)
        {
            throw new SyntaxException($"The expression is longer than the limit of {MaxLength:N0} characters.", MaxLength);
        }

        var parser = new Parser(text);
        var expr = parser.Either();
        return parser.Next == '\0' && parser.at == text.Length ? expr : throw parser.Unexpected("the end");
    }

    private static bool IsNameCharacter(char character) => char.IsLetterOrDigit(character) || character == '_';

    private Expr Either() => Joined("or");

    private Expr Joined(string word)
    {
        Expr Operand() => word == "or" ? Joined("and") : Negated();
        var first = Operand();
        List<Expr>? conditions = null;
        while (TakeWord(word))
        {
            (conditions ??= [first]).Add(Operand());
        }

        return conditions is null ? first : Logic.Of(word == "and", conditions);
    }

    private Expr Negated() => TakeWord("not") ? new Call("not", Nested(Negated)) : Comparison();

    private Expr Comparison()
    {
        var left = Terms();
        List<Expr>? chain = null;
        while (Next is '<' or '>' or '=' or '!' && Array.Find(Comparisons, Take) is { } op)
        {
            var right = Terms();
            (chain ??= []).Add(new Relation(left, op == "==" ? "=" : op, right));
            left = right;
        }

        return chain is null ? left : Logic.Of(true, chain);
    }

    private Expr Terms()
    {
        var terms = new Operands(Factors());
        while (Next is '+' or '-')
        {
            terms.Add(text[at++] == '-' ? new Negation(Factors()) : Factors());
        }

        return terms.Sum();
    }

    private Expr Factors()
    {
        var outer = depth;
        var factors = new Operands(Signed());
        while (Next is '*' or '/')
        {
            if (text[at++] == '*')
            {
                factors.Add(Signed());
                continue;
            }

            Deepen();
            factors = new(new Quotient(factors.Product(), Signed()));
        }

        depth = outer;
        return factors.Product();
    }

    private Expr Signed()
    {
        if (Next is '-' or '+')
        {
            return text[at++] == '-' ? new Negation(Nested(Signed)) : Nested(Signed);
        }

        var (outer, value) = (depth, Primary());
        while (Take("["))
        {
            Deepen();
            value = Items(']') is [var index]
                ? new Call(Indexing, value, index)
                : throw Fault("Give one index at a time, as in A[1][2].");
        }

        depth = outer;
        return Take("^") || Take("**") ? new Power(value, Nested(Signed)) : value;
    }

    private Expr Primary()
    {
        var first = Next;
        var start = at;
        if (first is '(' or '[')
        {
            at++;
            var items = Items(first == '(' ? ')' : ']');
            return first == '(' && items.Length == 1 ? items[0] : new ListExpr(items);
        }

        if (first is '"' or '\'')
        {
            // A quote is doubled to stand for itself.
            while (at < text.Length && text[at] == first)
            {
                at = text.IndexOf(first, at + 1) is >= 0 and var end
                    ? end + 1
                    : throw Fault($"This text has no closing {first}.");
            }

            return new Word(text[(start + 1)..(at - 1)].Replace($"{first}{first}", $"{first}"));
        }

        if (char.IsAsciiDigit(first) || (first == '.' && IsDigitAt(at + 1)))
        {
            return Numeral();
        }

        if (!char.IsLetter(first))
        {
            throw Unexpected("a number, a name or a bracket");
        }

        while (at < text.Length && IsNameCharacter(text[at]))
        {
            at++;
        }

        var name = Greek.Spell(text[start..at]);
        return Take("(") ? new Call(name, Items(')'))
            : name is "true" or "false" ? new Truth(name == "true")
            : new Symbol(name);
    }

    private Number Numeral()
    {
        var start = at;
        SkipDigits();
        if (at < text.Length && text[at] == '.' && IsDigitAt(at + 1))
        {
            at++;
            SkipDigits();
        }

        if (at + 1 < text.Length && text[at] is 'e' or 'E' && IsDigitAt(text[at + 1] is '+' or '-' ? at + 2 : at + 1))
        {
            at += 2;
            SkipDigits();
        }

        return Decimals.Parse(text.AsSpan(start, at - start));
    }

    private ImmutableArray<Expr> Items(char close)
    {
        var items = ImmutableArray.CreateBuilder<Expr>(1);
        if (Next != close)
        {
            do
            {
                items.Add(Nested(Either));
            } while (Take(","));
        }

        at += Next == close ? 1 : throw Unexpected($"'{close}'");
        return items.DrainToImmutable();
    }

    private Expr Nested(Func<Expr> read)
    {
        Deepen();
        var expr = read();
        depth--;
        return expr;
    }

    private void Deepen() =>
        depth += depth < MaxDepth ? 1 : throw Fault($"The nesting is deeper than the limit of {MaxDepth} levels.");

    private bool IsDigitAt(int index) => index < text.Length && char.IsAsciiDigit(text[index]);

    private void SkipDigits()
    {
        while (IsDigitAt(at))
        {
            at++;
        }
    }

    private bool Take(string token)
    {
        var found = Next == token[0] && text.AsSpan(at).StartsWith(token);
        at += found ? token.Length : 0;
        return found;
    }

    private bool TakeWord(string word) =>
        Next == word[0] && (at + word.Length >= text.Length || !IsNameCharacter(text[at + word.Length])) && Take(word);

    private SyntaxException Unexpected(string wanted) =>
        Fault(
            at >= text.Length ? $"The expression ends where {wanted} should come."
            : IsNameCharacter(Next) || Next == '('
                ? $"Expected {wanted}, not '{Next}'. Write * between factors, and put text in quotes."
            : $"Expected {wanted}, not '{Next}'."
        );

    private SyntaxException Fault(string message) => new(message, at);
}
