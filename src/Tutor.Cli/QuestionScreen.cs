using Tutor.Questions.Text;
using Tutor.Rendering;

namespace Tutor.Cli;

/// <summary>A question and its solution as terminal text.</summary>
internal sealed class QuestionScreen(QuestionText question, int width)
{
    private const string Indent = "    ";

    public string Opening =>
        $"{TerminalRenderer.Line(question.Title)} [{Marks(question.Parts.Sum(part => part.Marks))}]\n\n"
        + TerminalRenderer.Markdown(question.Statement, question.Figures, width);

    public string Whole(SolutionText? solution) =>
        string.Join(
            "\n\n",
            question
                .Parts.SelectMany(
                    (_, index) => solution is null ? [Part(index)] : new[] { Part(index), Solution(solution, index) }
                )
                .Prepend(Opening)
        );

    public string Part(int index)
    {
        var part = question.Parts[index];
        var options = part.Options.Select((option, k) => $"\n{Indent}  {(char)('A' + k)}. {TerminalRenderer.Line(option)}");
        var unit = part.Unit is null ? "" : $"; unit: {part.Unit}";
        return $"({(char)('a' + index)}) {Indented($@"{part.Prompt} \[{Marks(part.Marks)}{unit}\]", question.Figures).TrimStart()}{string.Concat(options)}";
    }

    public string Solution(SolutionText solution, int index)
    {
        var part = solution.Parts[index];
        string?[] pieces =
        [
            part.Working,
            part.Rubric is null ? null : $"Marks are for:\n\n{part.Rubric}",
            part.Answer is null ? null : $"Answer: {part.Answer}",
        ];
        return Indented(string.Join("\n\n", pieces.OfType<string>()), solution.Figures);
    }

    public string Indented(string markdown, IReadOnlyDictionary<string, Dynamics.Figures.Figure>? figures = null) =>
        string.Join(
            '\n',
            TerminalRenderer
                .Markdown(markdown, figures, width - Indent.Length)
                .Split('\n')
                .Select(line => line.Length == 0 ? line : Indent + line)
        );

    private static string Marks(double marks) => marks == 1 ? "1 mark" : $"{marks} marks";
}
