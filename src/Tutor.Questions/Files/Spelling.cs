namespace Tutor.Questions.Files;

public static class Spelling
{
    /// <summary>A sentence that offers the nearest known name or, failing that, lists a few.</summary>
    public static string Suggest(string typed, IEnumerable<string> known)
    {
        if (typed.Count(c => c is ')' or ']') > typed.Count(c => c is '(' or '['))
        {
            return "Between { and }, a comma ends a value: put quotes round the value before this.";
        }

        var names = known.Distinct().ToList();
        var nearest = typed.Length > 60 ? null : names.MinBy(name => Distance(typed.ToLowerInvariant(), name.ToLowerInvariant()));
        if (nearest is not null && Distance(typed.ToLowerInvariant(), nearest.ToLowerInvariant()) <= (typed.Length + 1) / 3)
        {
            return $"Did you mean '{nearest}'?";
        }

        return names.Count is > 0 and <= 30 ? $"Use one of: {string.Join(", ", names)}." : "Check the spelling.";
    }

    /// <summary>Edit distance, with a swap of neighbours counted as one edit.</summary>
    private static int Distance(string a, string b)
    {
        var cost = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                cost[i, j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(
                            Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1,
                            cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)
                        );
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[a.Length, b.Length];
    }
}
