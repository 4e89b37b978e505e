using System.Text.RegularExpressions;

namespace Tutor.Marking.Types.Intervals;

/// <summary>Reads inequalities and interval notation as one condition on the variable.</summary>
internal sealed partial class IntervalReader(AnswerReader reader, Symbol variable, string advice, Choices choices)
{
    private readonly TokenStream tokens = reader.Tokens;
    private int depth;

    private bool ComparisonFollows =>
        tokens.Next.Kind == TokenKind.Mark && tokens.Next.Text is "<" or "<=" or ">" or ">=" or "=" or "!=";

    public static Expr Read(string text, Dialect dialect, Symbol variable, Choices choices)
    {
        var plain = new PlainText(text).Text;
        if (Everything().IsMatch(plain) || Nothing().IsMatch(plain))
        {
            return new Truth(!Nothing().IsMatch(plain));
        }

        if (Complement().Match(text) is { Success: true } outside)
        {
            return Opposite(Read(text[outside.Length..].PadLeft(text.Length), dialect, variable, choices));
        }

        // Words that only lead in are blanked out, so that positions still point into the text as typed.
        var bare = LeadIn().Replace(text, lead => new string(' ', lead.Length));
        bare = StartingValue().Replace(bare, start => (start.Groups[1].Success ? start.Groups[1].Value : variable.Name).PadRight(start.Length));
        var symbols = dialect.Symbols.Find(variable.Name) is null
            ? dialect.Symbols.With(new([(variable.Name, Domain.Real)]))
            : dialect.Symbols;
        var reader = new IntervalReader(
            new(bare, dialect with { Symbols = symbols, HasLists = true }, choices),
            variable,
            dialect.Advice,
            choices
        );
        var condition = reader.Union();
        reader.tokens.ExpectEnd();
        return
            condition.Symbols().Count > 0
            && condition.Nodes().OfType<Relation>().All(relation => relation.Children.All(AnswerReader.IsPlain))
            ? condition
            : throw new SyntaxException($"The range must be about {variable}. {dialect.Advice}", 0);
    }

    private static Expr Opposite(Expr condition) =>
        condition switch
        {
            Relation r => new Relation(
                r.Left,
                r.Op switch
                {
                    "<" => ">=",
                    "<=" => ">",
                    ">" => "<=",
                    ">=" => "<",
                    "=" => "!=",
                    _ => "=",
                },
                r.Right
            ),
            Logic logic => new Logic(!logic.IsAnd, [.. logic.Children.Select(Opposite)]),
            _ => new Truth(!Conditions.Holds(condition)),
        };

    private Expr Union()
    {
        List<Expr> pieces = [Intersection()];
        while (tokens.Next.Is("or") || tokens.Next is { Kind: TokenKind.Unknown, Text: "U" or "u" })
        {
            tokens.Take();
            pieces.Add(Intersection());
        }

        return Logic.Of(false, pieces);
    }

    private Expr Intersection()
    {
        var (pieces, listed) = (new List<Expr> { Piece() }, false);
        while (tokens.Next.Separates && !tokens.Next.Is("or") && tokens.Ahead(1) is var after)
        {
            listed |= !tokens.Take().Is("and");
            if (!after.Is("or") && !after.Is("and"))
            {
                pieces.Add(Piece());
            }
        }

        // A comma means "and" in "r > 0, r < 2", and can only mean "or" in "r < 0, r > 2". Between whole ranges, so may "and".
        var both = Logic.Of(true, pieces);
        return
            pieces.Count > 1
            && both.Symbols() is [var only]
            && RealSet.Of(both, only).Intervals.Count == 0
            && (listed || (pieces.Exists(piece => piece is Logic) && choices.Other("and")))
            ? Logic.Of(false, pieces)
            : both;
    }

