using System.Security.Cryptography;
using System.Text;
using Tutor.Exams.Grading;
using Tutor.Exams.Rosters;
using Tutor.Exams.Submissions;

namespace Tutor.Exams.Papers;

/// <summary>What one student was set.</summary>
/// <param name="Fingerprint">A short code for the questions and their values, printed on the sheet.</param>
public sealed record IssuedPaper(Student Student, string Fingerprint, IReadOnlyList<ExamQuestion> Questions)
{
    /// <summary>Every part's label, in order.</summary>
    public List<string> Labels() =>
        [.. Questions.SelectMany((question, place) => question.Issued.Parts.Select((_, part) => PartLabel.Of(place, part)))];

    public Submission Blank(string exam) =>
        new(exam, Student.Id, Fingerprint, Labels().ConvertAll(label => new Answer(label, "")));

    /// <summary>A submission that earns every mark that is not given by hand.</summary>
    public Submission ModelAnswers(string exam)
    {
        var parts = Questions.SelectMany(question => question.Issued.Parts);
        return new(exam, Student.Id, Fingerprint, [.. Labels().Zip(parts, (label, part) => new Answer(label, part.Typed))]);
    }

    /// <param name="answers">One for each of the <see cref="Labels"/>; null where there is none.</param>
    public StudentResult Mark(IReadOnlyList<Answer?> answers)
    {
        var parts = new List<PartResult>(answers.Count);
        foreach (var (place, question) in Questions.Index())
        {
            parts.AddRange(question.Mark(place, [.. answers.Skip(parts.Count).Take(question.Issued.Parts.Count)]));
        }

        return new StudentResult(Student, parts);
    }

    internal static IssuedPaper Of(Student student, IReadOnlyList<ExamQuestion> questions)
    {
        var values = questions.SelectMany(question =>
            question
                .Issued.Parameters.OrderBy(parameter => parameter.Key, StringComparer.Ordinal)
                .Select(parameter => $"{parameter.Key}={parameter.Value}")
                .Prepend(question.Template.Id)
        );
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', values)));

        // Digits and letters alternate, without those that look alike or that a spreadsheet takes for a number.
        string[] alphabets = ["2345679", "ACDFGHJKLMNPQRTUVWXY"];
        var code = hash.Take(6).Select((value, place) => alphabets[place % 2][value % alphabets[place % 2].Length]);
        return new IssuedPaper(student, string.Concat(code), questions);
    }
}
