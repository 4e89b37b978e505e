using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Tutor.Cli.Tests;

public sealed class ServeTests : IDisposable
{
    private readonly ScratchFolder files = new();

    public void Dispose() => files.Dispose();

    [Fact]
    public async Task ThreeHundredHandInsAtOnce_SurviveTheServerBeingKilled()
    {
        files.Write("bank/colony.yaml", PracticeTests.Colony);
        var (exam, folder) = (files.Write("quiz.yaml", "id: quiz\nquestions: [colony]"), files.PathOf("exam"));
        Run.Tutor("generate", exam, "--variants", "300", "--out", folder, "--no-pdf", "--bank", files.PathOf("bank"));
        var links = Regex.Matches(File.ReadAllText(Path.Combine(folder, "private/links.csv")), @"/exam/\w+");

        var program = Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "tutor.exe" : "tutor");
        using var server = Process.Start(
            new ProcessStartInfo(program, ["serve", "--port", "0", "--exam", "exam"])
            {
                WorkingDirectory = files.Root,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;
        try
        {
            var address = await server.StandardOutput.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(2));
            Assert.Matches(@"^http://127\.0\.0\.1:\d+/$", address);
            using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new(address!) };
            var forms = await Task.WhenAll(links.Select(async link => Answers(await client.GetStringAsync(link.Value))));

            var receipts = await Task.WhenAll(links.Zip(forms, async (link, form) =>
                {
                    using var reply = await client.PostAsync(link.Value, form);
                    return await reply.Content.ReadAsStringAsync();
                }));
            server.Kill();

            Assert.All(receipts, receipt => Assert.Contains("Your answers are handed in", receipt));
        }
        finally
        {
            server.Kill();
            await server.WaitForExitAsync();
        }

        var graded = Run.Tutor("grade", folder, Path.Combine(folder, "submissions"), "--format", "json");
        using var json = JsonDocument.Parse(graded.Output);
        Assert.Equal(0, graded.ExitCode);
        var scores = json
            .RootElement.GetProperty("results")
            .EnumerateArray()
            .Select(result => result.GetProperty("score").GetDouble());
        Assert.Equal(Enumerable.Repeat(3.0, 300), scores);
    }

    [Theory]
    [InlineData("--port", "70000", "--port must be from 0 to 65535")]
    [InlineData("--host", "8080", "is not an IP address")]
    [InlineData("--exam", "no-such-folder", "there is no private/key.json")]
    [InlineData("--bank", "no-such-folder", "there is no such file or folder")]
    public void BadOption_IsExplained(string option, string value, string message)
    {
        var run = Run.Tutor("serve", option, value);
        Assert.Equal(2, run.ExitCode);
        Assert.Contains(message, run.Error);
    }

    [Fact]
    public void PortInUse_IsExplained()
    {
        using var other = new TcpListener(IPAddress.Loopback, 0);
        other.Start();
        var run = Run.Tutor("serve", "--port", $"{((IPEndPoint)other.LocalEndpoint).Port}");
        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains("Give another --port", run.Error);
    }

    /// <summary>The right answers, worked out from the page as a student would.</summary>
    private static FormUrlEncodedContent Answers(string page)
    {
        var size = PracticeTests.Size(page);
        var paper = Regex.Match(page, "name=\"paper\" value=\"(\\w+)\"").Groups[1].Value;
        return new([new("paper", paper), new("1a", $"{3 * size}"), new("1b", $"{18 * size}")]);
    }
}
