using System.Text.Json.Nodes;
using Tutor.Testing;

namespace Tutor.Benchmarks;

/// <summary>Tutor as a whole process, beside its peers on the same inputs. A peer gets the first part of them, and is scaled.</summary>
internal sealed class Comparisons(string tutor, ScratchFolder scratch)
{
    private const string Secret = "a secret for benchmarks only";

    private static readonly string Midterm = Repository.PathOf("examples/midterm.yaml");

    public OrderedDictionary<string, Func<string>> All =>
        new()
        {
            ["generate"] = Generate,
            ["mark"] = Mark,
            ["solve"] = Solve,
            ["grade"] = Grade,
            ["check"] = Check,
        };

    private static string Ratio(Cost ours, int count, string peer, Cost theirs, int peerCount) =>
        $"{count:N0} in {ours.Seconds:0.00} s, {1000 * ours.Seconds / count:G3} ms each; {peer} {1000 * theirs.Seconds / peerCount:G3} ms each over {peerCount:N0}; "
        + $"ratio {theirs.Seconds / peerCount / (ours.Seconds / count):0.0}";

    private static void Expect(int found, int wanted, string what)
    {
        if (found != wanted)
        {
            throw new InvalidOperationException($"{found} {what}, not {wanted}.");
        }
    }

    private Cost Issue(string exam, int students, string folder, params string[] options) =>
        Command.Run(
            tutor,
            ["generate", exam, "--variants", $"{students}", "--secret", Secret, "--out", scratch.PathOf(folder), .. options]
        );

    private Cost Pdflatex(string source) =>
        Command.Run(
            "pdflatex",
            ["-interaction=batchmode", "-halt-on-error", $"-output-directory={scratch.PathOf("latex")}", source]
        );

    private Func<Cost> Maxima(IEnumerable<string> statements)
    {
        var file = scratch.Write("batch.mac", "display2d: false$ linel: 9999$\n" + string.Join('\n', statements));
        return () => Command.Run("maxima", "--very-quiet", $"--batch-string=batchload(\"{file}\")$");
    }

    private string Generate()
    {
        const int Students = 300,
            Typeset = 10;
        var sources = Enumerable
            .Range(1, Typeset)
            .SelectMany(student =>
                ((bool[])[false, true]).Select(solved =>
                    scratch.Write($"latex/{student}{solved}.tex", LatexPaper.Write(student, solved))
                )
            )
            .ToList();
        var (ours, theirs) = Command.Medians(
            run => Issue(Midterm, Students, $"papers{run}"),
            () => new(sources.Sum(source => Pdflatex(source).Seconds), 0, "")
        );
        return Ratio(ours, Students, "pdflatex", theirs, Typeset);
    }

    private string Mark()
    {
        const int Pairs = 100_000,
            Shared = 10_000;
        var pairs = Inputs.Pairs().Take(Pairs).ToList();
        var file = scratch.Write("pairs.jsonl", string.Join('\n', pairs.Select(pair => pair.Json)));
        var (ours, theirs) = Command.Medians(
            _ => Command.Run(tutor, "mark", file),
            Maxima(pairs.Take(Shared).Select(pair => pair.Maxima))
        );
        Expect(
            ours.Output.Split('\n')
                .Zip(pairs)
                .Count(line => line.First.Contains(line.Second.Right ? "\"correct\"" : "\"wrong\"")),
            Pairs,
            "right verdicts"
        );
        Expect(theirs.Output.Split('\n').Count(line => line.Trim() == "true"), Shared / 2, "pairs that Maxima found equal");
        return Ratio(ours, Pairs, "Maxima", theirs, Shared);
    }

    private string Solve()
    {
        const int Models = 20_000,
            Shared = 2000;
        var models = Inputs.Competitions().Take(Models).ToList();
        var file = scratch.Write("models.txt", string.Join('\n', models.Select(model => model.Tutor)));
        var (ours, theirs) = Command.Medians(
            _ => Command.Run("sh", "-c", "exec \"$0\" eval - < \"$1\"", tutor, file),
            Maxima(models.Take(Shared).Select(model => model.Maxima))
        );
        Expect(
            ours.Output.Split('\n').Zip(models).Count(line => line.First.Contains($"[{line.Second.X}, {line.Second.Y}]")),
            Models,
            "coexistence points"
        );
        Expect(
            theirs.Output.Split('\n').Count(line => line.Contains("[1,1]]") || line.Contains("[2]]")),
            Shared,
            "spectra from Maxima, which needs the package maxima-share"
        );
        return Ratio(ours, Models, "Maxima", theirs, Shared);
    }

    private string Grade()
    {
        var lines = ((int[])[1000, 10_000]).Select(students =>
        {
            var (folder, answers) = (scratch.PathOf($"class{students}"), Submissions(students));
            var marks = Command.Median(_ => Command.Run(tutor, "grade", folder, answers, "--format", "json"));
            var reports = Command.Median(run =>
                Command.Run(tutor, "grade", folder, answers, "--out", scratch.PathOf($"marks{students}-{run}"))
            );
            return $"\n  {students:N0} submissions: {marks.Seconds:0.00} s and {marks.Megabytes:0} MB; with report, copying check and feedback PDFs {reports.Seconds:0.00} s and {reports.Megabytes:0} MB";
        });
        return string.Concat(lines);
    }

    /// <summary>A class in which about a third of the answers are some other student's, and so wrong.</summary>
    private string Submissions(int students)
    {
        Issue(Midterm, students, $"class{students}", "--no-pdf");
        var (models, random) = (
            Enumerable
                .Range(1, students)
                .Select(k =>
                    JsonNode.Parse(File.ReadAllText(scratch.PathOf($"class{students}/private/model-answers/v{k}.json")))!
                )
                .ToList(),
            new Random(1)
        );
        foreach (var (index, model) in models.Index())
        {
            var submission = model.DeepClone();
            foreach (var (part, _) in model["answers"]!.AsObject().Where(_ => random.Next(3) == 0))
            {
                submission["answers"]![part] = models[random.Next(students)]["answers"]![part]?.DeepClone();
            }

            scratch.Write($"answers{students}/{index}.json", submission.ToJsonString());
        }

        return scratch.PathOf($"answers{students}");
    }

    private string Check()
    {
        Issue(
            scratch.Write("homework.yaml", File.ReadAllText(Midterm).Replace("selfCheck: false", "") + "\nselfCheck: true\n"),
            Command.Repeats,
            "homework",
            "--no-pdf"
        );
        var cost = Command.Median(run =>
        {
            JsonNode Read(string folder) =>
                JsonNode.Parse(File.ReadAllText(scratch.PathOf($"homework/{folder}/v{run + 1}.json")))!;
            var filled = Read("handout/answers");
            filled["answers"] = Read("private/model-answers")["answers"]!.DeepClone();
            return Command.Run(tutor, "check", scratch.Write("filled.json", filled.ToJsonString()));
        });
        return $"one filled-in midterm from cold in {cost.Seconds:0.00} s";
    }
}
