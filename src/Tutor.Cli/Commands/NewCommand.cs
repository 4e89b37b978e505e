using System.CommandLine;
using Tutor.Questions.Files;
using Tutor.Questions.Templates;

namespace Tutor.Cli.Commands;

internal static class NewCommand
{
    public static Command Create(Terminal terminal)
    {
        var id = new Argument<string>("ID")
        {
            Description = "The new template's id, such as yeast-growth. It is written to ID.yaml.",
        };
        var folder = new Option<string>("--out")
        {
            Description = "The folder to write it in.",
            HelpName = "DIR",
            DefaultValueFactory = _ => "",
        };
        var command = new Command("new", "Start a template of your own.") { id, folder };
        command.SetAction(parsed =>
        {
            var text = Starter.Text(parsed.GetValue(id)!);
            var file = Path.Combine(parsed.GetValue(folder)!, parsed.GetValue(id) + ".yaml");
            AtomicFile.Write(
                File.Exists(file)
                    ? throw new InputException("the file exists already. Choose another id, or move it.", file)
                    : file,
                text
            );
            terminal.Output.WriteLine(
                $"Wrote {file}. See it with 'tutor show {file} --solution', and check it with 'tutor validate {file}'."
            );
            return ExitCode.Done;
        });
        return command;
    }
}
