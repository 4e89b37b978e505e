using System.Text;

namespace Tutor.Questions.Files;

/// <summary>Replaces a file whole or not at all, and makes the folders above it.</summary>
public static class AtomicFile
{
    public static void Write(string path, string text, bool durable = false) =>
        Write(path, Encoding.UTF8.GetBytes(text), durable);

    public static void Write(string path, byte[] bytes, bool durable = false) =>
        Write(path, stream => stream.Write(bytes), durable);

    /// <param name="durable">Whether to wait until the disk has the bytes, for a file that cannot be made again.</param>
    public static void Write(string path, Action<Stream> write, bool durable = false)
    {
        string? draft = null;
        try
        {
            var folder = Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path)) ?? path);

            // Beside the target, since only a rename within one disk is atomic; hidden, so that no reader picks it up.
            draft = Path.Combine(folder.FullName, $".{Guid.NewGuid():N}.tmp");
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.ReadWrite))
            {
                write(stream);
                stream.Flush(flushToDisk: durable);
            }

            File.Move(draft, path, overwrite: true);
            draft = null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                $"the file cannot be written. {error.Message} Close any program that has it open, or choose another folder.",
                path
            );
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }
}
