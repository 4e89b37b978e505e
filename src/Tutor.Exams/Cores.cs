using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace Tutor.Exams;

public static class Cores
{
    /// <summary>Works on every core. The results, and which error is thrown if several items fail, are as on one.</summary>
    /// <param name="items">Taken one at a time as cores come free, so that they need not all be in memory.</param>
    public static List<TResult> Map<TItem, TResult>(IEnumerable<TItem> items, Func<TItem, TResult> work)
    {
        var done = new ConcurrentBag<(long Place, TResult? Result, ExceptionDispatchInfo? Error)>();
        var options = new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount };
        Parallel.ForEach(Partitioner.Create(items, EnumerablePartitionerOptions.NoBuffering), options, (item, loop, place) =>
        {
            try
            {
                done.Add((place, work(item), null));
            }
            catch (Exception error)
            {
                done.Add((place, default, ExceptionDispatchInfo.Capture(error)));
                loop.Break();
            }
        });
        return [.. done.OrderBy(outcome => outcome.Place).Select(outcome =>
        {
            outcome.Error?.Throw();
            return outcome.Result!;
        })];
    }
}
