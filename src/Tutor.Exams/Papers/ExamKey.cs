using System.Security.Cryptography;
using System.Text;
using Tutor.Questions.Files;
using Tutor.Questions.Templates;

namespace Tutor.Exams.Papers;

/// <summary>Everything needed to grade an exam or print it again, with no bank and no exam file.</summary>
public sealed class ExamKey
{
    /// <summary>What stands between the exam's <c>url</c> and a student's token.</summary>
    public const string LinkPath = "/exam/";

    private readonly Lazy<Dictionary<string, IssuedPaper>> byToken;

    internal ExamKey(string secret, Exam exam, IReadOnlyDictionary<string, Template> templates, IReadOnlyList<IssuedPaper> papers)
    {
        (Secret, Exam, Templates, Papers) = (secret, exam, templates, papers);
        byToken = new(() => papers.ToDictionary(Token, StringComparer.OrdinalIgnoreCase));
    }

    public Exam Exam { get; }

    /// <summary>In the order in which they were issued.</summary>
    public IReadOnlyList<IssuedPaper> Papers { get; }

    internal string Secret { get; }

    /// <summary>By the name that the exam uses, including those in pools that nobody has drawn yet.</summary>
    internal IReadOnlyDictionary<string, Template> Templates { get; }

    /// <param name="path">A key file, or the folder that <c>generate</c> wrote.</param>
    public static ExamKey Read(string path)
    {
        var file = !Directory.Exists(path)
            ? path
            : new[] { new ExamFolder(path).Key, Path.Combine(path, "key.json") }.FirstOrDefault(File.Exists)
                ?? throw new InputException(
                    "there is no private/key.json here. Name the folder that 'tutor generate' wrote.",
                    path
                );
        return KeyFile.Read(file);
    }

    /// <summary>The part of a student's link that cannot be guessed without the secret: 100 bits, easy to type.</summary>
    public string Token(IssuedPaper paper)
    {
        var hash = HMACSHA256.HashData(
            Encoding.UTF8.GetBytes(Secret),
            Encoding.UTF8.GetBytes($"link\n{Exam.Id}\n{paper.Student.Id}")
        );
        return string.Concat(hash.Take(20).Select(value => "0123456789abcdefghjkmnpqrstvwxyz"[value % 32]));
    }

    /// <summary>The student's hand-in page: a whole address if the exam has a <c>url</c>, and otherwise only the path.</summary>
    public string Link(IssuedPaper paper) => Exam.Url + LinkPath + Token(paper);

    public IssuedPaper? FindByToken(string token) => byToken.Value.GetValueOrDefault(token);
}
