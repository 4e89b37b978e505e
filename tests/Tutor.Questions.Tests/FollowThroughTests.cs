using Tutor.Marking;
using Tutor.Questions.Templates;
using Tutor.Questions.Variants;

namespace Tutor.Questions.Tests;

public class FollowThroughTests
{
    // With a = 4, the parts are 8, 64 and 72.
    private const string Chain = """
        id: sample
        parameters: {a: {from: 2, to: 9}}
        let: {twice: 2*a, square: twice^2, total: twice + square}
        require: [twice > 0]
        parts:
          - {id: first, type: number, answer: twice, mistakes: [{answer: a, feedback: 'Double the {{ a }}.', credit: 0.25}]}
          - {id: second, type: number, answer: square, follows: [first], followsIf: twice != 1}
          - {id: third, type: number, answer: total, follows: [first, second], followCredit: 0.5}
        """;

    [Theory]
    [InlineData("8|64|72", "correct|correct|correct")]
    [InlineData("7|49|56", "wrong|follow-through|follow-through")]
    [InlineData("7|64|72", "wrong|correct|correct")]
    [InlineData("7|50|57", "wrong|wrong|follow-through")]
    [InlineData("7|50|56", "wrong|wrong|follow-through")]
    [InlineData("|49|57", "blank|wrong|follow-through")]
    [InlineData("0|0|", "wrong|wrong|blank")]
    [InlineData("1|1|", "wrong|wrong|blank")]
    [InlineData("1/0|1|", "wrong|wrong|blank")]
    public void LaterParts_FollowFromEarlierAnswers(string given, string verdicts) =>
        Assert.Equal(verdicts, string.Join('|', Mark(given.Split('|')).Select(result => result.Verdict.Name())));

    [Fact]
    public void FollowThrough_SaysWhichAnswerItUsed_AndEarnsItsShare()
    {
        var results = Mark("7", "49", "56");

        Assert.Contains("part (a)", results[1].Feedback);
        Assert.Equal([0, 1, 0.5], results.Select(result => result.Credit));
    }

    [Fact]
    public void ListedMistake_GivesItsFeedbackAndCredit()
    {
        var result = Mark("4")[0];

        Assert.Equal((Verdict.Partial, 0.25, "Double the 4."), (result.Verdict, result.Credit, result.Feedback));
    }

    // For x' = 3y - x^3, y' = -2x - y^3, the function x^2/3 + y^2/2 has the derivative -2x^4/3 - y^4.
    [Fact]
    public void OwnValidLiapunovFunction_MakesItsDerivativeCorrect()
    {
        var template = Bank.Open([]).Get("liapunov-quadratic");
        var issued = Variant
            .With(
                template,
                new Dictionary<string, string>
                {
                    ["a"] = "3",
                    ["b"] = "2",
                    ["turn"] = "1",
                    ["p"] = "1",
                    ["q"] = "1",
                }
            )
            .Issue();

        Assert.All(QuestionMarker.Mark(template, issued, ["x^2/3 + y^2/2", "-2x^4/3 - y^4"]).Take(2), result =>
            Assert.Equal(Verdict.Correct, result.Verdict)
        );
    }

    [Fact]
    public void StoredAnswer_IsTrustedOverTheTemplate()
    {
        var issued = Samples.Draw(Chain, ("a", "4")).Issue();

        Assert.Equal(Verdict.Correct, QuestionMarker.Mark(Samples.Parse(Chain.Replace("2*a", "3*a")), issued, ["8"])[0].Verdict);
    }

    private static IReadOnlyList<MarkResult> Mark(params string[] given) =>
        QuestionMarker.Mark(Samples.Parse(Chain), Samples.Draw(Chain, ("a", "4")).Issue(), given);
}
