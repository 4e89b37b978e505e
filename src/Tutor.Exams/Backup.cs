using Tutor.Questions.Files;

namespace Tutor.Exams;

internal static class Backup
{
    /// <summary>
    /// Copies a file that is about to be replaced to the first free <c>earlier/NAME-N</c> beside it, and returns that
    /// path.
    /// </summary>
    public static string Keep(string path)
    {
        var stem = Path.Combine(Path.GetDirectoryName(path)!, "earlier", Path.GetFileNameWithoutExtension(path));
        var copy = Enumerable
            .Range(1, int.MaxValue)
            .Select(number => $"{stem}-{number}{Path.GetExtension(path)}")
            .First(name => !File.Exists(name));
        using var original = TextFile.Open(path);
        AtomicFile.Write(copy, original.CopyTo, durable: true);
        return copy;
    }
}
