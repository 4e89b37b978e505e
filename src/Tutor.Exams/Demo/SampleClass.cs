using Tutor.Exams.Papers;
using Tutor.Questions.Files;

namespace Tutor.Exams.Demo;

/// <summary>The demo's exam and roster, and made-up answers for its students.</summary>
public static class SampleClass
{
    /// <summary>Fixed, so that the demo is the same everywhere. It protects nothing.</summary>
    public const string Secret = "only-for-the-demo-0123456789";

    /// <summary>Writes the exam and the roster, and returns their paths. It will not touch a folder with other work in it.</summary>
    public static (string Exam, string Roster) Save(ExamFolder folder)
    {
        var files = ((string[])["exam.yaml", "roster.csv"]).Select(name => (Path: Path.Combine(folder.Root, name), Text: Text(name))).ToList();
        if (files.Exists(file => File.Exists(file.Path) && File.ReadAllText(file.Path) != file.Text)
            || (File.Exists(folder.Key) && ExamKey.Read(folder.Key).Secret != Secret))
        {
            throw new InputException("this folder has an exam or roster that is not the demo's. Choose another with --out.", folder.Root);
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
        foreach (var (rank, paper) in key.Papers.SkipLast(1).Index().Where(entry => !File.Exists(folder.Submission(entry.Item.Student))))
        {
            var answers = key.Papers[rank == copier ? 0 : rank].ModelAnswers(key.Exam.Id).Answers;
            var types = paper.Questions.SelectMany(question => question.Template.Parts).Select(part => part.Type).ToList();

            // Multiples of the golden ratio spread the slips evenly over the parts.
            bool Slips(int place) => rank != copier && (place + 1 + (0.15 * rank)) * 0.618 % 1 < rank / (copier - 1.0);
            var typed = answers.Select((answer, place) =>
                Slips(place) ? answer with { Text = Spoil(answer.Text, types[place], rank + place) } : answer);
            (paper.Blank(key.Exam.Id) with { Answers = [.. typed] }).Save(folder.Submission(paper.Student));
        }
    }

    private static string Text(string file)
    {
        using var reader = new StreamReader(typeof(SampleClass).Assembly.GetManifestResourceStream(file)!);
        return reader.ReadToEnd();
    }

    private static string Spoil(string right, string type, int choice) => (type, choice % 3) switch
    {
        ("number", 0) when Leading(right) is { } number => $"{number * 2:G4}",
        ("number", 1) when Leading(right) is { } number => $"{number * 0.87:G3}",
        ("expression", < 2) => $"-({right})",
        ("liapunov", < 2) => "x^2 - y^2",
        ("classification", < 2) => right.Contains("unstable") ? "stable" : "unstable",
        _ => "",
    };

    private static double? Leading(string answer) =>
        double.TryParse(answer.Split(' ')[0], out var number) && number != 0 ? number : null;
}