    private Expr Piece()
    {
        if (
            variable.Equals(tokens.Next.Value)
            && tokens.Ahead(1) is var link
            && (link.Is("in") || link.Is(":") || (depth > 0 && link.Is("|")) || (link.Is("=") && Enclosed(2) == "range"))
        )
        {
            tokens.Index += 2;
        }

        return Enclosed(0) switch
        {
            "range" => Range(),
            "condition" when depth < Parser.MaxDepth => Bracketed(),
            _ => Comparison(),
        };
    }

    /// <summary>Looks ahead to tell "(0, 2)" from "(r > 0)" and from "(r - 1)/2 > 0".</summary>
    private string? Enclosed(int start)
    {
        for (
            int offset = start + 1, open = tokens.Ahead(start).Opens || tokens.Ahead(start).Is("]") ? 1 : 0;
            open > 0 && tokens.Ahead(offset) is { Kind: not TokenKind.End } token;
            offset++
        )
        {
            open +=
                token.Opens ? 1
                : token.Closes ? -1
                : 0;
            if (token.Kind == TokenKind.Mark && token.Text is "," or ";" or "<" or "<=" or ">" or ">=" or "!=" or "=")
            {
                return token.Separates && open == 1 ? "range" : "condition";
            }
        }

        return null;
    }

    private Expr Bracketed()
    {
        var open = tokens.Take();
        depth++;
        var inside = Union();
        depth--;
        return tokens.Take().Closes ? inside : throw new SyntaxException($"This '{open.Text}' is never closed.", open.Position);
    }

    private Logic Range()
    {
        var open = tokens.Take();
        var low = reader.Formula.Read();
        if (open.Is("{") || !(tokens.Take(",") || tokens.Take(";")))
        {
            throw new SyntaxException($"An interval has two ends in round or square brackets. {advice}", open.Position);
        }

        var high = reader.Formula.Read();
        var close = tokens.Next.Closes || tokens.Next.Is("[") ? tokens.Take() : throw tokens.Unexpected();
        return new Logic(
            true,
            [new Relation(low, open.Is("[") ? "<=" : "<", variable), new Relation(variable, close.Is("]") ? "<=" : "<", high)]
        );
    }

    private Expr Comparison()
    {
        var (start, left, links) = (tokens.Next.Position, reader.Formula.Read(), new List<Expr>());
        while (ComparisonFollows)
        {
            links.Add(new Relation(left, tokens.Take().Text, left = reader.Formula.Read()));
        }

        return links.Count > 0
            ? Logic.Of(true, links)
            : throw (
                tokens.Next.Kind == TokenKind.End
                    ? new SyntaxException($"This is a value, not a range. {advice}", start)
                    : tokens.Unexpected()
            );
    }

    [GeneratedRegex(
        @"^\s*(\w+\s+in\s+)?(R|always|(for )?(all|any|every)( real)?( (reals|numbers?|values?( of \w+)?|\u0001?\w+))?)\s*\.?\s*$"
    )]
    private static partial Regex Everything();

    [GeneratedRegex(@"^\s*(none|never|empty( set)?|(for )?no( [a-z ]+)?|\{\s*\})\s*\.?\s*$", RegexOptions.IgnoreCase)]
    private static partial Regex Nothing();

    [GeneratedRegex(@"^\s*((\w+\s*(∈|in)\s*)?[Rℝ]\s*(\\setminus|\\|∖)|\w+\s*(∉|\\notin|not in))\s*(?=[(\[\]])")]
    private static partial Regex Complement();

    [GeneratedRegex(
        @"^\s*(for( all)?|when|if|iff)\s|(∈|\\in|\bin)\s*(\\mathbb\{R\}|ℝ|R)(?=\s*(:|\||\\mid))",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex LeadIn();

    /// <summary>Nobody means y times zero: "y(0)" and "y(0) = c" name the value that the range is about.</summary>
    [GeneratedRegex(@"\b\p{L}\(0\)(?:\s*=\s*(\p{L}\w*)(?=\s*[<>≤≥∈]))?")]
    private static partial Regex StartingValue();
}
