using Tutor.Questions.Files;

namespace Tutor.Questions.Validation;

/// <summary>What validating one template found.</summary>
/// <param name="Distinct">How many different sets of parameters came up in <paramref name="Draws"/> draws.</param>
/// <param name="Rejected">The share of attempts that <c>require</c> turned down.</param>
/// <param name="CopyScore">The mean share of the machine-marked points that a neighbour's answers earn, follow-through aside.</param>
public sealed record TemplateReport(
    string Id,
    string File,
    IReadOnlyList<InputException> Faults,
    int Variants,
    int Draws,
    int Distinct,
    double Rejected,
    double CopyScore
)
{
    public static TemplateReport Unreadable(string id, InputException fault) => new(id, fault.File ?? id, [fault], 0, 0, 0, 0, 0);
}
