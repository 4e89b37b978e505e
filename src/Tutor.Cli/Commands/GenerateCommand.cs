using System.CommandLine;
using Tutor.Cli.Classes;
using Tutor.Exams.Papers;
using Tutor.Exams.Rosters;
using Tutor.Questions.Files;

namespace Tutor.Cli.Commands;

internal static class GenerateCommand
{
    public static Command Create(Terminal terminal, SharedOptions shared)
    {
        var exam = new Argument<string>("EXAM") { Description = "The exam's .yaml file. 'tutor demo' leaves one to copy." };
        var roster = Options.Valued<string?>("--roster", "FILE", "The class list: CSV, TSV or xlsx, also from Moodle or Canvas.");
        var idColumn = Options.Valued<string?>("--id-column", "HEADING", "The roster's column of ids, if it is not found.");
        var variants = Options.Valued<int?>("--variants", "N", "In place of a roster: papers for students v1 to vN.");
        var output = Options.Valued<string>("--out", "DIR", "Where to write. Papers already issued there are kept.");
        var secret = Options.Valued<string?>("--secret", "TEXT", "What papers are drawn from. Random unless given.");
        var noPdf = Options.Flag("--no-pdf", "Write only the key and the answer files.");
        var force = Options.Flag("--force", "Withdraw the papers already issued there, and issue new ones.");
        output.Required = true;
        var command = new Command("generate", "Write a paper, a solution and an answer file for each student, and the key.")
        {
            exam,
            roster,
            idColumn,
            variants,
            output,
            secret,
            noPdf,
            force,
        };
        command.SetAction(parsed =>
        {
            var legacy = shared.Legacy(parsed);
            var students = (parsed.GetValue(roster), parsed.GetValue(variants)) switch
            {
                ({ } file, null) => Roster.Read(file, legacy, terminal.Warn, parsed.GetValue(idColumn)),
                (null, { } count) => Roster.Numbered(count),
                _ => throw new InputException("give either --roster FILE or --variants N."),
            };
            var folder = new ExamFolder(Options.Folder(parsed.GetValue(output)!));
            var enrolment = new Enrolment(Exam.Read(parsed.GetValue(exam)!, legacy), folder, shared.Bank(parsed), terminal.Warn)
            {
                Secret = parsed.GetValue(secret),
                Force = parsed.GetValue(force),
            };
            var files = new PaperFiles(terminal, shared.Wording(parsed)) { WithPdfs = !parsed.GetValue(noPdf) };
            var (key, added) = files.Issue(enrolment, students);
            terminal.Output.WriteLine($"Papers: {added} new, {key.Papers.Count - added} kept.");
            terminal.Output.WriteLine($"For students: {folder.Handout}");
            terminal.Output.WriteLine($"For you alone: {folder.Private} (back up key.json)");
            return ExitCode.Done;
        });
        return command;
    }
}
