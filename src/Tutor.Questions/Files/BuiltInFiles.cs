namespace Tutor.Questions.Files;

/// <summary>The <c>question-bank</c> and <c>templates</c> folders as embedded in the tool.</summary>
public static class BuiltInFiles
{
    // A build on Windows writes backslashes into resource names.
    private static readonly Dictionary<string, string> Resources = typeof(BuiltInFiles)
        .Assembly.GetManifestResourceNames()
        .ToDictionary(name => name.Replace('\\', '/'));

    public static IEnumerable<string> Under(string folder) =>
        Resources.Keys.Where(path => path.StartsWith(folder + "/", StringComparison.Ordinal)).Order(StringComparer.Ordinal);

    public static string Read(string path)
    {
        using var reader = new StreamReader(typeof(BuiltInFiles).Assembly.GetManifestResourceStream(Resources[path])!);
        return reader.ReadToEnd();
    }
}
