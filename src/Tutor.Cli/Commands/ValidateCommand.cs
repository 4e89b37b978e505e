using System.Collections.Concurrent;
using System.CommandLine;
using Tutor.Questions.Files;
using Tutor.Questions.Templates;
using Tutor.Questions.Validation;
using Tutor.Rendering;

namespace Tutor.Cli.Commands;

internal static class ValidateCommand
{
    public static Command Create(Terminal terminal, SharedOptions shared)
    {
        var paths = new Argument<string[]>("PATH")
        {
            Description = "Template files, folders or ids. With none, the whole bank.",
            Arity = ArgumentArity.ZeroOrMore,
        };
        var variants = new Option<int>("--variants")
        {
            Description = "How many variants of each to check.",
            HelpName = "N",
            DefaultValueFactory = _ => 50,
        };
        var json = new Option<bool>("--json") { Description = "Write the report as JSON." };
        var command = new Command("validate", "Prove templates fit to use: draw, solve, typeset and mark many variants of each.")
        {
            paths,
            variants,
            json,
        };
        command.SetAction(parsed =>
        {
            var (bank, wording, count) = (shared.Bank(parsed), shared.Wording(parsed), parsed.GetValue(variants));
            List<string> names = parsed.GetValue(paths) is [_, ..] given
                ? [.. given.SelectMany(path => bank.Contains(path) && !Path.Exists(path) ? [path] : Bank.FilesIn(path))]
                : [.. bank.Ids];
            if (count is < 1 or > 100_000 || names.Count == 0)
            {
                throw new InputException(
                    names.Count == 0 ? "there are no .yaml templates there." : "--variants must be from 1 to 100,000."
                );
            }

            var reports = new TemplateReport[names.Count];
            terminal.WithProgress("Validating", names.Count, done =>
                Parallel.ForEach(
                    Partitioner.Create(Enumerable.Range(0, names.Count), EnumerablePartitionerOptions.NoBuffering),
                    new() { MaxDegreeOfParallelism = Environment.ProcessorCount },
                    index =>
                    {
                        try
                        {
                            var template = File.Exists(names[index])
                                ? Bank.Load(names[index], shared.Legacy(parsed))
                                : bank.Get(names[index]);
                            reports[index] = Validator.Validate(template, count, wording, MarkdownCheck.Faults);
                        }
                        catch (InputException fault)
                        {
                            reports[index] = TemplateReport.Unreadable(Path.GetFileNameWithoutExtension(names[index]), fault);
                        }

                        done();
                    }
                )
            );
            terminal.Output.WriteLine(parsed.GetValue(json) ? Json(reports) : Text(reports));
            return reports.Any(report => report.Faults.Count > 0) ? ExitCode.Failed : ExitCode.Done;
        });
        return command;
    }

    private static string Text(TemplateReport[] reports)
    {
        var width = reports.Max(report => report.Id.Length);
        var lines = reports.Select(report =>
            $"{(report.Faults.Count == 0 ? "ok   " : "FAULT")} {report.Id.PadRight(width)}"
            + (
                report.Draws == 0
                    ? ""
                    : $"  {report.Distinct,4} distinct in {report.Draws} draws, {report.Rejected * 100,2:0}% rejected, copying earns {report.CopyScore * 100,2:0}%"
            )
            + string.Concat(report.Faults.Select(fault => $"\n      {Excerpt.Of(fault.Message, 1000)}"))
        );
        return $"{string.Join('\n', lines)}\n{reports.Count(report => report.Faults.Count == 0)} of {reports.Length} templates are fit to use.";
    }

    private static string Json(TemplateReport[] reports) =>
        JsonText.Object(
            json =>
            {
                json.WriteNumber("format", 1);
                json.WriteObjects("templates", reports, report =>
                {
                    json.WriteString("id", report.Id);
                    json.WriteString("file", report.File);
                    json.WriteNumber("variants", report.Variants);
                    json.WriteNumber("draws", report.Draws);
                    json.WriteNumber("distinct", report.Distinct);
                    json.WriteNumber("rejected", Math.Round(report.Rejected, 4));
                    json.WriteNumber("copyScore", Math.Round(report.CopyScore, 4));
                    json.WriteStrings("faults", report.Faults.Select(fault => fault.Message));
                });
            },
            indented: true
        );
}
