using Tutor.Exams.Grading;
using Tutor.Exams.Papers;
using Tutor.Exams.Rosters;
using Tutor.Questions.Files;
using Tutor.Questions.Templates;

namespace Tutor.Exams.Tests;

/// <summary>An exam in a scratch folder, with questions whose answers a test can work out from the drawn values.</summary>
internal sealed class SmallExam : IDisposable
{
    public const string Sum = """
        id: sum
        title: A sum
        topic: arithmetic
        parameters:
          a: {from: 1, to: 400}
          b: {from: 1, to: 400}
        let:
          total: a + b
        statement: There are {{ a }} hares and {{ b }} lynx.
        parts:
          - {id: total, prompt: How many animals?, marks: 2, type: number, answer: total, tolerance: exact}
          - {id: legs, prompt: How many legs?, marks: 1, type: number, answer: 4*total, tolerance: exact, follows: [total]}
          - {id: sketch, prompt: Draw them., marks: 3, type: manual, rubric: Ears.}
        """;

    public const string Product = """
        id: product
        title: A product
        topic: arithmetic
        parameters:
          a: {from: 11, to: 999}
        statement: A colony of {{ a }} trebles.
        parts:
          - {id: size, prompt: How large is it?, marks: 4, type: number, answer: 3*a, tolerance: exact}
        """;

    public SmallExam()
    {
        Files.Write("bank/sum.yaml", Sum);
        Files.Write("bank/product.yaml", Product);
        Directory.CreateDirectory(Files.PathOf("in"));
    }

    public ScratchFolder Files { get; } = new();

    public List<string> Warnings { get; } = [];

    public ExamFolder Folder => new(Files.PathOf("exam"));

    public Bank Bank => Bank.Open([Files.PathOf("bank")]);

    public Grader Grader => new(ExamKey.Read(Folder.Root), new LegacyText(Assert.Fail));

    public static int Value(IssuedPaper paper, int question, string name) =>
        int.Parse(paper.Questions[question].Issued.Parameters[name]);

    /// <summary>The right answers to a sum and then a product.</summary>
    public static string Right(IssuedPaper paper)
    {
        var total = Value(paper, 0, "a") + Value(paper, 0, "b");
        return $"\"1a\": {total}, \"1b\": {4 * total}, \"2a\": {3 * Value(paper, 1, "a")}";
    }

    public Enrolment Enrolment(string questions = "[sum, product]") =>
        new(Exam.Parse($"id: quiz\nquestions: {questions}", "quiz.yaml"), Folder, Bank, Warnings.Add)
        {
            Secret = "0123456789abcdefgh",
        };

    public ExamKey Issue(params string[] ids) => Enrolment().Issue([.. ids.Select(id => new Student(id))]).Key;

    public void Send(string file, string heading, string answers) =>
        Files.Write($"in/{file}", $"{{{heading} \"answers\": {{{answers}}}}}");

    public Grades Grade(Grader? grader = null) => (grader ?? Grader).Grade([Files.PathOf("in")]);

    public void Dispose() => Files.Dispose();
}
