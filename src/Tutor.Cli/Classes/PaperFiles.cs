using Tutor.Exams;
using Tutor.Exams.Papers;
using Tutor.Exams.Rosters;
using Tutor.Questions.Files;
using Tutor.Questions.Text;
using Tutor.Rendering;

namespace Tutor.Cli.Classes;

/// <summary>
/// Issues papers and writes each student's files. All of them can be made again from the key, which is saved first.
/// </summary>
internal sealed class PaperFiles(Terminal terminal, Wording wording)
{
    private readonly PaperPrinter printer = new(wording);

    public bool WithPdfs { get; init; } = true;

    public (ExamKey Key, int Added) Issue(Enrolment enrolment, IReadOnlyList<Student> students)
    {
        var (folder, (key, added)) = (enrolment.Folder, enrolment.Issue(students, question => Solved(question)));
        // Students whom an earlier run added without PDFs are late too.
        var late = Math.Max(
            added,
            key.Papers.Reverse()
                .TakeWhile(paper => File.Exists(folder.Print) && !File.Exists(folder.Sheet(paper.Student)))
                .Count()
        );
        List<(PrintedDocument? Sheet, IEnumerable<string> Warnings)> printed = [];
        void WriteAll(Action done) => printed = Cores.Map(key.Papers, paper =>
            {
                folder.SaveAnswerFiles(key, paper);
                var outcome = WithPdfs ? Print(key, paper, folder) : (null, []);
                done();
                return outcome;
            });
        terminal.WithProgress("Writing papers", key.Papers.Count, WriteAll);
        terminal.WarnOfSome(printed.SelectMany(paper => paper.Warnings));

        var sheets = printed.Select(paper => paper.Sheet).OfType<PrintedDocument>().ToList();
        if (WithPdfs)
        {
            AtomicFile.Write(folder.Print, stream => PrintedDocument.WriteTogether(stream, key.Exam.Title, sheets));
        }
        else if (added > 0 && File.Exists(folder.Print))
        {
            terminal.Warn($"{folder.Print} lacks the new papers. Run this again without --no-pdf to add them.");
        }

        if (late > 0 && late < sheets.Count)
        {
            AtomicFile.Write(folder.PrintLate, stream => PrintedDocument.WriteTogether(stream, key.Exam.Title, sheets[^late..]));
        }

        return (key, added);
    }

    private (PrintedDocument? Sheet, IEnumerable<string> Warnings) Print(ExamKey key, IssuedPaper issued, ExamFolder folder)
    {
        var exam = key.Exam;
        var paper = new Paper(exam.Title, [.. issued.Questions.Select(Solved)])
        {
            Course = exam.Course,
            Date = exam.Date,
            Minutes = exam.Minutes,
            Instructions = exam.Instructions,
            PageSize = exam.LetterPaper ? PageSize.Letter : PageSize.A4,
            StudentId = issued.Student.Id,
            StudentName = issued.Student.Name,
            Fingerprint = issued.Fingerprint,
            HandInUrl = exam.Url is null ? null : key.Link(issued),
        };
        var (sheet, solution) = (printer.Sheet(paper), printer.Solution(paper));
        AtomicFile.Write(folder.Sheet(issued.Student), sheet.Write);
        AtomicFile.Write(folder.Solution(issued.Student), solution.Write);
        return (sheet, [.. sheet.Warnings, .. solution.Warnings]);
    }

    private PaperQuestion Solved(ExamQuestion question)
    {
        var variant = question.Solve();
        return new PaperQuestion(question.Text(variant, wording), variant.Solution(wording));
    }
}
