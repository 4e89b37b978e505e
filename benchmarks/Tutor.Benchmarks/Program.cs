using BenchmarkDotNet.Running;
using Tutor.Benchmarks;
using Tutor.Testing;

if (args is ["hot", .. var options])
{
    BenchmarkRunner.Run<HotPaths>(args: ["--inProcess", .. options]);
    return 0;
}

using var scratch = new ScratchFolder();
var tutor = Environment.GetEnvironmentVariable("TUTOR") ?? Command.PublishTutor(scratch.PathOf("tool"));
var comparisons = new Comparisons(tutor, scratch).All;
if (args.Except(comparisons.Keys).Any())
{
    Console.Error.WriteLine($"usage: Tutor.Benchmarks [hot | {string.Join(" ", comparisons.Keys.Select(name => $"[{name}]"))}]");
    return 2;
}

Console.WriteLine(
    $"{Environment.ProcessorCount} cores, {System.Runtime.InteropServices.RuntimeInformation.OSDescription}, median of {Command.Repeats} runs"
);
foreach (var (name, measure) in comparisons.Where(pair => args.Length == 0 || args.Contains(pair.Key)))
{
    Console.WriteLine($"{name}: {measure()}");
}

return 0;
