using System.Text.Json;
using System.Text.Json.Nodes;
using Tutor.Algebra;
using Tutor.Algebra.Syntax;
using Tutor.Cli;
using Tutor.Marking;
using Tutor.Questions.Language;
using Tutor.Questions.Text;
using Tutor.Questions.Variants;
using Tutor.Testing;

namespace Tutor.Fuzz;

/// <summary>Each target makes an input, and an action that throws if Tutor mishandles it.</summary>
internal sealed class Targets(ScratchFolder scratch)
{
    private const string Exam =
        "id: fuzz\ntitle: Fuzz\nquestions:\n  - sir-threshold\n  - {use: liapunov-quadratic, marks: 10}\n";
    private const string Roster =
        "Class list\nStudent ID;First name;Last name;Email\n00417;Sample;\"Student; One\";one@example.org\n00418;Sample;Stüdent Two;\n";

    private readonly string[] marking = Lines("marking*.jsonl");
    private readonly string[] solver = Lines("solver*.jsonl");
    private readonly string[] templates =
    [
        .. Directory.GetFiles(Repository.PathOf("question-bank"), "*.yaml", SearchOption.AllDirectories).Order(),
    ];

    public OrderedDictionary<string, Func<Mutator, (string Input, Action Feed)>> All =>
        new()
        {
            ["answers"] = Answer,
            ["expressions"] = Expression,
            ["templates"] = mutator =>
                InFile(mutator, File.ReadAllText(mutator.Pick(templates)), "input.yaml", file =>
                    Tutor("show", file, "--solution", "--json", "--pdf", scratch.PathOf("out.pdf"))
                ),
            ["submissions"] = Submission,
            ["rosters"] = mutator =>
                InFile(mutator, Roster, "input.csv", file => Generate(scratch.Write("exam.yaml", Exam), "--roster", file)),
            ["exams"] = mutator => InFile(mutator, Exam, "input.yaml", file => Generate(file, "--variants", "1")),
        };

    private static string[] Lines(string pattern) =>
        [.. Directory.GetFiles(Repository.PathOf("tests/cases"), pattern).Order().SelectMany(File.ReadLines)];

    private static void Tutor(params string[] arguments)
    {
        using var error = new StringWriter();
        App.Run(arguments, new Terminal(TextReader.Null, TextWriter.Null, error));
        Refuse(App.BugNotice, error.ToString());
    }

    private static void Refuse(string bugNotice, string output)
    {
        if (output.Split(bugNotice) is [_, var cause, ..])
        {
            throw new InvalidOperationException(cause);
        }
    }

    private (string, Action) Answer(Mutator mutator)
    {
        var line = JsonNode.Parse(mutator.Pick(marking))!;
        var given = mutator.OneIn(2)
            ? mutator.Damage((string)line["given"]!)
            : mutator.Formula(mutator.Pick([1, 2, 3, 5, 7]), typed: mutator.OneIn(2));
        line["given"] = given;
        return ($"{given}  for  {line["type"]} {line["answer"]}", () =>
            Refuse(Marker.BugNotice, MarkRequest.Mark(JsonElement.Parse(line.ToJsonString())).Feedback)
        );
    }

    private (string, Action) Expression(Mutator mutator)
    {
        var text = mutator.OneIn(4)
            ? mutator.Formula(4, typed: false)
            : mutator.Damage((string)JsonNode.Parse(mutator.Pick(solver))!["eval"]!);
        return (text, () =>
        {
            try
            {
                LatexPrinter.Print(new Calculator().Evaluate(text));
                new Calculator().Explain(text, Wording.BuiltIn);
            }
            catch (MathException)
            {
                // A clear refusal is the right outcome for most of these.
            }
        }
        );
    }

    private (string, Action) Submission(Mutator mutator)
    {
        var folder = scratch.PathOf("issued");
        if (!Directory.Exists(folder))
        {
            Tutor(
                "generate",
                scratch.Write("exam.yaml", Exam),
                "--variants",
                "2",
                "--secret",
                "a secret for fuzzing only",
                "--no-pdf",
                "--out",
                folder
            );
        }

        var (text, name) = mutator.OneIn(4)
            ? ("student,1a,1b,2a\nv1,250,\"1,5\",x^2+y^2\nv2,02-Mar,,\n", "input.csv")
            : (File.ReadAllText(Path.Combine(folder, "private/model-answers/v1.json")), "input.json");
        var format = mutator.Pick(["text", "json", "csv", "junit", "gradescope", "github"]);
        string[] report = mutator.OneIn(10) ? ["--out", scratch.PathOf("marks")] : [];
        return InFile(mutator, text, name, file => Tutor(["grade", folder, file, "--format", format, .. report]));
    }

    private static void Generate(string exam, params string[] students)
    {
        using var folder = new ScratchFolder();
        Tutor(["generate", exam, .. students, "--secret", "a secret for fuzzing only", "--no-pdf", "--out", folder.Root]);
    }

    private (string, Action) InFile(Mutator mutator, string valid, string name, Action<string> run)
    {
        var text = mutator.Damage(valid);
        File.WriteAllBytes(
            scratch.PathOf(name),
            mutator.OneIn(3) ? mutator.Save(text) : System.Text.Encoding.UTF8.GetBytes(text)
        );
        return (text[Math.Max(0, valid.AsSpan().CommonPrefixLength(text) - 60)..], () => run(scratch.PathOf(name)));
    }
}
