using Spectre.Console;

namespace Tutor.Cli;

/// <summary>Where a command reads and writes. Results go to the output; progress and warnings to the error stream.</summary>
internal sealed record Terminal(TextReader Input, TextWriter Output, TextWriter Error)
{
    private readonly Lock gate = new();

    public bool ShowsProgress { get; init; }

    public bool HasScreen { get; init; }

    /// <summary>The width to wrap text to.</summary>
    public int Width => HasScreen && Console.WindowWidth > 0 ? Math.Clamp(Console.WindowWidth - 1, 40, 100) : 88;

    public void Warn(string message) => Say($"warning: {message}");

    public void Fail(string message) => Say($"error: {message}");

    /// <summary>Runs long work under a progress bar. The work calls its argument, from any thread, as each step is done.</summary>
    public void WithProgress(string title, int steps, Action<Action> work)
    {
        if (ShowsProgress)
        {
            DrawProgress(title, steps, work);
        }
        else
        {
            work(() => { });
        }
    }

    // Apart, so that Spectre.Console is loaded only when there is a screen to draw on.
    private void DrawProgress(string title, int steps, Action<Action> work) =>
        AnsiConsole
            .Create(new() { Out = new AnsiConsoleOutput(Console.Error) })
            .Progress()
            .AutoClear(true)
            .Start(context =>
            {
                var task = context.AddTask(Markup.Escape(title), maxValue: steps);
                work(() => task.Increment(1));
                Error.Flush();
            });

    private void Say(string line)
    {
        lock (gate)
        {
            Error.WriteLine(
                string.Concat(line.Select(character => char.IsControl(character) && character != '\n' ? ' ' : character))
            );
        }
    }
}
