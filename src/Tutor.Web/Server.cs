using System.Net.Sockets;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Tutor.Web.HandIn;
using Tutor.Web.Practice;

namespace Tutor.Web;

/// <summary>The practice and hand-in pages, running. It reads no configuration file or environment variable.</summary>
public sealed class Server : IDisposable
{
    private readonly WebApplication app;
    private readonly Throttle throttle;
    private readonly QuestionCache questions;

    private Server(ServerSettings settings)
    {
        var hall = settings.Exam is null ? null : new Hall(settings.Exam, settings.Warn);
        var library = new Library(settings.BankFolders, settings.Legacy);
        (Exam, throttle, questions, app) = (hall?.Key.Exam, new(settings.Limits), new(settings.Wording), Build(settings));

        app.UseResponseCompression();
        app.Use(new Guard(settings.Warn).Run);
        app.UseRouting();
        Asset.Map(app);
        if (hall is not null)
        {
            new ExamRoutes(hall, questions, throttle, settings).Map(app);
        }

        bool PracticeIsOn() => hall is null || hall.Key.Exam.SelfCheck;
        var practice = new PracticeRoutes(library, questions, throttle, settings.Wording) { IsOn = PracticeIsOn };
        practice.Map(app);
        app.MapGet("/", context => PracticeIsOn() ? practice.ShowBank(context) : context.Send(ExamPages.Door(hall!.Key.Exam)));
    }

    /// <summary>Where it listens, with the port it was given.</summary>
    public Uri Address => new(app.Urls.First());

    public Exam? Exam { get; }

    /// <exception cref="InputException">A folder is unusable, or the address is.</exception>
    public static Server Start(ServerSettings settings)
    {
        // Marking keeps every core busy, and a hand-in must not wait for the pool to grow.
        ThreadPool.GetMinThreads(out var workers, out var ports);
        ThreadPool.SetMinThreads(Math.Max(workers, (2 * Environment.ProcessorCount) + 16), ports);

        var server = new Server(settings);
        try
        {
            server.app.Start();
            return server;
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            server.Dispose();
            throw new InputException(
                $"Tutor cannot listen on {settings.Host} port {settings.Port}: {error.GetBaseException().Message.TrimEnd('.')}. "
                    + "Give another --port (0 picks a free one), or a --host that is this machine's."
            );
        }
    }

    /// <summary>Returns after Ctrl+C or SIGTERM, once the requests in hand are answered.</summary>
    public void WaitUntilStopped() => app.WaitForShutdown();

    public void Dispose()
    {
        ((IDisposable)app).Dispose();
        throttle.Dispose();
        questions.Dispose();
    }

    private static WebApplication Build(ServerSettings settings)
    {
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder
            .WebHost.UseKestrelCore()
            .UseSockets(sockets => sockets.Backlog = 4096)
            .ConfigureKestrel(kestrel =>
            {
                kestrel.AddServerHeader = false;
                kestrel.Limits.MaxRequestBodySize = Limits.BodyBytes;
                kestrel.Listen(settings.Host, settings.Port);
            });
        builder.Services.AddRoutingCore().AddResponseCompression();
        return builder.Build();
    }
}
