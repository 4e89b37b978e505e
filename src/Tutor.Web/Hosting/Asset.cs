using System.Security.Cryptography;
using System.Text;
using Tutor.Rendering;

namespace Tutor.Web.Hosting;

/// <summary>A file embedded in the tool. Its address changes with its content, so browsers may keep it for ever.</summary>
internal sealed class Asset
{
    private readonly string name,
        type;
    private readonly byte[] bytes;

    private Asset(string name, string type, params string[] texts)
    {
        (this.name, this.type, bytes) = (name, type, Encoding.UTF8.GetBytes(string.Join('\n', texts)));
        Path = $"assets/{name}?v={Convert.ToHexStringLower(SHA256.HashData(bytes), 0, 5)}";
    }

    public static Asset Style { get; } =
        new("tutor.css", "text/css", HtmlRenderer.Stylesheet, Text("site.css"), Text("work.css"));

    public static Asset Script { get; } = new("tutor.js", "text/javascript", Text("tutor.js"));

    public static Asset Icon { get; } = new("icon.svg", "image/svg+xml", Text("icon.svg"));

    public string Path { get; }

    public static string Text(string resource)
    {
        using var reader = new StreamReader(typeof(Asset).Assembly.GetManifestResourceStream(resource)!);
        return reader.ReadToEnd();
    }

    public static void Map(IEndpointRouteBuilder routes)
    {
        foreach (var asset in new[] { Style, Script, Icon })
        {
            routes.MapGet($"/assets/{asset.name}", context =>
            {
                context.Response.Headers.CacheControl = "public, max-age=31536000, immutable";
                return context.Send(asset.bytes, $"{asset.type}; charset=utf-8");
            });
        }
    }
}
