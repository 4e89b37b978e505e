using Tutor.Exams.Tables;

namespace Tutor.Exams.Rosters;

/// <summary>Finds the student that an id means, after a person has retyped it or a spreadsheet has dropped its zeros.</summary>
internal sealed class StudentIndex(IReadOnlyList<Student> students)
{
    private readonly Dictionary<string, int> exact = students
        .Index()
        .ToDictionary(entry => entry.Item.Id, entry => entry.Index, StringComparer.OrdinalIgnoreCase);

    private readonly Lazy<ILookup<string, int>> loose = new(() =>
        students.Index().ToLookup(entry => Loose(entry.Item.Id), entry => entry.Index)
    );

    private readonly Lazy<ILookup<string, int>> byEmail = new(() =>
        students
            .Index()
            .Where(entry => entry.Item[Detail.Email].Length > 0)
            .ToLookup(entry => entry.Item[Detail.Email], entry => entry.Index, StringComparer.OrdinalIgnoreCase)
    );

    /// <summary>The student's place in the list, or null unless exactly one fits.</summary>
    public int? Find(string id) =>
        exact.TryGetValue(id, out var index) ? index : Only(loose.Value[Loose(id)]) ?? Only(byEmail.Value[id.Trim()]);

    private static int? Only(IEnumerable<int> found) => found.Take(2).ToList() is [var one] ? one : null;

    private static string Loose(string id)
    {
        var text = Heading.Narrow(id).ToLowerInvariant();
        var digits = text.EndsWith(".0", StringComparison.Ordinal) ? text[..^2] : text;
        return digits.Length > 0 && digits.All(char.IsAsciiDigit) ? "0" + digits.TrimStart('0') : text;
    }
}
