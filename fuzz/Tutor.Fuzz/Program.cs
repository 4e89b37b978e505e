using System.Diagnostics;
using Tutor.Fuzz;
using Tutor.Testing;

const int SecondsPerInput = 20;

using var scratch = new ScratchFolder();
var targets = new Targets(scratch).All;
if (
    args is not [var name, var runText, .. var rest]
    || !int.TryParse(runText, out var runs)
    || !(name == "all" || targets.ContainsKey(name))
)
{
    Console.Error.WriteLine($"usage: Tutor.Fuzz (all | {string.Join(" | ", targets.Keys)}) RUNS [FIRST-SEED]");
    return 2;
}

var firstSeed = rest is [var seedText] ? int.Parse(seedText) : 1;
var faults = new HashSet<string>();
foreach (var (target, prepare) in targets.Where(pair => name == "all" || pair.Key == name))
{
    var (slowest, slowestInput) = (TimeSpan.Zero, "");
    for (var seed = firstSeed; seed < firstSeed + runs; seed++)
    {
        var (input, feed) = prepare(new Mutator(seed));
        var clock = Stopwatch.StartNew();
        try
        {
            // A thread cannot be stopped, so a hang ends the whole run.
            if (!Task.Run(feed).Wait(TimeSpan.FromSeconds(SecondsPerInput)))
            {
                Console.WriteLine($"{target} seed {seed}: no result in {SecondsPerInput} s for\n{input}");
                return 1;
            }
        }
        catch (AggregateException failure)
        {
            var error = failure.InnerException!;
            var place = error.StackTrace?.Split('\n').FirstOrDefault(frame => frame.Contains("at Tutor."))?.Trim();
            if (faults.Add($"{error.GetType()} {place} {error.Message[..Math.Min(40, error.Message.Length)]}"))
            {
                Console.WriteLine($"{target} seed {seed}: {error.GetType().Name}: {error.Message}\n  {place}\n  {Start(input)}");
            }
        }

        (slowest, slowestInput) =
            clock.Elapsed > slowest ? (clock.Elapsed, $"seed {seed}: {Start(input)}") : (slowest, slowestInput);
    }

    Console.WriteLine($"{target}: {runs} inputs; the slowest took {slowest.TotalSeconds:0.00} s\n  {slowestInput}");
}

Console.WriteLine($"{faults.Count} kinds of fault");
return faults.Count == 0 ? 0 : 1;

static string Start(string input) => Tutor.Questions.Files.Excerpt.Of(input, 250);
