using System.Diagnostics.CodeAnalysis;
using System.Text.RegularExpressions;
using Tutor.Questions.Files;
using Tutor.Questions.Language;

namespace Tutor.Questions.Text;

/// <summary>The names that a template's text may use.</summary>
internal sealed record PassageContext(Names Names, IEnumerable<string> Definitions, IEnumerable<string> Figures)
{
    /// <summary>The question's statement as the author wrote it.</summary>
    public string? Statement { get; init; }

    public string Figure(string name, Func<string, InputException> fault) =>
        Figures.Contains(name)
            ? name
            : throw fault($"there is no figure '{Excerpt.Of(name)}' under 'figures'. {Spelling.Suggest(name, Figures)}");
}

/// <summary>
/// Text in a template. Scriban runs it, but an expression between {{ and }}, or after if or for, is in Tutor's own
/// language, so that it means there what it means in <c>let</c>.
/// </summary>
internal sealed partial class Passage
{
    private const int MaxLoopSteps = 10_000;

    private readonly List<Formula> formulas = [];
    private readonly List<string> figures = [];
    private readonly HashSet<string> locals = [];
    private readonly YamlItem source;
    private readonly Lazy<Script>? script;

    private Passage(YamlItem source, PassageContext context, bool onSheet)
    {
        this.source = source;
        var text = source.Text;
        if (text.IndexOf("{{{", StringComparison.Ordinal) is >= 0 and var slip)
        {
            throw PlaceOf(slip)
                .Fault(
                    @"three braces in a row confuse LaTeX with {{ }}. Interpolate the whole expression, as in {{ a/2 }}, or add spaces, as in \frac{ {{ a }} }{2}."
                );
        }

        if (text.Contains("{{"))
        {
            var rewritten = Block().Replace(text, block => Rewrite(block, context, onSheet));
            script = new(() => Script.Parse(rewritten, source.File, source.Line, MaxLoopSteps));
        }
    }

    /// <summary>The figures it places.</summary>
    public IReadOnlyList<string> Figures => figures;

    public int Line => source.Line;

    /// <summary>The text, if it is the same in every variant.</summary>
    public string? Fixed => script is null ? source.Text.Trim() : null;

    /// <param name="onSheet">Whether a student sees this before the solution, so that it must not hold working.</param>
    [return: NotNullIfNotNull(nameof(item))]
    public static Passage? Read(YamlItem? item, PassageContext context, bool onSheet = false) =>
        item is null ? null : new(item, context, onSheet);

    /// <summary>Markdown with the values in place.</summary>
    /// <param name="working">Gives the worded steps behind a name.</param>
    public string Render(Scope scope, Func<string, string>? working = null) =>
        Fixed ?? Splice.Finish(script!.Value.Render(new PassageValues(scope, formulas, Splice.Mark, working)));

    /// <summary>LaTeX with the values in place, for text that is all maths whether or not it has dollar signs.</summary>
    public string RenderMaths(Scope scope) =>
        Splice
            .Finish(
                $"${(Fixed ?? script!.Value.Render(new PassageValues(scope, formulas, Splice.Mark, null))).Trim().Trim('$')}$"
            )
            .Trim('$');

    /// <summary>Plain text with the values as a student would type them.</summary>
    public string RenderPlain(Func<Scope> scope) =>
        (
            Fixed
            ?? script!.Value.Render(
                new PassageValues(scope(), formulas, value => value is Word word ? word.Text : value.ToString(), null)
            )
        )
            .Replace("$", "")
            .ReplaceLineEndings(" ")
            .Trim();

    private YamlItem PlaceOf(int index) => new(source.File, source.Line + source.Text.AsSpan(0, index).Count('\n'));

    private string Rewrite(Match block, PassageContext context, bool onSheet)
    {
        var (code, place) = (block.Groups["code"].Value.Trim(), PlaceOf(block.Index));
        var parts = Statement().Match(code);
        var (keyword, body) = (parts.Groups["keyword"].Value, parts.Groups["body"].Value);
        locals.UnionWith(parts.Groups["local"].Success ? [parts.Groups["local"].Value] : []);
        locals.UnionWith(
            Assignment()
                .Matches(code)
                .Select(assignment => assignment.Groups[1].Value)
                .Where(name => !context.Names.IsKnown(name))
        );
        string rewritten;
        if (Reference().Match(code) is { Success: true } reference)
        {
            var name = reference.Groups[2].Value;
            figures.AddRange(reference.Groups[1].Value == "figures" ? [context.Figure(name, place.Fault)] : []);
            rewritten =
                reference.Groups[1].Value == "figures" ? $"tutor_figure '{name}'"
                : onSheet ? throw place.Fault("working would give the answer away here. Put it in the part's 'solution'.")
                : context.Definitions.Contains(name) ? $"tutor_working '{name}'"
                : throw place.Fault(
                    $"there is no name '{name}' in 'let' to show the working of. {Spelling.Suggest(name, context.Definitions)}"
                );
        }
        else if (
            Parsed(body) is { } expr
            && !(
                keyword == ""
                && (
                    code is "end" or "else" or "break" or "continue"
                    || (expr is Relation { Left: Symbol target, Op: "=" } && locals.Contains(target.Name))
                )
            )
        )
        {
            formulas.Add(
                Formula.FaultIn(expr, name => context.Names.IsKnown(name) || locals.Contains(name), context.Names.All)
                    is { } fault
                    ? throw place.Fault(fault)
                    : new(expr, place)
            );
            rewritten =
                $"{keyword} (tutor_{(keyword == "" ? "show" : parts.Groups["local"].Success ? "list" : "test")} {formulas.Count - 1})";
        }
        else
        {
            return block.Value;
        }

        // Line breaks are kept, so that Scriban's line numbers stay true.
        return $"{block.Groups["open"].Value} {rewritten}{new string('\n', block.Value.AsSpan().Count('\n'))} {block.Groups["close"].Value}";
    }

    private static Expr? Parsed(string text)
    {
        try
        {
            return Parser.Parse(text);
        }
        catch (MathException)
        {
            return null;
        }
    }

    [GeneratedRegex(@"(?<open>\{\{(?:[-~](?=\s))?)(?<code>.*?)(?<close>(?:(?<=\s)[-~])?\}\})", RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@"^(?<keyword>(?:else )?if(?=\s)|for\s+(?<local>\w+)\s+in\b)?(?<body>.*)$", RegexOptions.Singleline)]
    private static partial Regex Statement();

    [GeneratedRegex(@"^(working|figures)\.([\w-]+)$")]
    private static partial Regex Reference();

    [GeneratedRegex(@"(?:^|[;\n])\s*(\w+)\s*=(?!=)")]
    private static partial Regex Assignment();
}
