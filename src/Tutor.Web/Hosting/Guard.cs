using Microsoft.AspNetCore.Connections;

namespace Tutor.Web.Hosting;

/// <summary>Sets the protective headers on every reply, and turns each failure into a page that reveals nothing.</summary>
internal sealed class Guard(Action<string> warn)
{
    private const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
        + "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    public async Task Run(HttpContext context, RequestDelegate next)
    {
        var headers = context.Response.Headers;
        headers.ContentSecurityPolicy = Policy;
        headers.XContentTypeOptions = "nosniff";

        // A student's address is their password, so it must reach no cache, other site or search engine.
        headers.CacheControl = "no-store";
        headers["Referrer-Policy"] = "no-referrer";
        headers["X-Robots-Tag"] = "noindex";
        try
        {
            await next(context);
            if (context.GetEndpoint() is null)
            {
                throw Refusal.NotFound();
            }
        }
        catch (Exception error) when (error is ConnectionResetException || context.RequestAborted.IsCancellationRequested)
        {
            context.Abort();
        }
        catch (Exception error) when (!context.Response.HasStarted)
        {
            var refusal = Explain(error);
            if (refusal.Status is 429 or 503)
            {
                headers.RetryAfter = "2";
            }

            await context.Send(Page.Of(refusal), refusal.Status);
        }
    }

    private Refusal Explain(Exception error)
    {
        switch (error)
        {
            case Refusal refusal:
                return refusal;
            case BadHttpRequestException { StatusCode: 413 }:
                return new(413, "That is too much text", $"The limit is {Limits.BodyBytes / 1024} KB. Shorten your answers.");
            case BadHttpRequestException or InvalidDataException:
                return new(400, "The answers did not arrive whole", "Reload the page and try again.");
            default:
                // The message may quote a template or an answer, so only whoever runs the server sees it.
                warn(error is InputException ? error.Message : $"Tutor has a bug: {error.GetType().Name}: {error.Message}");
                return new(500, "Something went wrong on the server", "Try again, and tell your lecturer if it goes on.");
        }
    }
}
