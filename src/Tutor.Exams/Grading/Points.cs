namespace Tutor.Exams.Grading;

/// <summary>Marks are whole hundredths, so that every total is the sum of the parts as they are shown.</summary>
internal static class Points
{
    public static double Round(double marks) => Math.Round(Math.Round(marks * 100, 6), MidpointRounding.AwayFromZero) / 100;

    public static double Sum(IEnumerable<double> marks) => Round(marks.Sum());

    /// <summary>Scales the parts to add up to exactly this total. Hundredths left over go to the largest remainders.</summary>
    public static double[] Share(IReadOnlyList<double> parts, double total)
    {
        var whole = parts.Sum();
        var exact = parts.Select(part => Math.Round(100 * total * (whole > 0 ? part / whole : 1.0 / parts.Count), 6)).ToArray();
        var shares = Array.ConvertAll(exact, Math.Floor);
        var spare = (int)Math.Round((100 * total) - shares.Sum());
        var byRemainder = Enumerable.Range(0, shares.Length).OrderByDescending(index => exact[index] - shares[index]);
        foreach (var index in byRemainder.Take(spare))
        {
            shares[index]++;
        }

        return Array.ConvertAll(shares, hundredths => hundredths / 100);
    }
}
