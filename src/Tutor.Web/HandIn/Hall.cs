namespace Tutor.Web.HandIn;

/// <summary>The exam being served. Its key is read again when it changes, for a late student or a new closing time.</summary>
internal sealed class Hall
{
    private readonly Lock gate = new();
    private readonly Action<string> warn;
    private ExamKey key;
    private DateTime written;

    public Hall(string folder, Action<string> warn)
    {
        (Folder, this.warn) = (new ExamFolder(folder), warn);
        if (!File.Exists(Folder.Key))
        {
            throw new InputException(
                "there is no private/key.json here. Give --exam the folder that 'tutor generate' wrote.",
                folder
            );
        }

        (written, key, Box) = (File.GetLastWriteTimeUtc(Folder.Key), ExamKey.Read(Folder.Key), new HandInBox(Folder));
    }

    public ExamFolder Folder { get; }

    public HandInBox Box { get; }

    public ExamKey Key
    {
        get
        {
            lock (gate)
            {
                if (File.GetLastWriteTimeUtc(Folder.Key) is var now && now != written)
                {
                    written = now;
                    Reload();
                }

                return key;
            }
        }
    }

    private void Reload()
    {
        try
        {
            key = ExamKey.Read(Folder.Key);
        }
        catch (InputException error)
        {
            warn($"{error.Message} The key as it was before is still being served.");
        }
    }
}
