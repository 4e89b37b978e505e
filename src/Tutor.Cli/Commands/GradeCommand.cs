using System.CommandLine;
using Tutor.Cli.Classes;
using Tutor.Exams.Grading;
using Tutor.Exams.Papers;

namespace Tutor.Cli.Commands;

internal static class GradeCommand
{
    public static Command Create(Terminal terminal, SharedOptions shared)
    {
        var exam = new Argument<string>("DIR") { Description = "The folder that 'tutor generate' wrote, or its key file." };
        var submissions = new Argument<string[]>("SUBMISSION")
        {
            Description = "Answer files, spreadsheets, zips or folders.",
            Arity = ArgumentArity.OneOrMore,
        };
        var output = Options.Valued<string?>("--out", "DIR", "Also write the gradebook, review file, feedback and report there.");
        var review = Options.Valued<string?>("--review", "FILE", "Marks given by hand. By default, review.csv in --out.");
        var student = Options.Valued<string?>("--student", "ID", "The id or email address of the one student who sent all this.");
        var showAnswers = Options.Flag("--show-answers", "Put the model answers in the results and the feedback.");
        var noFeedback = Options.Flag("--no-feedback", "With --out, leave out the students' PDFs.");
        var results = new ResultOptions(terminal);
        var command = new Command("grade", "Mark submissions against the key. With --bank, mark by corrected templates.")
        {
            exam,
            submissions,
            output,
            results.Format,
            results.FailUnder,
            review,
            student,
            showAnswers,
            noFeedback,
        };
        command.SetAction(parsed =>
        {
            var (key, legacy) = (ExamKey.Read(parsed.GetValue(exam)!), shared.Legacy(parsed));
            var files = parsed.GetValue(output) is not { } folder
                ? null
                : new GradeFiles(terminal, shared.Wording(parsed), Options.Folder(folder))
                {
                    ShowAnswers = parsed.GetValue(showAnswers),
                    WithFeedback = !parsed.GetValue(noFeedback),
                };
            var grader = new Grader(key, legacy)
            {
                Sender = parsed.GetValue(student),
                Corrections = shared.BankFolders(parsed).Count == 0 ? [] : Correction.Find(key, shared.Bank(parsed)),
                Review = (parsed.GetValue(review) ?? files?.EarlierReview) is { } file
                    ? ReviewFile.Read(file, legacy)
                    : ReviewFile.Empty,
                Output = parsed.GetValue(output),
            };
            if (shared.BankFolders(parsed).Count > 0 && grader.Corrections.Count == 0)
            {
                terminal.Warn("no template in --bank differs from the key's copy, so nothing was corrected.");
            }

            foreach (
                var edited in shared.BankFolders(parsed).Count > 0
                    ? []
                    : new ExamFolder(parsed.GetValue(exam)!).EditedTemplates(key)
            )
            {
                terminal.Warn($"{edited} has been edited, but is not used without --bank {Path.GetDirectoryName(edited)}");
            }

            Grades grades = null!;
            terminal.WithProgress("Marking", key.Papers.Count, done =>
                grades = grader.Grade(parsed.GetValue(submissions)!, done)
            );
            files?.Save(grader, grades);
            var writer = results.Writer(parsed) with
            {
                ShowAnswers = parsed.GetValue(showAnswers),
                VisibleAtOnce = key.Exam.SelfCheck,
            };
            return results.Report(parsed, writer, grades);
        });
        return command;
    }
}
