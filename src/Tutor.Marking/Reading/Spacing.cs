namespace Tutor.Marking.Reading;

/// <summary>Puts in the commas that a student left to spaces and brackets.</summary>
internal static class Spacing
{
    /// <param name="atSpaces">Whether spaces separate too, as in [1 -2; 3 4], or only neighbouring tuples, as in (0, 0) (2, 0).</param>
    public static List<Token> Separate(List<Token> tokens, bool atSpaces)
    {
        var groups = Groups(tokens);
        var result = new List<Token> { tokens[0] };
        for (var index = 1; index < tokens.Count; index++)
        {
            var (before, token) = (tokens[index - 1], tokens[index]);
            var signed = (token.Is("-") || token.Is("+")) && !tokens[index + 1].Spaced;
            var tuples =
                before.Closes
                && token.Opens
                && ((groups[index - 1].IsTuple && groups[index].IsTuple) || (atSpaces && before.Is("]") && token.Is("[")));
            var within = token.Opens ? groups[index].Outer! : groups[index];
            if (
                tuples
                || (
                    atSpaces
                    && token.Spaced
                    && before.EndsValue
                    && (token.StartsValue || signed)
                    && within.TakesSpaces
                    && !(token.Opens && groups[index].HasRows)
                )
            )
            {
                result.Add(new(TokenKind.Mark, ",", token.Position, false));
            }

            result.Add(token);
        }

        return result;
    }

    /// <summary>For each token, the bracket group it is in. A bracket belongs to the group it opens or closes.</summary>
    private static List<Group> Groups(List<Token> tokens)
    {
        var (groups, current) = (new List<Group>(), new Group(null, true));
        foreach (var (index, token) in tokens.Index())
        {
            // Round brackets inside a row only group, as in [(1 - x) 2; 0 1].
            var row =
                token.Text != "("
                || index == 0
                || tokens[index - 1].Is("=")
                || (current.Outer is null && tokens[0].Opens && tokens[index - 1].Text is ")" or "," or ";");
            current = token.Opens ? new Group(current, row) : current;
            groups.Add(current);
            current.IsTuple |= token.Is(",") || token.Is(";");
            current.HasRows |= token.Is(";");
            current.HasCommas |= token.Is(",");
            current = token.Closes ? current.Outer ?? current : current;
        }

        return groups;
    }

    private sealed class Group(Group? outer, bool mayBeRow)
    {
        public Group? Outer => outer;

        public bool IsTuple { get; set; }

        public bool HasRows { get; set; }

        public bool HasCommas { get; set; }

        public bool TakesSpaces => (mayBeRow || HasRows) && !HasCommas;
    }
}
