namespace Tutor.Web.Working;

/// <summary>The questions on one page: a practice variant, or a student's paper.</summary>
/// <param name="PartCounts">How many parts each question has.</param>
/// <param name="Solve">The question at a place, from 0.</param>
internal sealed record Worksheet(IReadOnlyList<int> PartCounts, Func<int, LiveQuestion> Solve, Help Help)
{
    public (int Place, int Part) Find(string label) =>
        PartCounts
            .SelectMany((count, place) => Enumerable.Range(0, count).Select(part => ((int Place, int Part)?)(place, part)))
            .FirstOrDefault(at => PartLabel.Of(at!.Value.Place, at.Value.Part) == label)
        ?? throw Refusal.NotFound();
}
