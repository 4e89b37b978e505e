using Tutor.Exams.Submissions;

namespace Tutor.Web.Working;

/// <summary>What the script asks about one part. Each reply is a fragment of HTML.</summary>
/// <param name="open">Finds the worksheet that a request is about, and charges for the request.</param>
internal sealed class PartRoutes(Throttle throttle, Func<HttpContext, Worksheet> open)
{
    private delegate Html Reply(LiveQuestion question, int place, int part, Dictionary<string, string> typed);

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.MapPost("/preview/{part}", Handler(Help.Previews, Preview));
        routes.MapPost("/check/{part}", Handler(Help.Checks, Check));
        routes.MapGet("/hint/{part}", Handler(Help.Checks, (question, _, part, _) => ReplyView.Hint(question.Hint(part))));
        routes.MapGet("/solution/{part}", Handler(Help.Solutions, (question, _, part, _) => ReplyView.Solution(question, part)));
    }

    private static Html Preview(LiveQuestion question, int place, int part, Dictionary<string, string> typed) =>
        ReplyView.Preview(question.Read(part, typed.GetValueOrDefault(PartLabel.Of(place, part), "")));

    /// <summary>Earlier parts are marked too, since this one may follow from them.</summary>
    private static Html Check(LiveQuestion question, int place, int part, Dictionary<string, string> typed)
    {
        var answers = question
            .Text.Parts.Select((_, index) => PartLabel.Of(place, index))
            .Select((label, index) => index > part ? null : new Answer(label, typed.GetValueOrDefault(label, "")));
        return ReplyView.Mark(question.Question.Mark(place, [.. answers])[part]);
    }

    private RequestDelegate Handler(Help needed, Reply reply) =>
        async context =>
        {
            var worksheet = open(context);
            var (place, part) = worksheet.Help >= needed ? worksheet.Find(context.Route("part")) : throw Refusal.NotFound();
            var typed = HttpMethods.IsPost(context.Request.Method) ? await context.Fields() : [];
            await context.Send(await throttle.QueueTyping(context, () => reply(worksheet.Solve(place), place, part, typed)));
        };
}
