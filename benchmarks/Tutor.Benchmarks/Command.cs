using System.Diagnostics;
using System.Runtime.InteropServices;
using Tutor.Testing;

namespace Tutor.Benchmarks;

internal sealed record Cost(double Seconds, double Megabytes, string Output);

/// <summary>Times whole processes, from start to exit.</summary>
internal static class Command
{
    public const int Repeats = 5;

    /// <summary>Builds the tool as it is packed for this platform, and returns its path.</summary>
    public static string PublishTutor(string folder)
    {
        Run(
            "dotnet",
            "publish",
            Repository.PathOf("src/Tutor.Cli"),
            "-r",
            RuntimeInformation.RuntimeIdentifier,
            "--self-contained",
            "false",
            "-o",
            folder
        );
        return Path.Combine(folder, "tutor");
    }

    /// <summary>The run with the median time. The argument is the number of the run.</summary>
    public static Cost Median(Func<int, Cost> run) => Median(Enumerable.Range(0, Repeats).Select(run));

    /// <summary>The two take turns, so that a slow spell of the machine falls on both.</summary>
    public static (Cost Ours, Cost Theirs) Medians(Func<int, Cost> ours, Func<Cost> theirs)
    {
        var turns = Enumerable.Range(0, Repeats).Select(run => (Ours: ours(run), Theirs: theirs())).ToList();
        return (Median(turns.Select(turn => turn.Ours)), Median(turns.Select(turn => turn.Theirs)));
    }

    public static Cost Run(string program, params string[] arguments)
    {
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(
            new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true }
        )!;
        using var output = new MemoryStream();
        var (copying, errors, peak) = (
            process.StandardOutput.BaseStream.CopyToAsync(output),
            process.StandardError.ReadToEndAsync(),
            0L
        );
        while (!process.WaitForExit(25))
        {
            peak = Math.Max(peak, PeakMemory(process));
        }

        var seconds = clock.Elapsed.TotalSeconds;
        copying.Wait();
        var text = System.Text.Encoding.UTF8.GetString(output.ToArray());
        return process.ExitCode == 0
            ? new(seconds, peak / 1e6, text)
            : throw new InvalidOperationException(
                $"{program} exited with {process.ExitCode}: {errors.Result}{text[Math.Max(0, text.Length - 1500)..]}"
            );
    }

    private static Cost Median(IEnumerable<Cost> runs) => runs.OrderBy(cost => cost.Seconds).ElementAt(Repeats / 2);

    private static long PeakMemory(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It exited between the wait and the reading.
            return 0;
        }
    }
}
