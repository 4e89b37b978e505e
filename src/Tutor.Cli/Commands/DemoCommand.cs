using System.CommandLine;
using Tutor.Cli.Classes;
using Tutor.Exams.Demo;
using Tutor.Exams.Grading;
using Tutor.Exams.Papers;
using Tutor.Exams.Results;
using Tutor.Exams.Rosters;

namespace Tutor.Cli.Commands;

internal static class DemoCommand
{
    public static Command Create(Terminal terminal, SharedOptions shared)
    {
        var output = Options.Valued<string>("--out", "DIR", "Where to write.");
        output.DefaultValueFactory = _ => "tutor-demo";
        var command = new Command("demo", "Set, print and grade a sample exam for a sample class.") { output };
        command.SetAction(parsed =>
        {
            var (folder, legacy) = (new ExamFolder(Options.Folder(parsed.GetValue(output)!)), shared.Legacy(parsed));
            var (exam, roster) = SampleClass.Save(folder);
            var enrolment = new Enrolment(Exam.Read(exam), folder, shared.Bank(parsed), terminal.Warn)
            {
                Secret = SampleClass.Secret,
            };
            var (key, _) = new PaperFiles(terminal, shared.Wording(parsed)).Issue(
                enrolment,
                Roster.Read(roster, legacy, terminal.Warn)
            );
            SampleClass.HandIn(key, folder);

            var graded = Path.Combine(folder.Root, "grades");
            var files = new GradeFiles(terminal, shared.Wording(parsed), graded);
            var grader = new Grader(key, legacy)
            {
                Review = files.EarlierReview is { } file ? ReviewFile.Read(file, legacy) : ReviewFile.Empty,
            };
            var grades = grader.Grade([folder.Submissions]);
            files.Save(grader, grades);
            var code = new ResultOptions(terminal).Report(new ResultWriter(ResultFormat.Text), grades, passMark: null);

            var student = key.Papers[3].Student;
            terminal.Output.WriteLine(
                $"""

                A sheet:        {folder.Sheet(student)}
                Its solution:   {folder.Solution(student)}
                The answers:    {folder.Submission(student)}
                Their feedback: {files.Feedback(student)}
                The class:      {files.Report}

                To set your own exam, copy {exam} and {roster}, edit them, and run:
                  tutor generate exam.yaml --roster roster.csv --out exam
                """.ReplaceLineEndings("\n")
            );
            return code;
        });
        return command;
    }
}
