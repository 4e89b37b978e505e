using Tutor.Questions.Language;
using Tutor.Questions.Text;

namespace Tutor.Questions.Templates;

/// <summary>A question before its values are drawn. It is immutable, and may be shared between threads.</summary>
public sealed class Template
{
    public const int MaxBytes = 256 * 1024;

    internal Template() { }

    public string Id { get; internal init; } = "";

    public string Title { get; internal init; } = "";

    public string Topic { get; internal init; } = "";

    public IReadOnlyList<string> Tags { get; internal init; } = [];

    public int? Minutes { get; internal init; }

    public IReadOnlyList<PartTemplate> Parts { get; internal init; } = [];

    public double Marks => Parts.Sum(part => part.Marks);

    /// <summary>The YAML text.</summary>
    public string Source { get; internal init; } = "";

    public string File { get; internal init; } = "";

    internal SymbolTable Symbols { get; init; } = SymbolTable.Empty;

    internal IReadOnlyList<Parameter> Parameters { get; init; } = [];

    internal OrderedDictionary<string, Formula> Definitions { get; init; } = [];

    internal IReadOnlyList<Formula> Requirements { get; init; } = [];

    internal IReadOnlyDictionary<string, FigureTemplate> Figures { get; init; } = new Dictionary<string, FigureTemplate>();

    internal Passage? Statement { get; init; }

    internal IReadOnlyList<Example> Examples { get; init; } = [];

    /// <exception cref="Files.InputException">The template has a fault.</exception>
    public static Template Parse(string text, string file) => TemplateReader.Read(text, file);
}

/// <summary>Values, and the answers that someone worked out for them without the solver.</summary>
internal sealed record Example(
    Files.YamlItem Source,
    IReadOnlyDictionary<string, Expr> Parameters,
    IReadOnlyList<(int Part, Files.YamlItem Answer)> Answers
);
