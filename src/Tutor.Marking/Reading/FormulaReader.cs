namespace Tutor.Marking.Reading;

/// <summary>Reads a formula as people write one: implied products, functions without brackets, bars and per cent.</summary>
/// <param name="readGroup">Reads what is between a pair of brackets.</param>
internal sealed class FormulaReader(TokenStream tokens, Choices choices, Func<Expr> readGroup)
{
    /// <summary>Marks a value under ± or ∓, or a transposed one, until the answer type deals with it.</summary>
    public const string PlusMinus = "±",
        MinusPlus = "∓",
        Transpose = "transpose";

    private int depth;
    private bool insideBars;

    // A [ with no value after it ends an interval such as ]0; 2[.
    private bool FactorFollows =>
        tokens.Next.Kind == TokenKind.Numeral ? tokens.Previous.Kind != TokenKind.Numeral
        : tokens.Next.Is("[") ? tokens.Ahead(1) is { Kind: not (TokenKind.End or TokenKind.Unknown), Separates: false }
        : tokens.Next.StartsValue || (tokens.Next.Is("|") && !insideBars);

    /// <summary>Whether the next factor could belong to an exponent or argument that has no brackets.</summary>
    private bool SmallFactorFollows =>
        FactorFollows
        && tokens.Next.Kind is TokenKind.Name or TokenKind.Numeral
        && !(tokens.Next.Value == Constant.E && tokens.Ahead(1).Is("^"));

    public Expr Read()
    {
        var terms = new Operands(Factors());
        while (IsSign(tokens.Next))
        {
            var sign = tokens.Take().Text;
            terms.Add(Signed(sign, Factors()));
        }

        return terms.Sum();
    }

    private static bool IsSign(Token token) => token.Kind == TokenKind.Mark && token.Text is "+" or "-" or PlusMinus or MinusPlus;

    private static Expr Signed(string sign, Expr value) =>
        sign == "+" ? value
        : sign == "-" ? new Negation(value)
        : new Call(sign, value);

    private Expr Factors()
    {
        var factors = new Operands(Unary());
        while (true)
        {
            if (tokens.Take("/"))
            {
                var divisor = new Operands(Unary());
                while (FactorFollows && choices.Other(tokens.Next.Spaced ? "spaced divisor" : "divisor"))
                {
                    divisor.Add(Unary());
                }

                factors = new(new Quotient(factors.Product(), divisor.Product()));
            }
            else if (tokens.Take("*") || FactorFollows)
            {
                factors.Add(Unary());
            }
            else
            {
                return factors.Product();
            }
        }
    }

    private Expr Unary()
    {
        if (IsSign(tokens.Next))
        {
            var sign = tokens.Take().Text;
            return Signed(sign, Nested(Unary));
        }

        var value = Primary();
        if (tokens.Take("%"))
        {
            value = value is Number number ? new Number(number.Value / 100, number.LastPlace - 2) : new Quotient(value, 100);
        }
        else if (tokens.Take("°"))
        {
            value = new Quotient(new Product([value, Constant.Pi]), 180);
        }

        if (value is ListExpr && TakeTranspose())
        {
            return new Call(Transpose, value);
        }

        return tokens.Take("^") ? Raised(value) : value;
    }

    private Power Raised(Expr @base) => new(@base, Nested(() => Exponent(@base)));

    private bool TakeTranspose()
    {
        var length =
            tokens.Next.Is("'") || tokens.Next.Text == "T" ? 1
            : !tokens.Next.Is("^") ? 0
            : tokens.Ahead(1).Text is "T" or "t" ? 2
            : tokens.Ahead(1).Opens && tokens.Ahead(2).Text is "T" or "t" && tokens.Ahead(3).Closes ? 4
            : 0;
        tokens.Index += length;
        return length > 0;
    }

