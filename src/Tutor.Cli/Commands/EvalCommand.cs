using System.CommandLine;
using Tutor.Algebra.Syntax;
using Tutor.Algebra.Trees;
using Tutor.Questions.Language;
using Tutor.Rendering;

namespace Tutor.Cli.Commands;

internal static class EvalCommand
{
    public static Command Create(Terminal terminal, SharedOptions shared)
    {
        var expression = new Argument<string>("EXPR")
        {
            Description = "Such as \"equilibria(ode(x*(1 - x), x))\", or - to read one a line from standard input.",
        };
        var json = new Option<bool>("--json") { Description = "Reply with {text, latex} or {error}." };
        var steps = new Option<bool>("--steps") { Description = "Show the working before the result of a single expression." };
        var positive = new Option<string[]>("--positive")
        {
            Description = "Letters to take as positive, such as r,K.",
            HelpName = "LETTERS",
        };
        var command = new Command("eval", "Use the solver as a calculator.") { expression, json, steps, positive };
        command.SetAction(parsed =>
        {
            var calculator = new Calculator([
                .. parsed.GetValue(positive)!.SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries)),
            ]);
            var (text, asJson) = (parsed.GetValue(expression)!, parsed.GetValue(json));
            if (text == "-")
            {
                LineService.Run(terminal.Input, terminal.Output, line => Reply(Evaluate(calculator, line), asJson));
                return ExitCode.Done;
            }

            var outcome = Evaluate(calculator, text);
            if (outcome.Value is not null && parsed.GetValue(steps) && !asJson)
            {
                terminal.Output.WriteLine(
                    TerminalRenderer.Markdown(calculator.Explain(text, shared.Wording(parsed)), width: terminal.Width) + "\n"
                );
            }

            (outcome.Value is null && !asJson ? terminal.Error : terminal.Output).WriteLine(Reply(outcome, asJson));
            return outcome.Value is null ? ExitCode.BadInput : ExitCode.Done;
        });
        return command;
    }

    private static (Expr? Value, string? Error) Evaluate(Calculator calculator, string text)
    {
        try
        {
            return (calculator.Evaluate(text), null);
        }
        catch (Exception error)
        {
            // Whatever went wrong, the other lines still get their replies.
            return (null, App.Describe(error));
        }
    }

    private static string Reply((Expr? Value, string? Error) outcome, bool asJson) =>
        !asJson
            ? outcome.Value?.ToString() ?? $"error: {outcome.Error}"
            : JsonText.Object(json =>
            {
                if (outcome.Value is null)
                {
                    json.WriteString("error", outcome.Error);
                    return;
                }

                json.WriteString("text", outcome.Value.ToString());
                json.WriteString("latex", LatexPrinter.Print(outcome.Value));
            });
}
