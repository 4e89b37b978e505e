namespace Tutor.Exams.Rosters;

/// <param name="Id">As the roster has it. Papers are drawn from it.</param>
/// <param name="Name">Empty if the roster gives none.</param>
public sealed record Student(string Id, string Name = "")
{
    /// <summary>
    /// What else the roster said that Moodle and Canvas match students by, under the names in <see cref="Detail"/>.
    /// </summary>
    public IReadOnlyDictionary<string, string> Details { get; init; } =
        System.Collections.ObjectModel.ReadOnlyDictionary<string, string>.Empty;

    /// <summary>The student's file name, without an extension.</summary>
    public string FileName => SafeFileName.Of(Id);

    internal string this[string detail] => Details.GetValueOrDefault(detail, "");
}

/// <summary>These names are stored in keys.</summary>
internal static class Detail
{
    public const string Email = "email";
    public const string Username = "username";
    public const string IdNumber = "idNumber";
    public const string Section = "section";
    public const string CanvasId = "canvasId";
}
