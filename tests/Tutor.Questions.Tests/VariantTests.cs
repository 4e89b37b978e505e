using Tutor.Questions.Files;
using Tutor.Questions.Templates;
using Tutor.Questions.Text;
using Tutor.Questions.Variants;

namespace Tutor.Questions.Tests;

public class VariantTests
{
    // From Python: int.from_bytes(hmac.digest(b"secret", b"7:midterm5:004171:qa\n0\n0", "sha256")[:8]) % 1000000
    [Fact]
    public void Pick_IsTheDocumentedKeyedHash() =>
        Assert.Equal(837229, new DrawSeed("secret", "midterm", "00417", "q").Pick("a\n0\n0", 1_000_000));

    [Fact]
    public void Draw_DoesNotMoveWhenAnotherParameterIsAdded()
    {
        var (plain, wider) = (
            Samples.Parse(Samples.Text()),
            Samples.Parse(Samples.Text().Replace("{a: ", "{first: {from: 1, to: 99}, a: "))
        );

        Assert.All(Enumerable.Range(1, 20).Select(seed => DrawSeed.Practice("sample", seed)), seed =>
            Assert.Equal(Variant.Draw(plain, seed).Parameters["a"], Variant.Draw(wider, seed).Parameters["a"])
        );
    }

    [Theory]
    [InlineData("{from: 0.1, to: 0.3, step: 0.1}", "0.1|0.2|0.3")]
    [InlineData("{from: -1, to: 2, except: [0, 1]}", "-1|2")]
    [InlineData("{choose: [lake, 1/2, x^2, \"x\"]}", "\"lake\"|\"x\"|1/2|x^2")]
    [InlineData("{choose: [1, 2], count: 2}", "[1, 2]|[2, 1]")]
    public void Parameter_TakesEachOfItsValuesAndNoOther(string form, string values)
    {
        var template = Samples.Parse(Samples.Text().Replace("{choose: [-3]}", form));

        var drawn = Enumerable
            .Range(1, 60)
            .Select(seed => Variant.Draw(template, DrawSeed.Practice("sample", seed)).Parameters["b"].ToString());
        Assert.Equal(values, string.Join('|', drawn.Distinct().Order(StringComparer.Ordinal)));
    }

    [Theory]
    [InlineData("$ {{ x*(a + b*y) }} $", "$ x (1 - 3 y) $")]
    [InlineData("${{ a }}x + {{ b }}y$", "$x -3y$")]
    [InlineData("$2 - {{ b }}$ and ${{ b }}^2$", "$2 - (-3)$ and $(-3)^2$")]
    [InlineData("$x^{{ 12 }}$", "$x^{12}$")]
    [InlineData("$1/{{ 0.00008 }}$, $1/{{ c*x }}$, $1/{{ x^c }}$", @"$1/(8 \times 10^{-5})$, $1/(2 x)$, $1/x^{2}$")]
    [InlineData("${{ x + c }}/{{ b }}$", "$(x + 2)/(-3)$")]
    [InlineData("{{ c }} fish, {{ c/3 }} kg, \\$5", @"2 fish, $\frac{2}{3}$ kg, \$5")]
    [InlineData("{{ if a > 1 }}big{{ else }}small{{ end }}", "small")]
    [InlineData("{{ for k in [a, b] }}{{ k^2 }};{{ end }}", "1;9;")]
    [InlineData("{{ for k in 1..2 }}{{ k*c }};{{ end }}", "2;4;")]
    [InlineData("{{ b | math.abs }}", "3")]
    public void Statement_HasItsValuesFittedIn(string statement, string markdown) =>
        Assert.Equal(markdown, Samples.Draw(Samples.Text(statement: statement), ("a", "1")).Question(Wording.BuiltIn).Statement);

    [Fact]
    public void WordValue_IsNeverRunAsTemplateCode() =>
        Assert.Equal(
            "{{ 1 + 1 }}",
            Samples.Draw(Samples.Text(statement: "{{ b }}"), ("b", "{{ 1 + 1 }}")).Question(Wording.BuiltIn).Statement
        );

    [Fact]
    public void Loops_HaveTheirWholeLimitInEveryRun()
    {
        var text = Samples.Text(statement: "{{ for k in 1..6000 }}{{ end }}done");

        Assert.All(Enumerable.Range(0, 3), _ => Assert.Equal("done", Samples.Draw(text).Question(Wording.BuiltIn).Statement));
    }

    [Fact]
    public void IssuedValues_RebuildTheSameQuestionAndAnswers() => Assert.All(Bank.Open([]).All, template =>
        {
            var drawn = Variant.Draw(template, DrawSeed.Practice(template.Id, 7));
            var rebuilt = Variant.With(template, drawn.Issue().Parameters);

            Assert.Equal(drawn.Question(Wording.BuiltIn).Statement, rebuilt.Question(Wording.BuiltIn).Statement);
            Assert.Equal(drawn.Issue().Parts.Select(part => part.Answer), rebuilt.Issue().Parts.Select(part => part.Answer));
        });

    [Fact]
    public void OwnBank_OverridesById_AndABrokenFileStopsOnlyItself()
    {
        using var folder = new ScratchFolder();
        folder.Write("mine.yaml", Samples.Text().Replace("id: sample", "id: sir-threshold"));
        folder.Write("broken.yaml", "id: broken\nparts: [");

        var bank = Bank.Open([folder.Root]);

        Assert.Single(bank.Get("sir-threshold").Parts);
        Assert.Contains("broken.yaml", Assert.Throws<InputException>(() => bank.Get("broken")).Message);
    }
}
