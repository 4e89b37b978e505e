using Tutor.Exams.Rosters;

namespace Tutor.Exams.Grading;

public sealed record StudentResult(Student Student, IReadOnlyList<PartResult> Parts)
{
    public double Score => Points.Sum(Parts.Select(part => part.Score));

    public double Max => Points.Sum(Parts.Select(part => part.Max));

    /// <summary>The marks that await review.</summary>
    public double Pending => Points.Sum(Parts.Where(part => part.IsPending).Select(part => part.Max));

    /// <summary>
    /// Counts only the marks that are not pending. Decimals keep a score exactly on the line from falling under it.
    /// </summary>
    public bool IsUnder(double percent) => (decimal)Score * 100 < (decimal)percent * ((decimal)Max - (decimal)Pending);
}
