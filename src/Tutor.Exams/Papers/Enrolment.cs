using System.Security.Cryptography;
using Tutor.Exams.Grading;
using Tutor.Exams.Rosters;
using Tutor.Questions.Files;
using Tutor.Questions.Templates;

namespace Tutor.Exams.Papers;

/// <summary>Issues papers to a class, keeping every paper that an earlier run put in the same folder.</summary>
public sealed record Enrolment(Exam Exam, ExamFolder Folder, Bank Bank, Action<string> Warn)
{
    /// <summary>Null for the folder's own secret, or a random one if the folder is new.</summary>
    public string? Secret { get; init; }

    /// <summary>Whether to withdraw the papers already issued and draw them all again.</summary>
    public bool Force { get; init; }

    /// <summary>Draws the papers that are needed and saves the key. Nothing is written unless every draw succeeds.</summary>
    /// <param name="proof">Tries each template once first, so that a fault in its text does not get into the key.</param>
    /// <returns>The key, and how many of its papers, at the end of the list, are new.</returns>
    public (ExamKey Key, int Added) Issue(IReadOnlyList<Student> roster, Action<ExamQuestion>? proof = null)
    {
        var earlier = ReadEarlier();
        var secret = Secret ?? earlier?.Secret ?? RandomNumberGenerator.GetHexString(32, lowercase: true);
        CheckSecret();
        var kept = Force || earlier is null ? null : Compatible(earlier);
        var templates = kept?.Templates ?? PaperDrawer.Gather(Exam, Bank);
        var papers = kept?.Papers.ToList() ?? [];
        var added = Cores.Map(Newcomers(roster, papers), new PaperDrawer(secret, Exam, templates).Draw);
        foreach (var question in added.SelectMany(paper => paper.Questions).DistinctBy(question => question.Template))
        {
            proof?.Invoke(question);
        }

        var key = new ExamKey(secret, Exam, templates, [.. papers, .. added]);
        if (Force && File.Exists(Folder.Key))
        {
            Warn($"the earlier papers are withdrawn. Their key is kept as {Folder.Withdraw(earlier)}.");
        }

        Folder.Save(key);
        return (key, added.Count);
    }

    private ExamKey? ReadEarlier()
    {
        if (!File.Exists(Folder.Key))
        {
            return Force || !Folder.HasPapers
                ? null
                : throw new InputException(
                    "there are papers here but no private/key.json, so they cannot be kept. "
                        + "Restore the key, or use --force to replace them.",
                    Folder.Root
                );
        }

        try
        {
            return KeyFile.Read(Folder.Key);
        }
        catch (InputException) when (Force)
        {
            return null;
        }
    }

    private void CheckSecret()
    {
        if (Secret is not null && string.IsNullOrWhiteSpace(Secret))
        {
            throw new InputException("--secret is empty. Give a long random text, or leave it out and Tutor will make one.");
        }

        if (
            Secret?.Replace(Exam.Id, "", StringComparison.OrdinalIgnoreCase) is { } rest
            && (rest.Length < 16 || rest.Distinct().Count() < 8)
        )
        {
            Warn(
                "this --secret is easy to guess, and whoever guesses it has every student's answers and link. "
                    + "Use 16 or more random characters, or leave it out."
            );
        }
    }

    private ExamKey Compatible(ExamKey earlier)
    {
        var (old, entries) = (earlier.Exam.Entries, Exam.Entries);
        var difference =
            earlier.Exam.Id != Exam.Id ? $"for the exam '{earlier.Exam.Id}'"
            : Secret is not null && Secret != earlier.Secret ? "with another secret"
            : old.Count != entries.Count || !old.Zip(entries).All(pair => pair.First.SetsTheSameAs(pair.Second))
                ? "with other questions or marks"
            : null;
        if (difference is not null)
        {
            throw new InputException(
                $"papers were issued here {difference}. "
                    + "Choose another --out, or add --force to withdraw them and issue new ones.",
                Folder.Root
            );
        }

        foreach (var template in Correction.Find(earlier, Bank))
        {
            Warn(
                $"the template {template.Id} has changed since the papers were issued. "
                    + "The key's copy is used; --force would issue new papers."
            );
        }

        return earlier;
    }

    /// <summary>Brings the names on the issued papers up to date, and returns the students who have no paper.</summary>
    private List<Student> Newcomers(IReadOnlyList<Student> roster, List<IssuedPaper> papers)
    {
        var index = new StudentIndex([.. papers.Select(paper => paper.Student)]);
        var listed = roster.Select(student => student.Id).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var (newcomers, met, respelt) = (new List<Student>(), new HashSet<int>(), new List<string>());
        foreach (var student in roster)
        {
            // A roster that has been through a spreadsheet says 417 for 00417, and must not give anyone a second paper.
            var old = index.Find(student.Id) is { } found ? (Place: found, papers[found].Student) : default;
            if (
                old.Student is null
                || (listed.Contains(old.Student.Id) && !old.Student.Id.Equals(student.Id, StringComparison.OrdinalIgnoreCase))
                || !met.Add(old.Place)
            )
            {
                newcomers.Add(student);
                continue;
            }

            var details = student.Details.UnionBy(old.Student.Details, detail => detail.Key).ToDictionary();
            var updated = new Student(old.Student.Id, student.Name.Length > 0 ? student.Name : old.Student.Name)
            {
                Details = details,
            };
            papers[old.Place] = papers[old.Place] with { Student = student.Id == old.Student.Id ? updated : old.Student };
            respelt.AddRange(student.Id == old.Student.Id ? [] : [$"{student.Id} as {old.Student.Id}"]);
        }

        if (respelt.Count > 0)
        {
            Warn($"some ids were taken for students who already have papers: {Excerpt.Of(string.Join(", ", respelt), 200)}.");
        }

        if (papers.Where((_, place) => !met.Contains(place)).Select(paper => paper.Student.Id).ToList() is { Count: > 0 } gone)
        {
            Warn(
                $"students who are not on this roster keep their papers ({gone.Count}): "
                    + $"{Excerpt.Of(string.Join(", ", gone), 200)}."
            );
        }

        return newcomers;
    }
}