    /// <summary>Usually one factor. People who leave out the brackets of e^4t or e^-t/100 mean more.</summary>
    private Expr Exponent(Expr @base)
    {
        var open = tokens.Next;
        var exponent = Unary();
        var growth = @base.IsConstant;

        // The brackets of e^(b - d)t may only group the rate, and e^r(1 - N/K) may lack its outer ones.
        var runsOn =
            growth
            && !tokens.Next.Spaced
            && (
                open.Opens
                    ? open.Is("(") && Shape.SplitSign(exponent).Size is Sum or Quotient && SmallFactorFollows
                    : tokens.Next.Is("(")
            );
        if (runsOn && choices.Other("rate"))
        {
            return Extended(new Product([exponent, Unary()]), 1);
        }

        var more =
            SmallFactorFollows
            || (tokens.Next.Is("/") && (growth || tokens.Ahead(1).Kind == TokenKind.Numeral))
            || (growth && tokens.Next.Is("*"));
        return open.Opens || !more || (tokens.Next.Spaced && !growth)
            ? exponent
            : Extended(exponent, choices.Pick(growth ? "growth" : "exponent", 3));
    }

    /// <param name="reach">0 for nothing more, 1 for the factors that follow, 2 for those joined by * and / too.</param>
    private Expr Extended(Expr first, int reach)
    {
        var factors = new Operands(first);
        while (reach > 0)
        {
            if (SmallFactorFollows)
            {
                factors.Add(Unary());
            }
            else if (
                reach > 1
                && (tokens.Next.Is("/") || tokens.Next.Is("*"))
                && tokens.Ahead(1).Kind is TokenKind.Name or TokenKind.Numeral
            )
            {
                if (tokens.Take().Is("/"))
                {
                    factors = new(new Quotient(factors.Product(), Unary()));
                }
                else
                {
                    factors.Add(Unary());
                }
            }
            else
            {
                break;
            }
        }

        return factors.Product();
    }

    private Expr Primary()
    {
        var token = tokens.Next;
        if (token.Opens || token.Is("|"))
        {
            return Enclosed(tokens.Take());
        }

        return token.Kind == TokenKind.Function ? Function(tokens.Take().Text)
            : token.Value is null ? throw tokens.Unexpected()
            : tokens.Take().Value!;
    }

    private Expr Enclosed(Token open)
    {
        var outer = insideBars;
        insideBars = !open.Opens;
        var inside = Nested(open.Opens ? readGroup : Read);
        insideBars = outer;
        var close = open.Text switch
        {
            "(" => ")",
            "[" => "]",
            "{" => "}",
            _ => "|",
        };
        if (!tokens.Take(close))
        {
            throw tokens.Next.Kind == TokenKind.End || tokens.Next.Closes
                ? new SyntaxException($"This '{open.Text}' is never closed. Add a matching '{close}'.", open.Position)
                : tokens.Unexpected();
        }

        return open.Opens ? inside : new Call("abs", inside);
    }

    private Expr Function(string name)
    {
        var @base = name == "ln" && tokens.Take("_") ? Nested(Primary) : null;
        var power = tokens.Take("^") ? Nested(() => tokens.Take("-") ? new Negation(Primary()) : Primary()) : null;
        if (power is not null && Values.Fraction(power) == -1 && Elementary.Canonical("a" + name) is { } inverse)
        {
            (name, power) = (inverse, null);
        }

        Expr call = new Call(
            name,
            tokens.Next is { Opens: true, OpensFraction: false } || tokens.Next.Is("|")
                ? Primary()
                : Nested(() => BareArgument(name))
        );
        call = @base is null ? call : new Quotient(call, new Call("ln", @base));
        return power is null ? call : new Power(call, power);
    }

    /// <summary>sin 2t is sin(2t), √2x is x√2, and ln 16 / 3 is a third of ln 16.</summary>
    private Expr BareArgument(string name)
    {
        var (fraction, first) = (tokens.Next.OpensFraction, Unary());
        if (!SmallFactorFollows && !tokens.Next.Is("/") && !tokens.Next.Is("*"))
        {
            return first;
        }

        var root = name is "sqrt" or "cbrt";
        var usual = root || ((tokens.Next.Spaced || fraction) && name is not ("sin" or "cos" or "tan")) ? 0 : 1;
        return Extended(first, (usual + choices.Pick(root ? "radicand" : "argument", 3)) % 3);
    }

    private Expr Nested(Func<Expr> read)
    {
        if (++depth > Parser.MaxDepth)
        {
            throw new SyntaxException(
                $"The nesting is deeper than the limit of {Parser.MaxDepth} levels.",
                tokens.Previous.Position
            );
        }

        var value = read();
        depth--;
        return value;
    }
}
