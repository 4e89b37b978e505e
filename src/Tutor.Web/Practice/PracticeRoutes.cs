using Tutor.Questions.Templates;
using Tutor.Questions.Text;
using Tutor.Rendering;

namespace Tutor.Web.Practice;

internal sealed class PracticeRoutes(Library library, QuestionCache questions, Throttle throttle, Wording wording)
{
    private const int PageCost = 5,
        PdfCost = 15;

    private readonly PaperPrinter printer = new(wording);

    /// <summary>Asked at every request, since a lecturer may change <c>selfCheck</c> while the server runs.</summary>
    public required Func<bool> IsOn { get; init; }

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.MapGet("/practice/{id}", NewVariant);
        var variant = routes.MapGroup("/practice/{id}/{seed}");
        variant.MapGet("/", context => Show(context, () => Question(context)));
        variant.MapGet("/sheet.pdf", context => Print(context, withSolution: false));
        variant.MapGet("/solution.pdf", context => Print(context, withSolution: true));
        new PartRoutes(throttle, Open).Map(variant);
    }

    public Task ShowBank(HttpContext context) => Show(context, () => BankPage.Of(library.Refresh()));

    private static long Seed(HttpContext context) =>
        long.TryParse(context.Route("seed"), out var seed) ? seed : throw Refusal.NotFound();

    private static Template Find(Bank bank, HttpContext context) =>
        bank.Contains(context.Route("id")) ? bank.Get(context.Route("id")) : throw Refusal.NotFound();

    private void Admit(HttpContext context, int cost = 1)
    {
        throttle.ChargeAddress(context, cost);
        if (!IsOn())
        {
            throw Refusal.NotFound();
        }
    }

    private Worksheet Open(HttpContext context)
    {
        Admit(context);
        var (template, seed) = (Find(library.Bank, context), Seed(context));
        return new([template.Parts.Count], _ => questions.Practice(template, seed), Help.Solutions);
    }

    private Task NewVariant(HttpContext context)
    {
        Admit(context);
        context.SeeOther($"practice/{Uri.EscapeDataString(context.Route("id"))}/{Random.Shared.Next(1, 100_000)}");
        return Task.CompletedTask;
    }

    private async Task Show(HttpContext context, Func<Page> make)
    {
        Admit(context, PageCost);
        try
        {
            await context.Send(await throttle.QueuePage(context, make));
        }
        catch (InputException fault)
        {
            await context.Send(FaultPage.Of(fault), 500);
        }
    }

    private Page Question(HttpContext context)
    {
        var bank = library.Refresh();
        var (template, seed) = (Find(bank, context), Seed(context));
        var question = questions.Practice(template, seed);
        if (bank.IsOwn(template.Id))
        {
            // An author should learn of a broken solution without opening it.
            _ = question.Solution;
        }

        return PracticePage.Of(question, seed);
    }

    private async Task Print(HttpContext context, bool withSolution)
    {
        Admit(context, PdfCost);
        var (template, seed) = (Find(library.Bank, context), Seed(context));
        var bytes = await throttle.QueueTyping(context, () =>
        {
            var question = questions.Practice(template, seed);
            var printed = new PaperQuestion(question.Text, withSolution ? question.Solution : null);
            var paper = new Paper(TerminalRenderer.Line(template.Title), [printed]) { Fingerprint = $"variant {seed}" };
            return (withSolution ? printer.Solution(paper) : printer.Sheet(paper)).ToBytes();
        });
        await context.SendPdf(bytes, $"{template.Id}-{seed}{(withSolution ? "-solution" : "")}");
    }
}
