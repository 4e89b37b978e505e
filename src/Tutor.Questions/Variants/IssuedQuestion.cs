namespace Tutor.Questions.Variants;

/// <summary>A variant as it was issued, in plain strings that are stored as they are.</summary>
public sealed record IssuedQuestion(
    string Template,
    IReadOnlyDictionary<string, string> Parameters,
    IReadOnlyList<IssuedPart> Parts
);

/// <param name="Answer">The exact answer, for the marker.</param>
/// <param name="Typed">The answer as a student would type it; empty for a manual part.</param>
/// <param name="Fields">Whatever else marking needs that differs between variants.</param>
public sealed record IssuedPart(string Id, string Answer, string Typed, IReadOnlyDictionary<string, string>? Fields);
