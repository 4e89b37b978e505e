using System.CommandLine;
using Tutor.Algebra;
using Tutor.Cli.Commands;
using Tutor.Questions.Files;

namespace Tutor.Cli;

internal static class App
{
    public const string BugNotice = "Tutor has a bug:";

    public static int Run(string[] arguments, Terminal terminal)
    {
        var shared = new SharedOptions(terminal);
        var root = new RootCommand(
            "Generates, solves and marks exercises in differential equations and mathematical biology. Try 'tutor demo'."
        )
        {
            DemoCommand.Create(terminal, shared),
            GenerateCommand.Create(terminal, shared),
            GradeCommand.Create(terminal, shared),
            PracticeCommand.Create(terminal, shared),
            CheckCommand.Create(terminal, shared),
            ServeCommand.Create(terminal, shared),
            ListCommand.Create(terminal, shared),
            ShowCommand.Create(terminal, shared),
            NewCommand.Create(terminal),
            ValidateCommand.Create(terminal, shared),
            EvalCommand.Create(terminal, shared),
            MarkCommand.Create(terminal),
        };
        shared.AddTo(root);

        // An argument that starts with @ is a name, not a file of further arguments.
        var parsed = root.Parse(
            arguments.Length == 0 ? ["--help"] : arguments,
            new ParserConfiguration { ResponseFileTokenReplacer = null }
        );
        if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
        {
            var command = parsed.CommandResult.Command == root ? "" : parsed.CommandResult.Command.Name + " ";
            terminal.Fail($"{string.Join(' ', parsed.Errors.Select(error => error.Message))} See 'tutor {command}--help'.");
            return ExitCode.BadInput;
        }

        try
        {
            var code = parsed.Invoke(
                new InvocationConfiguration
                {
                    Output = terminal.Output,
                    Error = terminal.Error,
                    EnableDefaultExceptionHandler = false,
                }
            );
            terminal.Output.Flush();
            return code;
        }
        catch (Exception error)
        {
            terminal.Fail(Describe(error));
            return ExitCode.BadInput;
        }
    }

    /// <summary>A failure as the user sees it, which is never a stack trace.</summary>
    public static string Describe(Exception error) =>
        error switch
        {
            AggregateException several => Describe(several.InnerExceptions[0]),
            SyntaxException syntax => $"At character {syntax.Position + 1}: {error.Message}",
            InputException or MathException or IOException or UnauthorizedAccessException => error.Message,
            _ => $"{BugNotice} {error.GetType().Name}: {error.Message} Please report it with the command and its files.",
        };
}
