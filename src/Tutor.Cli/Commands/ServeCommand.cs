using System.CommandLine;
using System.Net;
using Tutor.Exams.Papers;
using Tutor.Questions.Files;
using Tutor.Web;

namespace Tutor.Cli.Commands;

internal static class ServeCommand
{
    public static Command Create(Terminal terminal, SharedOptions shared)
    {
        var port = Options.Valued<int>("--port", "N", "The port to listen on. 0 picks a free one.");
        var host = Options.Valued<string?>("--host", "ADDRESS", "The IP address to listen on, if not loopback. 0.0.0.0 is all.");
        var exam = Options.Valued<string?>("--exam", "DIR", "Take hand-ins for the exam that 'tutor generate' wrote here.");
        port.DefaultValueFactory = _ => 8080;
        var command = new Command("serve", "Serve the web page for practice, or for handing in an exam.") { port, host, exam };
        command.SetAction(parsed =>
            Serve(
                terminal,
                new ServerSettings(terminal.Warn)
                {
                    Host = Host(parsed.GetValue(host)),
                    Port = parsed.GetValue(port) is >= 0 and <= IPEndPoint.MaxPort and var number
                        ? number
                        : throw new InputException($"--port must be from 0 to {IPEndPoint.MaxPort}."),
                    Exam = parsed.GetValue(exam),
                    BankFolders = shared.BankFolders(parsed),
                    Legacy = shared.Legacy(parsed),
                    Wording = shared.Wording(parsed),
                }
            )
        );
        return command;
    }

    // The parser alone would take a port given by mistake, such as 8080, for an address.
    private static IPAddress Host(string? name) =>
        name is null or "localhost" ? IPAddress.Loopback
        : IPAddress.TryParse(name, out var address) && (name.Contains(':') || name.Count('.') == 3) ? address
        : throw new InputException($"--host '{Excerpt.Of(name)}' is not an IP address. Give one such as 127.0.0.1 or 0.0.0.0.");

    private static int Serve(Terminal terminal, ServerSettings settings)
    {
        using var server = Server.Start(settings);
        if (server.Exam is { } exam)
        {
            var folder = new ExamFolder(settings.Exam!);
            terminal.Error.WriteLine($"Taking hand-ins for {exam.Id} into {folder.Submissions}.");
            terminal.Error.WriteLine($"Each student's link is in {Path.Combine(folder.Private, "links.csv")}.");
            if (exam.Closes < DateTimeOffset.UtcNow)
            {
                terminal.Warn(
                    $"this exam closed at {exam.Closes:u}, so no hand-in will be taken. Change 'closes' and generate again."
                );
            }

            if (!IPAddress.IsLoopback(settings.Host))
            {
                terminal.Warn("links and answers cross the network unencrypted, unless a TLS proxy is in front of this server.");
            }
        }

        terminal.Output.WriteLine(server.Address);
        terminal.Output.Flush();
        terminal.Error.WriteLine("Press Ctrl+C to stop.");
        server.WaitUntilStopped();
        return ExitCode.Done;
    }
}
