using Tutor.Questions.Files;

namespace Tutor.Questions.Tests.Files;

public sealed class AtomicFileTests
{
    [Fact]
    public void Write_KeepsTheOldFileWhenInterrupted()
    {
        using var folder = new ScratchFolder();
        var path = folder.PathOf("a/b/key.json");
        AtomicFile.Write(path, "first");
        AtomicFile.Write(path, "second", durable: true);

        Assert.Throws<InputException>(() => AtomicFile.Write(path, stream =>
            {
                stream.Write("half"u8);
                throw new IOException("The disk is full.");
            }));

        Assert.Equal("second", File.ReadAllText(path));
        Assert.Equal([path], Directory.GetFiles(folder.PathOf("a/b")));
    }
}
