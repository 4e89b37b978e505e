using System.Security.Cryptography;
using Tutor.Exams.Submissions;

namespace Tutor.Web.HandIn;

/// <summary>A hand-in as it is on disk.</summary>
/// <param name="Code">The start of the file's SHA-256, so that a lecturer can match a receipt to a file.</param>
internal sealed record Receipt(DateTimeOffset Time, string Code, IReadOnlyDictionary<string, string> Answers)
{
    /// <returns>Null if there is no hand-in for this paper. One for a withdrawn paper does not count.</returns>
    public static Receipt? Read(string path, IssuedPaper paper) =>
        File.Exists(path) && Submission.Read(path) is { HandedIn: { } time } submission && submission.Paper == paper.Fingerprint
            ? new(
                time,
                Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(path)), 0, 5),
                submission.Answers.DistinctBy(answer => answer.Part).ToDictionary(answer => answer.Part, answer => answer.Text)
            )
            : null;
}
