using System.IO.Compression;
using Tutor.Exams.Tables;
using Tutor.Questions.Files;

namespace Tutor.Exams.Submissions;

/// <summary>
/// Finds the submissions in files, folders and zips, in an order that does not depend on the disk. Each file comes
/// as a job, so that they can be read on every core, and a fault in one is a delivery like any other.
/// </summary>
internal sealed class Inbox(LegacyText legacy, string? skippedFolder = null)
{
    private const long MaxUnpacked = 1L << 30;

    private readonly HashSet<string> seen = [];

    public delegate IReadOnlyList<Delivery> Job();

    private enum Kind
    {
        Json,
        Spreadsheet,
        Zip,
        Foreign,
    }

    public IEnumerable<Job> Open(IEnumerable<string> paths) => paths.SelectMany(path => Open(path, named: true));

    private IEnumerable<Job> Open(string path, bool named)
    {
        try
        {
            var kind = KindOf(path);
            return (!named && skippedFolder is not null && Whole(path) == Whole(skippedFolder)) || !seen.Add(Whole(path)) ? []
                // In a student's repository, a link could point at the model answers.
                : !named && new FileInfo(path).LinkTarget is not null
                    ? [Refuse(path, "this is a link. Put the file itself in the folder.")]
                : Directory.Exists(path) ? Folder(path)
                : kind == Kind.Foreign && !named ? [Pass(path)]
                // A pipe or a device has no length, and opening one could wait for ever.
                : !named && new FileInfo(path).Length == 0 ? [Parse(path, kind, () => [])]
                : kind == Kind.Zip ? Zip(path)
                : [Parse(path, kind, () => TextFile.ReadBytes(path, Limit(kind)))];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return [Refuse(path, $"this cannot be read. {error.Message}")];
        }
    }

    private static string Whole(string path) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));

    private IEnumerable<Job> Folder(string path) =>
        Directory
            .GetFileSystemEntries(path)
            .Where(entry => !IsClutter(Path.GetFileName(entry)))
            .Order(StringComparer.Ordinal)
            .SelectMany(entry => Open(entry, named: false));

    /// <summary>Nothing is unpacked to disk, so an entry's name can do no harm.</summary>
    private IEnumerable<Job> Zip(string path)
    {
        using var archive = OpenZip(path, out var fault);
        if (archive is null)
        {
            yield return Refuse(path, fault);
            yield break;
        }

        var entries = archive.Entries.Where(entry => entry.Name.Length > 0 && !entry.FullName.Split('/', '\\').Any(IsClutter));
        foreach (var entry in entries.OrderBy(entry => entry.FullName, StringComparer.Ordinal))
        {
            yield return Unpack(entry, $"{path}/{entry.FullName.Replace('\\', '/')}");
        }
    }

    private static ZipArchive? OpenZip(string path, out string fault)
    {
        FileStream? stream = null;
        try
        {
            var archive = new ZipArchive(stream = TextFile.Open(path));
            fault = "the zip unpacks to more than the limit of 1 GB. Zip only the answer files.";
            if (archive.Entries.Sum(entry => (double)entry.Length) <= MaxUnpacked)
            {
                return archive;
            }
        }
        catch (Exception error) when (error is InputException or InvalidDataException or IOException)
        {
            fault = (error as InputException)?.Cause ?? "the zip is damaged. Download or make it again.";
        }

        stream?.Dispose();
        return null;
    }

    private Job Unpack(ZipArchiveEntry entry, string file)
    {
        var kind = KindOf(file);
        if (kind is Kind.Foreign or Kind.Zip || entry.IsEncrypted)
        {
            return kind == Kind.Foreign
                ? Pass(file)
                : Refuse(file, "this is a zip inside a zip, or has a password. Unpack it first.");
        }

        try
        {
            using var stream = entry.Open();
            var bytes = TextFile.ReadBytes(stream, file, Limit(kind));
            return bytes.Length == entry.Length ? Parse(file, kind, () => bytes) : throw new InvalidDataException();
        }
        catch (Exception error) when (error is InputException or InvalidDataException or IOException or NotSupportedException)
        {
            return Refuse(
                file,
                (error as InputException)?.Cause ?? "this part of the zip is damaged. Download or make it again."
            );
        }
    }

    private Job Parse(string file, Kind kind, Func<byte[]> read) =>
        () =>
        {
            var warnings = new List<string>();
            var decoding = legacy.WarningTo(warnings.Add);
            try
            {
                List<Delivery> found =
                    kind == Kind.Spreadsheet
                        ? [.. AnswerSheet.Read(Table.Parse(read(), file, decoding), file, warnings.Add)]
                        :
                        [
                            From(file) with
                            {
                                Submission = SubmissionReader.Parse(TextFile.Decode(read(), file, decoding), file),
                            },
                        ];
                return found.Count == 0
                    ? throw new InputException("there are no answers under the headings. Add a row for each student.", file)
                    : [found[0] with { Warnings = warnings }, .. found.Skip(1)];
            }
            catch (InputException error)
            {
                return [From(file) with { Line = error.Line, Fault = error.Cause }];
            }
        };

    private static Job Refuse(string file, string fault) => () => [From(file) with { Fault = fault }];

    private static Job Pass(string file) =>
        () =>
            [
                From(file) with
                {
                    Foreign = true,
                    Fault = "this is not JSON, a spreadsheet or a zip, so it was not read. Ask for the answer file.",
                },
            ];

    private static Delivery From(string file) => new(file) { Sender = Path.GetFileNameWithoutExtension(WithoutTxt(file)) };

    // Notepad adds .txt to the name it is given.
    private static string WithoutTxt(string file) =>
        file.EndsWith(".json.txt", StringComparison.OrdinalIgnoreCase) ? file[..^4] : file;

    private static Kind KindOf(string file) =>
        Path.GetExtension(WithoutTxt(file)).ToLowerInvariant() switch
        {
            ".json" or ".jsonc" => Kind.Json,
            ".csv" or ".tsv" or ".tab" or ".xlsx" or ".xlsm" or ".xls" or ".ods" => Kind.Spreadsheet,
            ".zip" => Kind.Zip,
            _ => Kind.Foreign,
        };

    private static long Limit(Kind kind) => kind == Kind.Spreadsheet ? Table.MaxBytes : Submission.MaxBytes;

    /// <summary>What operating systems, editors and version control leave in folders.</summary>
    private static bool IsClutter(string name) =>
        name is (['.', ..] and not ("." or "..")) or ['~', '$', ..] or "__MACOSX" or "Thumbs.db" or "desktop.ini";
}
