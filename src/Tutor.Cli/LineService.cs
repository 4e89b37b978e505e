using System.Threading.Channels;

namespace Tutor.Cli;

/// <summary>Answers each line of input with one line of output, in order, on every core, and as soon as the input pauses.</summary>
internal static class LineService
{
    private const int MaxBatch = 4096;

    /// <param name="reply">Gives null for a line that needs no answer.</param>
    public static void Run(TextReader input, TextWriter output, Func<string, string?> reply)
    {
        var lines = Channel.CreateBounded<string>(
            new BoundedChannelOptions(2 * MaxBatch) { SingleReader = true, SingleWriter = true }
        );
        var reading = Task.Factory.StartNew(
            () =>
            {
                try
                {
                    while (input.ReadLine() is { } line)
                    {
                        if (!lines.Writer.TryWrite(line))
                        {
                            lines.Writer.WriteAsync(line).AsTask().Wait();
                        }
                    }
                }
                finally
                {
                    lines.Writer.Complete();
                }
            },
            TaskCreationOptions.LongRunning
        );
        while (lines.Reader.WaitToReadAsync().AsTask().Result)
        {
            var batch = new List<string>();
            while (batch.Count < MaxBatch && lines.Reader.TryRead(out var line))
            {
                batch.Add(line);
            }

            var replies = new string?[batch.Count];
            Parallel.For(0, batch.Count, new() { MaxDegreeOfParallelism = Environment.ProcessorCount }, index =>
                replies[index] = reply(batch[index])
            );
            foreach (var answer in replies.OfType<string>())
            {
                output.WriteLine(answer);
            }

            output.Flush();
        }

        reading.Wait();
    }
}
