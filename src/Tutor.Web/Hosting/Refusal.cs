namespace Tutor.Web.Hosting;

/// <summary>A request that is turned down, in words that are safe to show to whoever made it.</summary>
internal sealed class Refusal(int status, string title, string advice) : Exception(advice)
{
    public int Status { get; } = status;

    public string Title { get; } = title;

    public static Refusal NotFound() => new(404, "There is no such page", "Check the address for a slip.");
}
