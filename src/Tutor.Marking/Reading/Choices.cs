namespace Tutor.Marking.Reading;

/// <summary>
/// Picks one of the ordinary readings at each kind of ambiguity a text turns out to have. A student is taken
/// to be consistent, so one pick serves every place of the same kind.
/// </summary>
internal sealed class Choices(params int[] script)
{
    private readonly List<(string Kind, int Options, bool Counts)> met = [];

    /// <summary>Whether every departure from the usual reading is one that earns marks as it stands.</summary>
    public bool Counts => script.Index().All(pick => pick.Item == 0 || pick.Index >= met.Count || met[pick.Index].Counts);

    /// <summary>Why no verdict on this reading can be trusted, if there is a reason.</summary>
    public string? Misgiving { get; private set; }

    public void Doubt(string reason) => Misgiving ??= reason;

    /// <returns>0 for the usual reading.</returns>
    public int Pick(string kind, int options, bool counts = false)
    {
        var index = met.FindIndex(site => site.Kind == kind);
        if (index < 0)
        {
            index = met.Count;
            met.Add((kind, options, counts));
        }

        return index < script.Length ? script[index] : 0;
    }

    public bool Other(string kind, bool counts = false) => Pick(kind, 2, counts) == 1;

    /// <summary>The choices that differ from these in one place that the script left open.</summary>
    public IEnumerable<Choices> Alternatives() =>
        met.Index()
            .Skip(script.Length)
            .SelectMany(site =>
                Enumerable
                    .Range(1, site.Item.Options - 1)
                    .Select(pick => new Choices([.. script, .. new int[site.Index - script.Length], pick]))
            );
}
