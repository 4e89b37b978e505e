namespace Tutor.Web.Hosting;

/// <summary>How much may be asked of the server. Each allowance is separate, so spending one leaves the others whole.</summary>
internal sealed record Limits
{
    /// <summary>Small enough that a hand-in stays within the size of a submission however its text is escaped.</summary>
    public const int BodyBytes = 128 * 1024;

    /// <summary>For all who have no exam link and share an address: 300 people, each with five previews a second.</summary>
    public Allowance Address { get; init; } = new(6000, 1500, TimeSpan.FromSeconds(1));

    /// <summary>One student's previews, checks and hints.</summary>
    public Allowance Typing { get; init; } = new(120, 10, TimeSpan.FromSeconds(1));

    /// <summary>One student's paper and receipt.</summary>
    public Allowance Pages { get; init; } = new(60, 2, TimeSpan.FromSeconds(1));

    public Allowance HandIns { get; init; } = new(30, 1, TimeSpan.FromSeconds(2));
}

/// <summary>So many requests at once, and so many more in each period.</summary>
internal sealed record Allowance(int Burst, int Refill, TimeSpan Period);
