namespace Tutor.Marking;

public enum Verdict
{
    Correct,
    Partial,
    FollowThrough,
    Wrong,
    Blank,
    Unreadable,

    /// <summary>A person must decide. It scores nothing until they do.</summary>
    Review,
}

public static class VerdictNames
{
    private static readonly string[] Names = ["correct", "partial", "follow-through", "wrong", "blank", "unreadable", "review"];

    /// <summary>The name used in JSON and reports.</summary>
    public static string Name(this Verdict verdict) => Names[(int)verdict];
}
