using Tutor.Questions.Files;
using Tutor.Questions.Templates;
using Tutor.Questions.Text;

namespace Tutor.Questions.Tests;

public class TemplateFaultTests
{
    public static TheoryData<string, int, string> Faults =>
        new()
        {
            { Samples.Text(let: "rate: a, c: rte + 1"), 4, "Did you mean 'rate'?" },
            { Samples.Text(let: "c: 2a"), 4, "Write * between factors" },
            { Samples.Text(let: "c: eigenvalus(a)"), 4, "Did you mean 'eigenvalues'?" },
            { Samples.Text(let: "c: diff(a)"), 4, "Write diff(f, x, order?)" },
            { Samples.Text(let: "a: 1"), 4, "already a parameter" },
            { Samples.Text(let: "c: 1/(b + 3)"), 4, "b = -3" },
            { Samples.Text(statement: @"$\frac{{{a}}}{2}$"), 5, "Interpolate the whole expression" },
            { Samples.Text(statement: "{{ q }}"), 5, "unknown name 'q'" },
            { Samples.Text(statement: "{{ working.c }}"), 5, "give the answer away" },
            { Samples.Text(statement: "{{ figures.plot }}"), 5, "no figure 'plot'" },
            { Samples.Text(statement: "{{ for k in 1..100000000 }}x{{ end }}"), 5, "Limit" },
            { Samples.Text(statement: "{{ for j in 1..900 }}{{ for k in 1..900 }}{{ end }}{{ end }}"), 5, "limit" },
            { Samples.Text(statement: "{{ include \"sample.yaml\" }}"), 5, "include" },
            { Samples.Text(part: "{type: numbr, answer: c}"), 7, "Did you mean 'number'?" },
            { Samples.Text(part: "{type: number, answer: c, tolerence: exact}"), 7, "Did you mean 'tolerance'?" },
            { Samples.Text(part: "{type: number, answer: c, options: [a]}"), 7, "choice" },
            { Samples.Text(part: "{type: number, answer: c, tolerance: {relative: 5}}"), 7, "0.05 for 5%" },
            { Samples.Text(part: "{type: number, answer: max(a, c)}"), 7, "put quotes round" },
            { Samples.Text(part: "{type: number, answer: c*x}"), 7, "must be a number" },
            { Samples.Text(part: "{type: number, answer: c, follows: [z]}"), 7, "no earlier part" },
            { Samples.Text(part: "{type: choice, options: [up, down], answer: left}"), 7, "one of its options" },
            { Samples.Text(part: "{type: liapunov, answer: x^2}"), 7, "needs 'system" },
            { Samples.Text(more: "require: [a > 100]"), 8, "'a > 100' fails most often" },
            { Samples.Text(more: "format: 2"), 8, "newer Tutor" },
            { Samples.Text(more: "figures: {f: {type: portrait}}"), 8, "unknown figure type" },
            { Samples.Text(more: "id: again"), 8, "given twice" },
        };

    [Theory]
    [MemberData(nameof(Faults))]
    public void Fault_NamesItsFileLineAndCure(string text, int line, string cure)
    {
        var fault = Assert.Throws<InputException>(() =>
        {
            var variant = Samples.Draw(text);
            variant.Question(Wording.BuiltIn);
            variant.Issue();
        });

        Assert.StartsWith($"sample.yaml:{line}: ", fault.Message);
        Assert.Contains(cure, fault.Message);
    }

    [Fact]
    public void FaultInABlockOfText_NamesItsOwnLine() =>
        Assert.Equal(
            5,
            Assert
                .Throws<InputException>(() =>
                    Samples.Parse("id: s\nparts: [{type: manual}]\nstatement: |\n  One\n  two {{ q }}\n")
                )
                .Line
        );

    [Fact]
    public void AliasBomb_IsRefusedByName()
    {
        var bomb =
            "a0: &a0 [x, x, x, x, x, x, x, x]\n"
            + string.Concat(
                Enumerable.Range(1, 12).Select(k => $"a{k}: &a{k} [{string.Join(", ", Enumerable.Repeat($"*a{k - 1}", 8))}]\n")
            );

        Assert.Contains("aliases", Assert.Throws<InputException>(() => Samples.Parse(bomb)).Message);
    }

    [Fact]
    public void LargeTemplate_IsRefusedByName() =>
        Assert.Contains(
            "256 KB",
            Assert
                .Throws<InputException>(() => Samples.Parse(Samples.Text(more: "#" + new string('x', Template.MaxBytes))))
                .Message
        );

    [Fact]
    public void NamesThatDoubleAtEveryLine_AreRefused()
    {
        var let = "c0: x + y, " + string.Concat(Enumerable.Range(1, 60).Select(k => $"c{k}: sin(c{k - 1})*cos(c{k - 1}), "));

        Assert.Contains(
            "too large",
            Assert
                .Throws<InputException>(() => Samples.Draw(Samples.Text(let, part: "{type: expression, answer: c60}")).Issue())
                .Message
        );
    }
}
