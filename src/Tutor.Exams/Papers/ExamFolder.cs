using Tutor.Exams.Rosters;
using Tutor.Exams.Submissions;
using Tutor.Exams.Tables;
using Tutor.Questions.Files;
using Tutor.Questions.Templates;

namespace Tutor.Exams.Papers;

/// <summary>Where everything is in the folder that <c>generate</c> writes.</summary>
public sealed record ExamFolder(string Root)
{
    public string Handout => Path.Combine(Root, "handout");

    public string Private => Path.Combine(Root, "private");

    public string Key => Path.Combine(Private, "key.json");

    public string Print => Path.Combine(Handout, "print.pdf");

    /// <summary>The sheets of only those students whom the latest enrolment added.</summary>
    public string PrintLate => Path.Combine(Handout, "print-late.pdf");

    public string Submissions => Path.Combine(Root, "submissions");

    internal bool HasPapers => File.Exists(Print) || Directory.Exists(Path.Combine(Handout, "answers"));

    public string Sheet(Student student) => Path.Combine(Handout, "sheets", student.FileName + ".pdf");

    public string Solution(Student student) => Path.Combine(Private, "solutions", student.FileName + ".pdf");

    public string Submission(Student student) => Path.Combine(Submissions, student.FileName + ".json");

    /// <summary>The copies of the key's templates that the lecturer has corrected.</summary>
    public IEnumerable<string> EditedTemplates(ExamKey key) =>
        key.Templates.Values.Where(template => File.Exists(CopyOf(template)) && !IsUntouched(template)).Select(CopyOf);

    /// <summary>Writes the blank and model answer files. A blank one that someone has typed into is left alone.</summary>
    public void SaveAnswerFiles(ExamKey key, IssuedPaper paper)
    {
        paper.ModelAnswers(key.Exam.Id).Save(ModelAnswers(paper.Student));
        var path = BlankAnswers(paper.Student);
        if (IsFilledIn(path))
        {
            return;
        }

        if (key.Exam.SelfCheck)
        {
            SelfCheck.Save(path, key.Exam.Id, paper);
        }
        else
        {
            paper.Blank(key.Exam.Id).Save(path);
        }
    }

    /// <summary>Writes the key, the links, and a copy of each template for the lecturer to correct if need be.</summary>
    internal void Save(ExamKey key)
    {
        KeyFile.Save(key, Key);
        var links = key.Papers.Select(paper =>
            new object?[] { paper.Student.Id, paper.Student.Name, paper.Student[Detail.Email], key.Link(paper) }
        );
        new Sheet(["student", "name", "email", "link"], links).SaveCsv(Path.Combine(Private, "links.csv"));
        foreach (var template in key.Templates.Values.Where(template => !File.Exists(CopyOf(template))))
        {
            AtomicFile.Write(CopyOf(template), template.Source);
        }
    }

    /// <summary>
    /// Removes the files of the earlier papers, which a new key would not match, and returns where their key is kept.
    /// </summary>
    internal string Withdraw(ExamKey? earlier)
    {
        var copy = Backup.Keep(Key);
        var students = (earlier?.Papers ?? []).Select(paper => paper.Student).ToList();
        foreach (var typedInto in students.Select(BlankAnswers).Where(IsFilledIn))
        {
            Backup.Keep(typedInto);
        }

        var untouched = (earlier?.Templates.Values ?? []).Where(IsUntouched);
        var files = students
            .SelectMany(student => new[] { Sheet(student), Solution(student), ModelAnswers(student), BlankAnswers(student) })
            .Concat([Print, PrintLate, .. untouched.Select(CopyOf)]);
        foreach (var file in files.Where(File.Exists))
        {
            File.Delete(file);
        }

        return copy;
    }

    private static bool IsFilledIn(string path)
    {
        try
        {
            return File.Exists(path) && Exams.Submissions.Submission.Read(path).Answers.Any(answer => answer.Text.Length > 0);
        }
        catch (InputException)
        {
            return true;
        }
    }

    private bool IsUntouched(Template template) =>
        File.Exists(CopyOf(template)) && File.ReadAllText(CopyOf(template)) == template.Source;

    private string CopyOf(Template template) => Path.Combine(Private, "templates", SafeFileName.Of(template.Id) + ".yaml");

    private string BlankAnswers(Student student) => Path.Combine(Handout, "answers", student.FileName + ".json");

    private string ModelAnswers(Student student) => Path.Combine(Private, "model-answers", student.FileName + ".json");
}
