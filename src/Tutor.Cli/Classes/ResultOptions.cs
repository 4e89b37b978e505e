using System.CommandLine;
using System.Text;
using Tutor.Cli.Commands;
using Tutor.Exams.Grading;
using Tutor.Exams.Results;

namespace Tutor.Cli.Classes;

/// <summary>
/// How <c>grade</c> and <c>check</c> end: results on standard output, problems on standard error, and the exit code.
/// </summary>
internal sealed class ResultOptions
{
    private readonly Terminal terminal;

    public ResultOptions(Terminal terminal)
    {
        this.terminal = terminal;
        Format.AcceptOnlyFromAmong(Array.ConvertAll(Enum.GetNames<ResultFormat>(), name => name.ToLowerInvariant()));
        FailUnder.CustomParser = result =>
        {
            var typed = result.Tokens[0].Value;
            if (!(double.TryParse(typed.TrimEnd('%').Replace(',', '.'), out var percent) && percent is >= 0 and <= 100))
            {
                result.AddError($"--fail-under takes a percentage from 0 to 100, not '{typed}'.");
            }

            return percent;
        };
    }

    public Option<string?> Format { get; } =
        new("--format") { Description = "What to write on standard output; text by default." };

    public Option<double?> FailUnder { get; } =
        Options.Valued<double?>("--fail-under", "PERCENT", "Exit with 1 if anyone is below this, leaving out pending marks.");

    public ResultWriter Writer(ParseResult parsed) =>
        new(Enum.Parse<ResultFormat>(parsed.GetValue(Format) ?? "text", ignoreCase: true));

    public int Report(ParseResult parsed, ResultWriter writer, Grades grades) =>
        Report(writer, grades, parsed.GetValue(FailUnder));

    public int Report(ResultWriter writer, Grades grades, double? passMark)
    {
        Write(writer, grades);
        terminal.Output.Flush();
        grades.Warnings.ToList().ForEach(terminal.Warn);
        grades.Problems.ToList().ForEach(problem => terminal.Fail($"{problem}"));
        var under = grades.Results.Where(result => passMark is { } percent && result.IsUnder(percent)).ToList();
        if (under.Count > 0)
        {
            terminal.Warn($"below {passMark}% ({under.Count}): {string.Join(", ", under.Select(result => result.Student.Id))}");
        }

        return grades.Problems.Count > 0 ? ExitCode.BadInput
            : under.Count > 0 ? ExitCode.Failed
            : ExitCode.Done;
    }

    // A large class's results are tens of megabytes of UTF-8, so they go straight to the stream where there is one.
    private void Write(ResultWriter writer, Grades grades)
    {
        if (terminal.Output is StreamWriter direct)
        {
            direct.Flush();
            writer.Write(grades, direct.BaseStream);
            return;
        }

        using var bytes = new MemoryStream();
        writer.Write(grades, bytes);
        terminal.Output.Write(Encoding.UTF8.GetString(bytes.ToArray()));
    }
}
