using System.Numerics;
using System.Text.Json;
using System.Text.RegularExpressions;
using Tutor.Algebra;
using Tutor.Algebra.Syntax;
using Tutor.Algebra.Trees;
using Tutor.Questions.Language;
using Tutor.Questions.Text;

namespace Tutor.Questions.Tests.Cases;

/// <summary>Results are read back from their text and judged with plain complex arithmetic, not with Tutor's algebra.</summary>
public partial class SolverCaseTests
{
    private static readonly Dictionary<string, JsonElement> Cases = CaseFiles.Read("solver");
    private static readonly string Reference = File.ReadAllText(Repository.PathOf("docs/functions.md"));

    public static TheoryData<string> Ids => [.. Cases.Keys];

    public static TheoryData<string, string> ReferenceExamples
    {
        get
        {
            var rows = new TheoryData<string, string>();
            ExampleRow().Matches(Reference).ToList().ForEach(row => rows.Add(row.Groups[1].Value, row.Groups[2].Value));
            return rows;
        }
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void Case_GivesItsValue(string id)
    {
        var (expression, expected, how) = (Cases[id].Text("eval")!, Cases[id].Text("expect")!, Cases[id].Text("compare"));
        if (how == "error")
        {
            Assert.ThrowsAny<MathException>(() => new Calculator().Evaluate(expression));
            return;
        }

        var text = new Calculator().Evaluate(expression).ToString();
        if (how == "word")
        {
            Assert.Contains(text.Trim('"'), expected.Split('|'));
            return;
        }

        var exact = !Cases[id].TryGetProperty("tolerance", out var tolerance);
        Assert.False(exact && text.Contains('.'), $"{text} is not exact.");
        Assert.True(
            Holds(how, Parser.Parse(text), Parser.Parse(expected), exact ? 1e-11 : tolerance.GetDouble()),
            $"{text} is not {expected}."
        );
    }

    [Theory]
    [MemberData(nameof(ReferenceExamples))]
    public void ReferenceExample_GivesWhatItSays(string expression, string expected)
    {
        var text = new Calculator().Evaluate(expression).ToString();

        Assert.True(text == expected || Same(Parser.Parse(text), Parser.Parse(expected), 1e-10), $"{text} is not {expected}.");
    }

    [Fact]
    public void Reference_ShowsEveryFunction() =>
        Assert.All(Calculator.FunctionNames, name => Assert.Contains($"`{name}(", Reference));

    [Fact]
    public void Working_IsWordedForEveryStepOfEveryCase()
    {
        var expressions = Cases
            .Values.Where(line => line.Text("compare") != "error")
            .Select(line => line.Text("eval")!)
            .Concat(ExampleRow().Matches(Reference).Select(row => row.Groups[1].Value));

        Assert.All(expressions, expression =>
            Assert.DoesNotMatch(@"[\uE000-\uE005]|\{\{ ", new Calculator().Explain(expression, Wording.BuiltIn))
        );
    }

    private static bool Holds(string? how, Expr got, Expr want, double tolerance)
    {
        int Count(Expr list, Expr item) => list.Children.Count(other => Same(other, item, tolerance));
        return how switch
        {
            "unordered" => got.Children.Length == want.Children.Length
                && want.Children.All(item => Count(got, item) == Count(want, item)),
            "parallel" => got.Children.Any(entry => At(entry, 0) != 0)
                && (At(got.Children[0], 0) * At(want.Children[1], 0) - At(got.Children[1], 0) * At(want.Children[0], 0)).Magnitude
                    < tolerance,
            "conserved" => IsConserved(got, want.Children[0].Children, want.Children[1].Children),
            _ => Same(got, want, tolerance),
        };
    }

    private static bool IsConserved(Expr quantity, IReadOnlyList<Expr> variables, IReadOnlyList<Expr> rates)
    {
        Complex Moved(Expr variable, double step) =>
            PlainValue.Of(quantity, name => Sample(name, 1) + (variable.ToString() == name ? step : 0));
        var terms = variables
            .Zip(rates, (variable, rate) => (Moved(variable, 1e-5) - Moved(variable, -1e-5)) * At(rate, 1))
            .ToList();
        return terms.Aggregate(Complex.Add).Magnitude < 1e-6 * terms.Max(term => term.Magnitude);
    }

    private static bool Same(Expr got, Expr want, double tolerance) =>
        got is ListExpr || want is ListExpr
            ? got is ListExpr
                && got.Children.Length == want.Children.Length
                && got.Children.Zip(want.Children).All(pair => Same(pair.First, pair.Second, tolerance))
            : Enumerable
                .Range(0, 3)
                .All(trial => (At(got, trial) - At(want, trial)).Magnitude <= (tolerance * At(want, trial).Magnitude) + 1e-14);

    private static Complex At(Expr expr, int trial) => PlainValue.Of(expr, name => Sample(name, trial));

    private static double Sample(string name, int trial) =>
        (31 + (((name.Sum(letter => letter) * 37) + (53 * trial)) % 101)) / 71.0;

    [GeneratedRegex(@"^\| `(\w+\(.+?)` \| `(.+?)` \|", RegexOptions.Multiline)]
    private static partial Regex ExampleRow();
}
