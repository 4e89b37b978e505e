using Tutor.Exams;
using Tutor.Exams.Grading;
using Tutor.Exams.Papers;
using Tutor.Exams.Reports;
using Tutor.Exams.Results;
using Tutor.Exams.Rosters;
using Tutor.Questions.Files;
using Tutor.Questions.Text;
using Tutor.Rendering;

namespace Tutor.Cli.Classes;

/// <summary>
/// The folder that <c>grade --out</c> writes. The marks go first, so that a fault in a layout cannot lose them.
/// </summary>
internal sealed class GradeFiles(Terminal terminal, Wording wording, string folder)
{
    private readonly string review = Path.Combine(folder, "review.csv");

    public bool ShowAnswers { get; init; }

    public bool WithFeedback { get; init; } = true;

    /// <summary>The review file of an earlier run, which the lecturer may have filled in.</summary>
    public string? EarlierReview => File.Exists(review) ? review : null;

    public string Report => Path.Combine(folder, "report.pdf");

    public string Feedback(Student student) => Path.Combine(folder, "feedback", student.FileName + ".pdf");

    public void Save(Grader grader, Grades grades)
    {
        Gradebook.Save(grades, folder);
        if (grader.Review.Save(review, grades) is { } backup)
        {
            terminal.Warn($"{review} had rows that --review lacks. They were not used, and are kept in {backup}.");
        }

        var exam = grader.Key.Exam;
        var report = new ClassReport(exam, grades);
        report.SaveTables(folder);
        terminal.WarnOfSome([.. Print(report.Page(wording), exam, Report), .. SaveFeedback(exam, grades)]);
        if (grades.Results.Sum(result => result.Parts.Count(part => part.IsPending)) is > 0 and var pending)
        {
            terminal.Warn($"the totals leave out answers that await review ({pending}). Fill in {review} and grade again.");
        }
    }

    private static IReadOnlyList<string> Print(ReportPage page, Exam exam, string path)
    {
        var document = PrintedDocument.From(
            new Printout(page.Title, page.Markdown)
            {
                Figures = page.Figures,
                Layout = page.Layout,
                PageSize = exam.LetterPaper ? PageSize.Letter : PageSize.A4,
            }
        );
        AtomicFile.Write(path, document.Write);
        return [.. document.Warnings.Select(warning => $"{path}: {warning}")];
    }

    /// <summary>Feedback that is not written again is removed: it would show marks that the gradebook no longer has.</summary>
    private IEnumerable<string> SaveFeedback(Exam exam, Grades grades)
    {
        var feedback = new Feedback(exam, wording, ShowAnswers, LayoutText.Block);
        List<IReadOnlyList<string>> warnings = [];
        terminal.WithProgress("Writing feedback", grades.Class.Count, done => warnings = Cores.Map(grades.Class, standing =>
            {
                var path = Feedback(standing.Student);
                if (File.Exists(path))
                {
                    File.Delete(path);
                }

                var faults = WithFeedback && standing.Result is not null ? Print(feedback.Page(standing), exam, path) : [];
                done();
                return faults;
            }));
        return warnings.SelectMany(faults => faults);
    }
}
