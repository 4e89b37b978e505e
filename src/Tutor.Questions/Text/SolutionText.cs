using Tutor.Dynamics.Figures;

namespace Tutor.Questions.Text;

/// <summary>The worked solution of one variant: a <see cref="PartSolution"/> for each part, in order.</summary>
public sealed record SolutionText(IReadOnlyList<PartSolution> Parts, IReadOnlyDictionary<string, Figure> Figures);

/// <summary>All text is Markdown, as in <see cref="QuestionText"/>.</summary>
/// <param name="Answer">The final answer on one line, with its label and unit; null for a manual part.</param>
/// <param name="Rubric">What a person marking a manual part looks for.</param>
public sealed record PartSolution(string Working, string? Answer, string? Rubric);
