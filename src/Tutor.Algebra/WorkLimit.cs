namespace Tutor.Algebra;

/// <summary>
/// Bounds the exact algebra done on this thread until it is disposed. It counts operations and not time,
/// so the same input meets the limit on every machine or on none.
/// </summary>
public readonly ref struct WorkLimit
{
    [ThreadStatic]
    private static long spent;

    [ThreadStatic]
    private static long? ceiling;

    private readonly long? outer;

    public WorkLimit(long operations)
    {
        outer = ceiling;
        ceiling = Math.Min(outer ?? long.MaxValue, spent + operations);
    }

    public static void Spend(long operations)
    {
        spent += operations;
        if (spent > ceiling)
        {
            throw new TooLargeException();
        }
    }

    public void Dispose() => ceiling = outer;
}
