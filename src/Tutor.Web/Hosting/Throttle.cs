using System.Threading.RateLimiting;

namespace Tutor.Web.Hosting;

/// <summary>Enforces the limits, and queues mathematics so that there is always a thread free to take a hand-in.</summary>
internal sealed class Throttle(Limits limits) : IDisposable
{
    private const int MaxWaiting = 2000;

    private readonly PartitionedRateLimiter<Account> accounts = PartitionedRateLimiter.Create<Account, Account>(account =>
        RateLimitPartition.GetTokenBucketLimiter(account, _ => new()
        {
            TokenLimit = account.Allowance.Burst,
            TokensPerPeriod = account.Allowance.Refill,
            ReplenishmentPeriod = account.Allowance.Period,
        })
    );

    /// <summary>Pages have a queue of their own, so that a receipt does not wait behind everyone's previews.</summary>
    private readonly ConcurrencyLimiter pages = Queue(),
        typing = Queue();

    public void ChargeAddress(HttpContext context, int cost = 1) =>
        Charge(new("address", $"{context.Connection.RemoteIpAddress}", limits.Address), cost);

    public void ChargeTyping(IssuedPaper paper) => Charge(new("typing", paper.Student.Id, limits.Typing));

    public void ChargePage(IssuedPaper paper) => Charge(new("page", paper.Student.Id, limits.Pages));

    public void ChargeHandIn(IssuedPaper paper) => Charge(new("hand-in", paper.Student.Id, limits.HandIns));

    public Task<T> QueuePage<T>(HttpContext context, Func<T> work) => InTurn(pages, work, context.RequestAborted);

    public Task<T> QueueTyping<T>(HttpContext context, Func<T> work) => InTurn(typing, work, context.RequestAborted);

    public void Dispose()
    {
        accounts.Dispose();
        pages.Dispose();
        typing.Dispose();
    }

    private static ConcurrencyLimiter Queue() => new(new() { PermitLimit = Environment.ProcessorCount, QueueLimit = MaxWaiting });

    private static async Task<T> InTurn<T>(ConcurrencyLimiter queue, Func<T> work, CancellationToken abandoned)
    {
        using var turn = await queue.AcquireAsync(1, abandoned);
        return turn.IsAcquired ? work() : throw new Refusal(503, "The server is busy", "Wait a few seconds and try again.");
    }

    private void Charge(Account account, int cost = 1)
    {
        using var lease = accounts.AttemptAcquire(account, cost);
        if (!lease.IsAcquired)
        {
            throw new Refusal(429, "Too many requests", "Wait a few seconds and try again.");
        }
    }

    private sealed record Account(string Purpose, string Owner, Allowance Allowance);
}
