namespace Tutor.Questions.Files;

public static class TextFile
{
    public static string Read(string path, long maxBytes = long.MaxValue) =>
        new FileInfo(path).Length > maxBytes
            ? throw new InputException($"the file is larger than the limit of {maxBytes / 1024} KB.", path)
            : File.ReadAllText(path).ReplaceLineEndings("\n");
}
