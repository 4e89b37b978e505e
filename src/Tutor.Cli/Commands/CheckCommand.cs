using System.CommandLine;
using Tutor.Cli.Classes;
using Tutor.Exams.Grading;
using Tutor.Exams.Results;
using Tutor.Exams.Submissions;
using Tutor.Questions.Files;

namespace Tutor.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create(Terminal terminal, SharedOptions shared)
    {
        var file = new Argument<string>("FILE")
        {
            Description = "The answer file of a practice sheet or of self-check homework.",
        };
        var json = Options.Flag("--json", "The same as --format json.");
        var results = new ResultOptions(terminal);
        var command = new Command("check", "Mark your own answer file. It needs no key.")
        {
            file,
            json,
            results.Format,
            results.FailUnder,
        };
        command.SetAction(parsed =>
        {
            var writer = parsed.GetValue(json) ? new(ResultFormat.Json) : results.Writer(parsed) with { VisibleAtOnce = true };
            var path = parsed.GetValue(file)!;
            Grades grades;
            try
            {
                grades = SelfCheck.Mark(path, shared.Legacy(parsed));
            }
            catch (InputException error) when (writer.Format != ResultFormat.Text)
            {
                // A program that reads the results needs the fault inside them.
                grades = new Grades("", "", [], [new Problem(path, error.Line, error.Cause)]);
            }

            return results.Report(parsed, writer, grades);
        });
        return command;
    }
}
