using Tutor.Questions.Files;
using Tutor.Questions.Language;
using Tutor.Questions.Text;

namespace Tutor.Questions.Templates;

/// <summary>One part of a template.</summary>
public sealed class PartTemplate
{
    internal PartTemplate(YamlItem source, AnswerKey rules) => (Source, Rules) = (source, rules);

    public string Id { get; internal init; } = "";

    public string Type => Rules.Type.Name;

    public double Marks { get; internal init; }

    public bool IsManual => Type == "manual";

    /// <summary>How to type an answer of this type, in a sentence.</summary>
    public string Advice => Rules.Type.Advice;

    internal YamlItem Source { get; }

    /// <summary>The answer key as far as it is the same in every variant.</summary>
    internal AnswerKey Rules { get; }

    internal AnswerTemplate? Answer { get; init; }

    internal Formula? System { get; init; }

    internal Formula? At { get; init; }

    /// <summary>Each is one option, or a list of them.</summary>
    internal IReadOnlyList<AnswerTemplate> Options { get; init; } = [];

    internal bool Shuffle { get; init; }

    internal Passage? Prompt { get; init; }

    internal Passage? Label { get; init; }

    internal Passage? Unit { get; init; }

    internal Passage? Hint { get; init; }

    internal Passage? Solution { get; init; }

    internal Passage? Rubric { get; init; }

    /// <summary>The figure whose blank axes are printed for a sketch.</summary>
    internal string? Axes { get; init; }

    internal int? Space { get; init; }

    /// <summary>The earlier parts whose answers may stand in for a name.</summary>
    internal IReadOnlyList<(int Part, string Name)> Follows { get; init; } = [];

    internal Formula? FollowsIf { get; init; }

    internal double FollowCredit { get; init; }

    internal IReadOnlyList<Mistake> Mistakes { get; init; } = [];
}

/// <param name="When">The variants in which it applies; null for all.</param>
internal sealed record Mistake(YamlItem Source, AnswerTemplate Answer, Passage Feedback, double Credit, Formula? When);

/// <summary>An answer or option as an author gives it: an expression or, where answers are words, plain text.</summary>
internal sealed record AnswerTemplate(Formula? Formula, Passage? Words)
{
    public Expr Evaluate(Scope scope) => Formula is null ? new Word(Words!.Render(scope)) : scope.Evaluate(Formula);
}
