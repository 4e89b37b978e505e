using System.Text.RegularExpressions;

namespace Tutor.Marking.Types.Sets;

internal static partial class SetReader
{
    /// <summary>How many coordinates a member has; 0 for a plain number.</summary>
    public static int Width(Expr member) => member is ListExpr point ? point.Count : 0;

    public static List<Expr> Read(string text, AnswerKey key, Choices choices)
    {
        if (Empty().IsMatch(new PlainText(text).Text))
        {
            return [];
        }

        var dialect = Dialect.Of(key) with { HasLists = true, HasSpacedItems = true };
        var width = key.Answer.Children.Select(member => (int?)Width(member)).FirstOrDefault();
        var members = Members(
                new AnswerReader(Multiplicity().Replace(text, note => new string(' ', note.Length)), dialect, choices).All(),
                width
            )
            .SelectMany(member => Signs.Expand(member, choices))
            .Select(member => Lists.Resolve(member, dialect.Coordinates, choices))
            .ToList();
        return members.TrueForAll(member =>
            Width(member) == (width ?? Width(member)) && Model.Entries(member).All(AnswerReader.IsPlain)
        )
            ? members
            : throw new SyntaxException(
                width > 0
                    ? $"Each member is a point with {width} coordinates in brackets. {dialect.Advice}"
                    : $"Each member is a single value. {dialect.Advice}",
                0
            );
    }

    /// <summary>Opens brackets and rows until members of the expected shape appear.</summary>
    private static IEnumerable<Expr> Members(Expr item, int? width)
    {
        var value = AnswerReader.Unlabelled(item);
        if (value is not ListExpr list)
        {
            return [value];
        }

        if (width is 0 || list.Children.Any(child => child.Any(node => node is ListExpr)))
        {
            return list.Children.SelectMany(child => Members(child, width));
        }

        // "x = 0, y = 0 or x = 2, y = 0" names its coordinates in place of bracketing them.
        return width is { } size && list.Children.All(child => Lists.LabelOf(child) is not null)
            ? list.Children.Chunk(size).Select(point => new ListExpr(point))
            : [list];
    }

    [GeneratedRegex(
        @"\(?\b(twice|(a )?(repeated|double)( (root|eigenvalue))?|(with )?multiplicity (\d|two|three))\b\)?",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Multiplicity();

    [GeneratedRegex(
        @"^\s*(none|nothing|empty( set)?|the empty set|there (are|is) (none|no [a-z ]+)|no( [a-z ]+)?|dne|\{\s*\}|\[\s*\])\s*\.?\s*$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Empty();
}
