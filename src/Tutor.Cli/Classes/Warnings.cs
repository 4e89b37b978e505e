namespace Tutor.Cli.Classes;

internal static class Warnings
{
    private const int MostShown = 20;

    /// <summary>Shows each warning once, and only the first few: a whole class may give the same kind.</summary>
    public static void WarnOfSome(this Terminal terminal, IEnumerable<string> warnings)
    {
        var distinct = warnings.Distinct().ToList();
        distinct.Take(MostShown).ToList().ForEach(terminal.Warn);
        if (distinct.Count > MostShown)
        {
            terminal.Warn($"and {distinct.Count - MostShown} more about printing.");
        }
    }
}
