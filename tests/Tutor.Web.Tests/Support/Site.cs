using System.Text.RegularExpressions;
using Tutor.Exams.Grading;
using Tutor.Exams.Papers;
using Tutor.Exams.Rosters;
using Tutor.Exams.Submissions;
using Tutor.Questions.Files;
using Tutor.Questions.Templates;
using Tutor.Web.Hosting;

namespace Tutor.Web.Tests.Support;

/// <summary>A server on loopback, with a question whose answers a test can work out from the numbers it shows.</summary>
internal sealed class Site : IDisposable
{
    public const string Census = """
        id: census
        title: A census
        topic: counting-animals
        parameters:
          a: {from: 10000, to: 40000}
          b: {from: 50000, to: 90000}
        let:
          total: a + b
        statement: There are {{ a }} hares and {{ b }} lynx.
        parts:
          - id: total
            prompt: How many animals?
            marks: 2
            type: number
            answer: total
            tolerance: exact
            hint: Add the herds.
            solution: Summing gives {{ total }}.
          - {id: legs, prompt: How many legs?, marks: 1, type: number, answer: 4*total, tolerance: exact, follows: [total]}
          - {id: more, prompt: Which are commoner?, marks: 1, type: choice, options: [Hares, Lynx], answer: Lynx}
          - {id: sketch, prompt: Draw them., marks: 3, type: manual, rubric: Long ears.}
        """;

    private Server? server;

    public Site() => Files.Write("bank/census.yaml", Census);

    public ScratchFolder Files { get; } = new();

    public SetClock Clock { get; } = new();

    public Limits Limits { get; init; } = new();

    public System.Collections.Concurrent.ConcurrentQueue<string> Warnings { get; } = [];

    public HttpClient Client { get; private set; } = null!;

    public ExamFolder Folder => new(Files.PathOf("exam"));

    public ExamKey Key { get; private set; } = null!;

    public IssuedPaper Ada => Key.Papers[0];

    public IssuedPaper Ben => Key.Papers[1];

    public static int Value(IssuedPaper paper, string name) => int.Parse(paper.Questions[0].Issued.Parameters[name]);

    public static int Total(IssuedPaper paper) => Value(paper, "a") + Value(paper, "b");

    public Site Practice() => Serve(null);

    /// <param name="settings">Lines for the exam file.</param>
    public Site Exam(string settings = "", IReadOnlyList<Student>? roster = null)
    {
        Issue(settings, roster);
        return Serve(Folder.Root);
    }

    public void Issue(string settings, IReadOnlyList<Student>? roster = null, bool force = false)
    {
        var exam = Exams.Papers.Exam.Parse($"id: quiz\nquestions: [census]\n{settings}", "quiz.yaml");
        var enrolment = new Enrolment(exam, Folder, Bank.Open([Files.PathOf("bank")]), _ => { })
        {
            Secret = "0123456789abcdefgh",
            Force = force,
        };
        Key = enrolment.Issue(roster ?? [new("ada-01", "Sample Student A"), new("ben-02", "Sample Student B")]).Key;
    }

    public Site Serve(string? exam)
    {
        Stop();
        server = Server.Start(
            new(Warnings.Enqueue)
            {
                BankFolders = [Files.PathOf("bank")],
                Exam = exam,
                Clock = Clock,
                Limits = Limits,
            }
        );
        Client = new(new SocketsHttpHandler { AllowAutoRedirect = false, UseProxy = false }) { BaseAddress = server.Address };
        return this;
    }

    public string Link(IssuedPaper paper) => ExamKey.LinkPath + Key.Token(paper);

    public string Address(string path) => new Uri(Client.BaseAddress!, path).AbsoluteUri;

    public async Task<Reply> Get(string path) => await Reply.Of(await Client.GetAsync(path));

    public async Task<Reply> Post(string path, params (string Name, object Value)[] fields)
    {
        using var form = new FormUrlEncodedContent(fields.Select(field => KeyValuePair.Create(field.Name, $"{field.Value}")));
        return await Reply.Of(await Client.PostAsync(path, form));
    }

    public Task<Reply> HandIn(IssuedPaper paper, params (string, object)[] answers) =>
        Post(Link(paper), [("paper", paper.Fingerprint), .. answers]);

    public string Saved(IssuedPaper paper, string part) =>
        Submission.Read(Folder.Submission(paper.Student)).Answers.Single(answer => answer.Part == part).Text;

    public Grades Grade() => new Grader(Key, new LegacyText(Assert.Fail)).Grade([Folder.Submissions]);

    public void Stop()
    {
        Client?.Dispose();
        server?.Dispose();
        server = null;
    }

    public void Dispose()
    {
        Stop();
        Files.Dispose();
    }
}

internal sealed record Reply(HttpStatusCode Status, string Text, IReadOnlyDictionary<string, string> Headers)
{
    /// <summary>The markup with each formula replaced by its text alternative, and digits ungrouped.</summary>
    public static string Spoken(string html) =>
        Regex.Replace(
            Regex.Replace(html, """<svg[^>]* aria-label="([^"]*)".*?</svg>|</?span[^>]*>""", "$1"),
            @"(?<=\d)\s(?=\d{3})",
            ""
        );

    public static async Task<Reply> Of(HttpResponseMessage response)
    {
        using (response)
        {
            var headers = response
                .Headers.Concat(response.Content.Headers)
                .ToDictionary(header => header.Key, header => string.Join(", ", header.Value));
            return new(response.StatusCode, await response.Content.ReadAsStringAsync(), headers);
        }
    }
}

/// <summary>The real time until a test sets another.</summary>
internal sealed class SetClock : TimeProvider
{
    public DateTimeOffset? Now { get; set; }

    public override DateTimeOffset GetUtcNow() => Now ?? base.GetUtcNow();
}
