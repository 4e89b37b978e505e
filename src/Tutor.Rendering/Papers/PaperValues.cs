using Scriban.Runtime;
using Tutor.Dynamics.Figures;
using Tutor.Questions.Files;
using Tutor.Questions.Text;
using Tutor.Rendering.Fonts;
using Tutor.Rendering.Lines;

namespace Tutor.Rendering.Papers;

/// <summary>
/// What a sheet or solution layout is given. Every text is Markdown that is safe to place; what is absent is null.
/// </summary>
internal sealed class PaperValues
{
    private readonly bool withSolutions;

    public PaperValues(Paper paper, bool withSolutions)
    {
        this.withSolutions = withSolutions;
        DateOnly? date = DateOnly.TryParseExact(paper.Date, "yyyy-MM-dd", out var parsed) ? parsed : null;
        Values = new ScriptObject
        {
            ["title"] = MarkdownText.Escape(paper.Title),
            ["course"] = Plain(paper.Course),
            ["date"] = Plain(paper.Date),
            ["day"] = date?.Day,
            ["month"] = date?.Month,
            ["year"] = date?.Year,
            ["minutes"] = paper.Minutes,
            ["instructions"] = string.IsNullOrWhiteSpace(paper.Instructions) ? null : LayoutText.Block(paper.Instructions),
            ["student"] = Plain(paper.StudentId),
            ["name"] = Plain(PrintableName(paper)),
            ["fingerprint"] = Plain(paper.Fingerprint),
            ["url"] = string.IsNullOrWhiteSpace(paper.HandInUrl) ? null : LayoutText.Line(paper.HandInUrl).Replace("`", "%60"),
            ["marks"] = Marks(paper.Questions.SelectMany(question => question.Text.Parts)),
            ["questions"] = new ScriptArray(paper.Questions.Select((question, n) => Question(question, n + 1))),
        };
    }

    public ScriptObject Values { get; }

    public Dictionary<string, Figure> Figures { get; } = [];

    public List<string> Warnings { get; } = [];

    private static string? Plain(string? text) => string.IsNullOrWhiteSpace(text) ? null : MarkdownText.Escape(text);

    private static double Marks(IEnumerable<PartText> parts) => Math.Round(parts.Sum(part => part.Marks), 2);

    private static string Letters(int index, char first) =>
        (index < 26 ? "" : Letters((index / 26) - 1, first)) + (char)(first + (index % 26));

    private string? PrintableName(Paper paper)
    {
        if (paper.StudentName is null || !WordSetter.Set(paper.StudentName, Emphasis.None).Flaws().Any())
        {
            return paper.StudentName;
        }

        Warnings.Add(
            $"the fonts cannot draw the name \"{Excerpt.Of(paper.StudentName)}\", "
                + $"so the paper shows the id {paper.StudentId} and leaves the name to be written in. "
                + "To print it, give it in Latin, Greek or Cyrillic letters."
        );
        return null;
    }

    private ScriptObject Question(PaperQuestion question, int number)
    {
        var text = question.Text;
        var solution = !withSolutions
            ? null
            : question.Solution ?? throw new ArgumentException($"Question {number} has no solution to print.", nameof(question));
        var asked = Adopt(text.Figures, $"{number}/");
        var solved = solution is null ? asked : Adopt(text.Figures.Concat(solution.Figures), $"{number}/solution/");
        return new ScriptObject
        {
            ["number"] = number,
            ["title"] = LayoutText.Line(text.Title),
            ["statement"] = asked(text.Statement),
            ["marks"] = Marks(text.Parts),
            ["parts"] = new ScriptArray(
                text.Parts.Select(
                    (part, n) =>
                    {
                        var values = Part(part, Letters(n, 'a'), number, asked);
                        if (solution is not null)
                        {
                            values["working"] = solved(solution.Parts[n].Working);
                            values["answer"] = solved(solution.Parts[n].Answer);
                            values["rubric"] = solved(solution.Parts[n].Rubric);
                        }

                        return values;
                    }
                )
            ),
        };
    }

    private ScriptObject Part(PartText part, string letter, int number, Func<string?, string?> place)
    {
        var axes = $"axes/{number}{letter}";
        if (part.Axes is not null)
        {
            Figures[axes] = part.Axes;
        }

        return new ScriptObject
        {
            ["letter"] = letter,
            ["type"] = part.Type,
            ["prompt"] = place(part.Prompt),
            ["marks"] = Marks([part]),
            ["label"] = string.IsNullOrWhiteSpace(part.Label) ? null : $"${LayoutText.Line(part.Label)}{{}}$",
            ["unit"] = Plain(part.Unit),
            ["space"] = part.Space,
            ["axes"] = part.Axes is null ? null : MarkdownText.Figure(axes),
            ["options"] = new ScriptArray(
                part.Options.Select((option, n) => new ScriptObject { ["letter"] = Letters(n, 'A'), ["text"] = place(option) })
            ),
        };
    }

    /// <summary>
    /// Takes in figures under a prefix, as two questions may use one name, and returns what readies text that places them.
    /// </summary>
    private Func<string?, string?> Adopt(IEnumerable<KeyValuePair<string, Figure>> figures, string prefix)
    {
        foreach (var (name, figure) in figures)
        {
            Figures[prefix + name] = figure;
        }

        return markdown =>
            string.IsNullOrWhiteSpace(markdown) ? null : LayoutText.Block(markdown).Replace("](figure:", $"](figure:{prefix}");
    }
}
