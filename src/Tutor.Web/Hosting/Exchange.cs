using System.Text;

namespace Tutor.Web.Hosting;

/// <summary>Reading a request and writing its reply.</summary>
internal static class Exchange
{
    public static string Route(this HttpContext context, string name) => (string)context.Request.RouteValues[name]!;

    /// <summary>The way back to the top. Every link is relative, so a proxy may put the site under any path.</summary>
    public static string Root(this HttpContext context) =>
        string.Concat(Enumerable.Repeat("../", Math.Max(0, context.Request.Path.Value!.Count('/') - 1)).DefaultIfEmpty("./"));

    public static async Task<Dictionary<string, string>> Fields(this HttpContext context)
    {
        if (context.Request.GetTypedHeaders().ContentType?.MediaType.Value != "application/x-www-form-urlencoded")
        {
            throw new Refusal(415, "That is not a form", "Send the answers as application/x-www-form-urlencoded.");
        }

        var form = await context.Request.ReadFormAsync(context.RequestAborted);
        return form.ToDictionary(
            field => field.Key,
            field =>
                field.Value.Count == 1
                    ? field.Value.ToString().Replace("\r\n", "\n")
                    : throw new Refusal(400, "An answer was sent twice", "Send each part once.")
        );
    }

    public static Task Send(this HttpContext context, Page page, int status = 200)
    {
        context.Response.StatusCode = status;
        return context.Send(page.Whole(context.Root()));
    }

    public static Task Send(this HttpContext context, Html html) =>
        context.Send(Encoding.UTF8.GetBytes(html.ToString()), "text/html; charset=utf-8");

    public static Task Send(this HttpContext context, byte[] bytes, string type)
    {
        (context.Response.ContentType, context.Response.ContentLength) = (type, bytes.Length);
        return context.Response.Body.WriteAsync(bytes, context.RequestAborted).AsTask();
    }

    public static Task SendPdf(this HttpContext context, byte[] bytes, string name) =>
        Results.File(bytes, "application/pdf", name + ".pdf").ExecuteAsync(context);

    /// <param name="path">From the top of the site, with no first slash.</param>
    public static void SeeOther(this HttpContext context, string path) =>
        (context.Response.StatusCode, context.Response.Headers.Location) = (303, context.Root() + path);
}
