using Tutor.Dynamics.Figures;
using Tutor.Questions.Language;
using Tutor.Questions.Templates;
using Tutor.Questions.Variants;

namespace Tutor.Questions.Text;

/// <summary>Writes a variant's question, hints and solution as Markdown.</summary>
internal sealed class VariantText(Variant variant, Wording wording)
{
    public const int ShownFigures = 4;

    private readonly Template template = variant.Template;
    private readonly Scope scope = variant.Scope;

    public QuestionText Question()
    {
        var (statement, parts) = (Render(template.Statement) ?? "", template.Parts.Select(Part).ToList());
        return new(template.Title, statement, parts, FiguresIn(parts.Select(part => part.Prompt).Prepend(statement)));
    }

    public SolutionText Solution()
    {
        var parts = template
            .Parts.Select(
                (part, index) =>
                    new PartSolution(
                        Render(part.Solution)
                            ?? (
                                part.Answer?.Formula?.Expr is Symbol name && template.Definitions.ContainsKey(name.Name)
                                    ? WorkingOf(name.Name)
                                    : ""
                            ),
                        part.IsManual ? null : Answer(part, variant.Part(index).Key),
                        Render(part.Rubric)
                    )
            )
            .ToList();
        return new(parts, FiguresIn(parts.SelectMany(part => new[] { part.Working, part.Rubric ?? "" })));
    }

    public string? Hint(int part) => Render(template.Parts[part].Hint);

    private PartText Part(PartTemplate part, int index) =>
        new(part.Id, part.Type, Render(part.Prompt) ?? "", part.Marks)
        {
            Options = part.Options.Count > 0 ? variant.Part(index).Key.Options : [],
            Label = Label(part),
            Unit = Render(part.Unit),
            Axes = part.Axes is null ? null : variant.Figure(part.Axes).Blank(),
            Space = part.Space,
        };

    private string? Render(Passage? passage) => passage?.Render(scope, WorkingOf);

    private string? Label(PartTemplate part) => part.Label?.RenderMaths(scope);

    private Dictionary<string, Figure> FiguresIn(IEnumerable<string> texts) =>
        template
            .Figures.Keys.Where(name => texts.Any(text => text.Contains($"(figure:{name})")))
            .ToDictionary(name => name, variant.Figure);

    /// <summary>The exact answer, and beside it the decimal that a student is more likely to have.</summary>
    private string Answer(PartTemplate part, AnswerKey key)
    {
        if (key.Answer is Word word)
        {
            return
                key.Options.Count > 0
                && key.Options.ToList().FindIndex(option => option.Equals(word.Text, StringComparison.OrdinalIgnoreCase))
                    is >= 0
                        and var index
                ? $"({(char)('A' + index)}) {key.Options[index]}"
                : word.Text;
        }

        var brief = Typing.Rounded(key, ShownFigures, keepShortExact: true);
        var latex = key.Type.Latex(brief, key);
        var opaque = brief.Any(node =>
            node is Call or Power or Constant { Name: "e" or "pi" }
            || (
                node is Number { IsDecimal: false } number
                && number.Value.Denominator > 1
                && number.Value.Denominator * number.Value.Abs.Numerator > 150
            )
        );
        if (
            opaque
            && part.Type is "number" or "vector"
            && brief.Symbols().Count == 0
            && !key.Tolerance.IsExact
            && key.UpTo == UpTo.Nothing
        )
        {
            latex += $@" \approx {key.Type.Latex(Typing.Rounded(key, ShownFigures, keepShortExact: false), key)}";
        }

        var label = Label(part);
        label = label is [.., '='] && !brief.Equals(key.Answer) ? label[..^1] + @"\approx" : label;
        return $"${$"{label} {latex}".Trim()}$ {key.Unit}".TrimEnd();
    }

    /// <summary>The solver's steps behind a name or, for plain arithmetic, its definition with the values put in.</summary>
    private string WorkingOf(string name)
    {
        var (working, formula) = (new Working(), template.Definitions[name]);
        var value = scope.Evaluate(formula, working);
        if (working.Steps.Count == 0 && !formula.Expr.Any(node => node is Call call && Elementary.Canonical(call.Name) is null))
        {
            var filled = formula.Expr.Replace(node => node is Symbol letter ? scope.ValueOf(letter) : null);
            var rounded =
                value is { IsConstant: true } and not (Approx or Number { IsDecimal: true } or Number { Value.IsInteger: true })
                && !value.Has(Constant.Infinity);
            working.Add(
                "algebra",
                "value",
                ("steps", new[] { filled, value }.Distinct()),
                ("rounded", rounded ? [Values.Approximate(value)] : Array.Empty<Expr>())
            );
        }

        return WorkingText.Write(working, wording);
    }
}
