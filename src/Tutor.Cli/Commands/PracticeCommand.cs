using System.CommandLine;
using Tutor.Cli.Practice;

namespace Tutor.Cli.Commands;

internal static class PracticeCommand
{
    public static Command Create(Terminal terminal, SharedOptions shared)
    {
        var subject = new Argument<string?>("ID or topic")
        {
            Description = "A question's id or .yaml file, or a topic. Leave it out to choose from a list.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var seed = Options.Valued<long?>("--seed", "N", "Which variant to start with. Random unless given.");
        var sheet = Options.Valued<string?>("--sheet", "DIR", "Write a PDF and an answer file for 'tutor check' here instead.");
        var command = new Command("practice", "Practise in the terminal, or on a printed sheet.") { subject, seed, sheet };
        command.SetAction(parsed =>
        {
            var (syllabus, wording) = (new Syllabus(shared.Bank(parsed), terminal.Warn), shared.Wording(parsed));
            var (name, variant) = (parsed.GetValue(subject), parsed.GetValue(seed) ?? Random.Shared.Next(1, 100_000));
            var chosen = name is null ? null : syllabus.Find(name) ?? [shared.Template(parsed, name)];
            if (parsed.GetValue(sheet) is { } folder)
            {
                new PracticeSheet(terminal, wording).Write(folder, chosen ?? syllabus.OneOfEachTopic(variant), variant);
            }
            else
            {
                new PracticeSession(terminal, wording).Run(syllabus, chosen, variant);
            }

            return ExitCode.Done;
        });
        return command;
    }
}
