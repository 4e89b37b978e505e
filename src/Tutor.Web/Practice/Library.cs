using Tutor.Questions.Templates;

namespace Tutor.Web.Practice;

/// <summary>The bank, opened again whenever an author has changed one of its files.</summary>
internal sealed class Library
{
    private readonly Lock gate = new();
    private readonly IReadOnlyList<string> folders;
    private readonly LegacyText? legacy;
    private List<(string File, DateTime Written, long Length)> seen;

    public Library(IReadOnlyList<string> folders, LegacyText? legacy)
    {
        (this.folders, this.legacy) = (folders, legacy);
        (seen, Bank) = (Survey(), Bank.Open(folders, legacy));
    }

    /// <summary>As it was at the last <see cref="Refresh"/>.</summary>
    public Bank Bank { get; private set; }

    public Bank Refresh()
    {
        var now = Survey();
        lock (gate)
        {
            if (!now.SequenceEqual(seen))
            {
                (seen, Bank) = (now, Bank.Open(folders, legacy));
            }

            return Bank;
        }
    }

    private List<(string, DateTime, long)> Survey() =>
        [
            .. folders
                .SelectMany(Bank.FilesIn)
                .Select(file => new FileInfo(file))
                .Where(file => file.Exists)
                .Select(file => (file.FullName, file.LastWriteTimeUtc, file.Length)),
        ];
}
