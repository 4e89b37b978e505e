using System.Collections.Concurrent;

namespace Tutor.Rendering;

/// <summary>
/// Remembers a pure function. Reads take no lock; when full it starts afresh, and what is in use soon returns.
/// </summary>
internal sealed class BoundedCache<TKey, TValue>(int capacity, Func<TKey, TValue> compute)
    where TKey : notnull
{
    private readonly ConcurrentDictionary<TKey, TValue> values = new();
    private int added;

    public TValue this[TKey key]
    {
        get
        {
            if (values.TryGetValue(key, out var value))
            {
                return value;
            }

            if (Interlocked.Increment(ref added) % capacity == 0)
            {
                values.Clear();
            }

            return values[key] = compute(key);
        }
    }
}
