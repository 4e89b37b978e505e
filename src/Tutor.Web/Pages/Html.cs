using System.Runtime.CompilerServices;
using System.Text;
using Tutor.Dynamics.Figures;
using Tutor.Rendering;

namespace Tutor.Web.Pages;

/// <summary>Markup that is safe to send. Whatever is interpolated into it is escaped, unless it is such markup itself.</summary>
internal readonly struct Html
{
    private readonly string? markup;

    private Html(string markup) => this.markup = markup;

    public static Html None => default;

    public static Html Of(Builder builder) => new(builder.ToString());

    public static Html If(bool condition, Builder builder) => condition ? Of(builder) : None;

    public static Html Each<T>(IEnumerable<T> items, Func<T, Html> write) => new(string.Concat(items.Select(write)));

    public static Html Markdown(string markdown, IReadOnlyDictionary<string, Figure>? figures = null) =>
        new(HtmlRenderer.Markdown(markdown, figures));

    public static Html Line(string markdown) => new(HtmlRenderer.Line(markdown));

    public static Html Formula(string latex, bool display = false) => new(HtmlRenderer.Formula(latex, display));

    public override string ToString() => markup ?? "";

    [InterpolatedStringHandler]
    internal readonly struct Builder(int literalLength, int formattedCount)
    {
        private readonly StringBuilder text = new(literalLength + (16 * formattedCount));

        public void AppendLiteral(string literal) => text.Append(literal);

        public void AppendFormatted(Html html) => text.Append(html.markup);

        public void AppendFormatted<T>(T value) => text.Append(System.Net.WebUtility.HtmlEncode(value?.ToString()));

        public override string ToString() => text.ToString();
    }
}
