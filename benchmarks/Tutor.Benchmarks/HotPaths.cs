using System.Text.Json;
using BenchmarkDotNet.Attributes;
using Tutor.Marking;
using Tutor.Questions.Language;
using Tutor.Questions.Text;
using Tutor.Questions.Variants;
using Tutor.Rendering;

namespace Tutor.Benchmarks;

/// <summary>The work behind each command, warm and on one thread. Each call takes the next input.</summary>
[MemoryDiagnoser]
public class HotPaths
{
    private readonly JsonElement[] pairs = [.. Inputs.Pairs().Take(100_000).Select(pair => pair.Request)];
    private readonly string[] models = [.. Inputs.Competitions().Take(50_000).Select(model => model.Tutor)];
    private readonly PaperPrinter printer = new(Wording.BuiltIn);
    private int next;

    [Benchmark]
    public MarkResult MarkFormula() => MarkRequest.Mark(pairs[next++ % pairs.Length]);

    [Benchmark]
    public object SolveCompetition() => new Calculator().Evaluate(models[next++ % models.Length]);

    [Benchmark]
    public IssuedQuestion[] IssueMidterm() => Array.ConvertAll(Midterm(), variant => variant.Issue());

    [Benchmark]
    public int PrintMidterm()
    {
        var paper = new Paper(
            "Midterm",
            [
                .. Midterm()
                    .Select(variant => new PaperQuestion(variant.Question(Wording.BuiltIn), variant.Solution(Wording.BuiltIn))),
            ]
        );
        return printer.Sheet(paper).ToBytes().Length + printer.Solution(paper).ToBytes().Length;
    }

    private Variant[] Midterm() =>
        Array.ConvertAll(LatexPaper.Questions, template => Variant.Draw(template, DrawSeed.Practice(template.Id, next++)));
}
