using System.Collections.Concurrent;
using Tutor.Exams.Submissions;

namespace Tutor.Web.HandIn;

/// <summary>Keeps hand-ins. The disk is the only record, so a server that is killed and restarted has lost nothing.</summary>
internal sealed class HandInBox
{
    private readonly ConcurrentDictionary<string, SemaphoreSlim> turns = new();
    private readonly ExamFolder folder;

    /// <exception cref="InputException">Nothing could be saved, which is better found out now than at the deadline.</exception>
    public HandInBox(ExamFolder folder)
    {
        this.folder = folder;
        var trial = Path.Combine(folder.Submissions, $".{Guid.NewGuid():N}");
        AtomicFile.Write(trial, "");
        File.Delete(trial);
        FolderSync.Flush(folder.Root);
    }

    public Task<Receipt?> Latest(IssuedPaper paper) => InTurn(paper, path =>
        {
            try
            {
                return Receipt.Read(path, paper);
            }
            catch (InputException)
            {
                // Someone else's damage to the file must not lock the student out. Grading reports it.
                return null;
            }
        });

    /// <summary>Returns once the disk has the submission. There is no moment at which the student has no file.</summary>
    public Task Save(IssuedPaper paper, Submission submission) => InTurn(paper, path =>
        {
            if (File.Exists(path))
            {
                Keep(path, Path.Combine(folder.Private, "earlier-submissions", paper.Student.FileName));
            }

            submission.Save(path, durable: true);
            FolderSync.Flush(folder.Submissions);
            return path;
        });

    private static void Keep(string path, string shelf)
    {
        var copy = Enumerable
            .Range(1, int.MaxValue)
            .Select(number => Path.Combine(shelf, $"{number}.json"))
            .First(name => !File.Exists(name));
        AtomicFile.Write(copy, File.ReadAllBytes(path), durable: true);
        FolderSync.Flush(shelf);
    }

    private async Task<T> InTurn<T>(IssuedPaper paper, Func<string, T> work)
    {
        var path = folder.Submission(paper.Student);
        var turn = turns.GetOrAdd(path, _ => new(1));
        await turn.WaitAsync();
        try
        {
            return work(path);
        }
        finally
        {
            turn.Release();
        }
    }
}
