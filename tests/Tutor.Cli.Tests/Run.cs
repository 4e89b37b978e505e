namespace Tutor.Cli.Tests;

/// <summary>One run of the tool in this process.</summary>
internal sealed record Run(int ExitCode, string Output, string Error)
{
    public static Run Tutor(params string[] arguments) => WithInput("", arguments);

    public static Run WithInput(string input, params string[] arguments)
    {
        using StringWriter output = new() { NewLine = "\n" },
            error = new() { NewLine = "\n" };
        var code = App.Run(arguments, new Terminal(new StringReader(input), output, error));
        return new(code, output.ToString(), error.ToString());
    }
}
