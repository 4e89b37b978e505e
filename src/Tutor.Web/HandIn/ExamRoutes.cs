using Tutor.Exams.Submissions;

namespace Tutor.Web.HandIn;

/// <summary>Everything under a student's link. The token alone says who is asking.</summary>
internal sealed class ExamRoutes(Hall hall, QuestionCache questions, Throttle throttle, ServerSettings settings)
{
    public void Map(IEndpointRouteBuilder routes)
    {
        var link = routes.MapGroup(ExamKey.LinkPath + "{token}");
        link.MapGet("/", ShowPaper);
        link.MapPost("/", Take);
        link.MapGet("/receipt", ShowReceipt);
        link.MapGet("/sheet.pdf", SendSheet);
        new PartRoutes(throttle, context => Open(Admit(context, throttle.ChargeTyping))).Map(link);
    }

    /// <summary>Only wrong links are charged to the address, so nobody in the hall can use up a neighbour's allowance.</summary>
    private Seat Admit(HttpContext context, Action<IssuedPaper> charge)
    {
        var key = hall.Key;
        if (key.FindByToken(context.Route("token")) is not { } paper)
        {
            throttle.ChargeAddress(context);
            throw new Refusal(404, "This link is not on the list", "Check it against your sheet, or ask your lecturer.");
        }

        charge(paper);
        return new(key.Exam, paper, key.Token(paper), settings.Clock.GetUtcNow());
    }

    private Worksheet Open(Seat seat) =>
        new(
            [.. seat.Paper.Questions.Select(question => question.Issued.Parts.Count)],
            place => questions.Issued(seat.Paper.Questions[place]),
            seat.Help
        );

    private async Task<PaperPage> Paper(Seat seat) =>
        new(seat, Open(seat), await hall.Box.Latest(seat.Paper), File.Exists(hall.Folder.Sheet(seat.Paper.Student)));

    private async Task ShowPaper(HttpContext context) =>
        await Show(context, (await Paper(Admit(context, throttle.ChargePage))).Make);

    private async Task ShowReceipt(HttpContext context)
    {
        var seat = Admit(context, throttle.ChargePage);
        if (await hall.Box.Latest(seat.Paper) is { } receipt)
        {
            await Show(context, () => ExamPages.Receipt(seat, Open(seat), receipt));
        }
        else
        {
            context.SeeOther(seat.Path);
        }
    }

    private async Task SendSheet(HttpContext context)
    {
        var student = Admit(context, throttle.ChargePage).Paper.Student;
        var file = hall.Folder.Sheet(student);
        var bytes = File.Exists(file) ? await File.ReadAllBytesAsync(file) : throw Refusal.NotFound();
        await context.SendPdf(bytes, student.FileName);
    }

    private async Task Take(HttpContext context)
    {
        var seat = Admit(context, throttle.ChargeHandIn);
        var typed = await context.Fields();

        // What counts is when the last answer arrived, or a request could be begun early and finished late.
        seat = seat with { Now = settings.Clock.GetUtcNow() };
        if (typed.GetValueOrDefault("paper") != seat.Paper.Fingerprint)
        {
            throw new Refusal(409, "Your paper has changed", "Nothing was handed in. Open your link again to see it.");
        }

        var refusal = seat.IsClosed
            ? new Refusal(403, "Hand-in has closed", "These answers came too late and were not taken.")
            : await Save(seat, typed);
        if (refusal is not null)
        {
            var page = await Paper(seat) with { Refused = (refusal, typed) };
            await Show(context, page.Make, refusal.Status);
        }
        else if (context.Request.Headers["X-Tutor"] == "script")
        {
            await context.Send("taken"u8.ToArray(), "text/plain");
        }
        else
        {
            context.SeeOther($"{seat.Path}/receipt");
        }
    }

    private async Task<Refusal?> Save(Seat seat, Dictionary<string, string> typed)
    {
        var answers = seat.Paper.Labels().ConvertAll(label => new Answer(label, typed.GetValueOrDefault(label, "")));
        try
        {
            await hall.Box.Save(seat.Paper, seat.Paper.Blank(seat.Exam.Id) with { Answers = answers, HandedIn = seat.Now });
            return null;
        }
        catch (Exception error) when (error is InputException or IOException or UnauthorizedAccessException)
        {
            settings.Warn($"the hand-in of {seat.Paper.Student.Id} at {seat.Now:u} was not saved. {error.Message}");
            return new(500, "The server could not save your answers", "Tell your lecturer now, and keep this page open.");
        }
    }

    private async Task Show(HttpContext context, Func<Page> make, int status = 200) =>
        await context.Send(await throttle.QueuePage(context, make), status);
}
