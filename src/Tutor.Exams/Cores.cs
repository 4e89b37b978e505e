using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace Tutor.Exams;

public static class Cores
{
    /// <summary>Works on every core. The results, and which error is thrown if several items fail, are as on one.</summary>
    /// <param name="items">Taken one at a time as cores come free, so that they need not all be in memory.</param>
    public static List<TResult> Map<TItem, TResult>(IEnumerable<TItem> items, Func<TItem, TResult> work)
    {
        var outcomes = new List<Outcome<TResult>>();
        var options = new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount };

        // The partitioner lets one thread at a time take an item, so the list fills in order.
        var jobs = items.Select(item =>
        {
            outcomes.Add(new Outcome<TResult>(() => work(item)));
            return outcomes[^1];
        });
        Parallel.ForEach(Partitioner.Create(jobs, EnumerablePartitionerOptions.NoBuffering), options, (job, loop) =>
            job.Run(loop)
        );
        return outcomes.ConvertAll(outcome => outcome.Result());
    }

    private sealed class Outcome<T>(Func<T>? work)
    {
        private T? result;
        private ExceptionDispatchInfo? error;

        public void Run(ParallelLoopState loop)
        {
            try
            {
                result = work!();
            }
            catch (Exception thrown)
            {
                error = ExceptionDispatchInfo.Capture(thrown);
                loop.Break();
            }

            // Lets go of the item, which may be a megabyte from a zip.
            work = null;
        }

        public T Result()
        {
            error?.Throw();
            return result!;
        }
    }
}
