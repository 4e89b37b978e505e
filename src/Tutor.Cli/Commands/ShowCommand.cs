using System.CommandLine;
using System.Text.Json;
using Tutor.Algebra.Trees;
using Tutor.Questions.Files;
using Tutor.Questions.Text;
using Tutor.Questions.Variants;
using Tutor.Rendering;

namespace Tutor.Cli.Commands;

internal static class ShowCommand
{
    public static Command Create(Terminal terminal, SharedOptions shared)
    {
        var id = new Argument<string>("ID") { Description = "A template's id, or its .yaml file." };
        var seed = new Option<long>("--seed")
        {
            Description = "Which variant to show.",
            HelpName = "N",
            DefaultValueFactory = _ => 1,
        };
        var set = new Option<string[]>("--set")
        {
            Description = "Fix a parameter, as in --set a=3. May be repeated.",
            HelpName = "NAME=VALUE",
        };
        var withSolution = new Option<bool>("--solution") { Description = "Include the worked solution." };
        var pdf = new Option<string?>("--pdf") { Description = "Write it as a PDF.", HelpName = "FILE" };
        var json = new Option<bool>("--json")
        {
            Description = "Write {id, seed, parameters, statement, parts}, with the answers.",
        };
        var command = new Command("show", "Show one variant of a template.") { id, seed, set, withSolution, pdf, json };
        command.SetAction(parsed =>
        {
            var (template, wording) = (shared.Template(parsed, parsed.GetValue(id)!), shared.Wording(parsed));
            var variant = Variant.Draw(
                template,
                DrawSeed.Practice(template.Id, parsed.GetValue(seed)),
                Settings(parsed.GetValue(set)!)
            );
            var question = new PaperQuestion(
                variant.Question(wording),
                parsed.GetValue(withSolution) ? variant.Solution(wording) : null
            );
            if (parsed.GetValue(pdf) is { } file)
            {
                var (paper, printer) = (new Paper(TerminalRenderer.Line(template.Title), [question]), new PaperPrinter(wording));
                var document = question.Solution is null ? printer.Sheet(paper) : printer.Solution(paper);
                AtomicFile.Write(file, document.Write);
                document.Warnings.ToList().ForEach(terminal.Warn);
            }

            terminal.Output.WriteLine(
                parsed.GetValue(json) ? Json(variant, parsed.GetValue(seed), question)
                : parsed.GetValue(pdf) is { } written ? $"Wrote {written}"
                : new QuestionScreen(question.Text, terminal.Width).Whole(question.Solution)
            );
            return ExitCode.Done;
        });
        return command;
    }

    private static Dictionary<string, string> Settings(string[] settings)
    {
        var values = new Dictionary<string, string>();
        foreach (var setting in settings)
        {
            var pieces = setting.Split('=', 2, StringSplitOptions.TrimEntries);
            values[pieces[0]] = pieces is [_, { Length: > 0 } value]
                ? value
                : throw new InputException($"--set {Excerpt.Of(setting)} has no value. Write it as in --set a=3.");
        }

        return values;
    }

    private static string Json(Variant variant, long seed, PaperQuestion question) =>
        JsonText.Object(
            json =>
            {
                json.WriteString("id", variant.Template.Id);
                json.WriteNumber("seed", seed);
                json.WriteStartObject("parameters");
                foreach (var (name, value) in variant.Parameters)
                {
                    json.WritePropertyName(name);
                    Write(json, value);
                }

                json.WriteEndObject();
                json.WriteString("statement", question.Text.Statement);
                json.WriteObjects("parts", question.Text.Parts.Zip(variant.Issue().Parts).Index(), pair =>
                    Write(json, pair.Item.First, pair.Item.Second.Typed, question.Solution?.Parts[pair.Index])
                );
            },
            indented: true
        );

    private static void Write(Utf8JsonWriter json, PartText part, string answer, PartSolution? solution)
    {
        json.WriteString("id", part.Id);
        json.WriteString("type", part.Type);
        json.WriteString("prompt", part.Prompt);
        json.WriteNumber("marks", part.Marks);
        json.WriteString("answer", answer);
        if (part.Options.Count > 0)
        {
            json.WriteStrings("options", part.Options);
        }

        if (solution is not null)
        {
            json.WriteString("solution", solution.Working);
        }
    }

    private static void Write(Utf8JsonWriter json, Expr value)
    {
        if (value is Number { IsDecimal: true } or Number { Value.IsInteger: true })
        {
            json.WriteRawValue(value.ToString());
        }
        else
        {
            json.WriteStringValue(value is Word word ? word.Text : value.ToString());
        }
    }
}
