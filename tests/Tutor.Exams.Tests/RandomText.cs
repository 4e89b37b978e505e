namespace Tutor.Exams.Tests;

internal static class RandomText
{
    /// <summary>The same texts on every run, each made of up to so many pieces.</summary>
    public static List<string> From(string[] pieces, int most, int count)
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, count).Select(_ => string.Concat(random.GetItems(pieces, random.Next(1, most + 1))))];
    }
}
