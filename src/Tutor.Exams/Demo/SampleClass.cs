using Tutor.Exams.Papers;
using Tutor.Exams.Reports;
using Tutor.Exams.Submissions;
using Tutor.Questions.Files;
using Tutor.Questions.Variants;

namespace Tutor.Exams.Demo;

/// <summary>The demo's exam and roster, and made-up answers for its students.</summary>
public static class SampleClass
{
    /// <summary>Fixed, so that the demo is the same everywhere. It protects nothing.</summary>
    public const string Secret = "only-for-the-demo-0123456789";

    /// <summary>
    /// Writes the exam and the roster, and returns their paths. It will not touch a folder with other work in it.
    /// </summary>
    public static (string Exam, string Roster) Save(ExamFolder folder)
    {
        var files = ((string[])["exam.yaml", "roster.csv"])
            .Select(name => (Path: Path.Combine(folder.Root, name), Text: Text(name)))
            .ToList();
        if (
            files.Exists(file => File.Exists(file.Path) && File.ReadAllText(file.Path) != file.Text)
            || (File.Exists(folder.Key) && ExamKey.Read(folder.Key).Secret != Secret)
        )
        {
            throw new InputException(
                "this folder has an exam or roster that is not the demo's. Choose another with --out.",
                folder.Root
            );
        }

        files.ForEach(file => AtomicFile.Write(file.Path, file.Text));
        return (files[0].Path, files[1].Path);
    }

    /// <summary>
    /// The first student is always right and the later ones less and less often, until the last but one hands in the
    /// first one's answers. The last is absent. Answers that are already there are left as they are.
    /// </summary>
    public static void HandIn(ExamKey key, ExamFolder folder)
    {
        var copier = key.Papers.Count - 2;
        foreach (var (rank, paper) in key.Papers.SkipLast(1).Index())
        {
            var parts = key.Papers[rank == copier ? 0 : rank]
                .Questions.SelectMany(question => question.Template.Parts.Zip(question.Issued.Parts))
                .Select(
                    (part, place) =>
                    {
                        // Multiples of the golden ratio spread the slips evenly over the parts.
                        var slips = rank != copier && (place + 1 + (0.15 * rank)) * 0.618 % 1 < rank / (copier - 1.0);
                        return Typed(
                            part.First.Type,
                            slips ? Wrong(part.First.Type, part.Second, rank + place) : part.Second.Typed
                        );
                    }
                );
            var answers = paper.Labels().Zip(parts, (label, text) => new Answer(label, text));
            if (!File.Exists(folder.Submission(paper.Student)))
            {
                (paper.Blank(key.Exam.Id) with { Answers = [.. answers] }).Save(folder.Submission(paper.Student));
            }
        }
    }

    private static string Text(string file)
    {
        using var reader = new StreamReader(typeof(SampleClass).Assembly.GetManifestResourceStream(file)!);
        return reader.ReadToEnd();
    }

    private static string Typed(string type, string answer) =>
        type == "number" && answer.Length > 0 ? $"{AnswerValue.Evaluate(answer):G5}" : answer;

    /// <summary>Mostly the slip that the template's author foresaw.</summary>
    private static string Wrong(string type, IssuedPart part, int choice) =>
        type switch
        {
            _ when choice % 7 == 0 => "",
            _ when choice % 3 > 0 && part.Fields?.GetValueOrDefault("mistake1") is { } foreseen => foreseen,
            "number" => $"({part.Typed})*{(choice % 2 == 0 ? 2 : 0.87)}",
            "equation" => $"{part.Typed} + 1",
            "expression" or "liapunov" => $"-({part.Typed})",
            "classification" => "indefinite",
            _ => "",
        };
}
