using System.Text.Json;
using Tutor.Marking;
using Tutor.Questions.Variants;

namespace Tutor.Questions.Tests.Cases;

public class MarkingCaseTests
{
    private static readonly Dictionary<string, JsonElement> Cases = CaseFiles.Read("marking");

    public static TheoryData<string> Ids => [.. Cases.Keys];

    public static TheoryData<string> ReferenceExamples =>
        [
            .. File.ReadLines(Repository.PathOf("docs/answer-types.md"))
                .Where(line => line.StartsWith("{\"type\"", StringComparison.Ordinal)),
        ];

    [Theory]
    [MemberData(nameof(Ids))]
    public void Case_GetsItsVerdict(string id) => AssertVerdict(Cases[id]);

    [Theory]
    [MemberData(nameof(ReferenceExamples))]
    public void ReferenceExample_GetsItsVerdict(string line) => AssertVerdict(JsonElement.Parse(line));

    [Fact]
    public void Reference_HasAnExampleOfEveryType() =>
        Assert.Equal(
            AnswerType.All.Select(type => type.Name).Order(),
            ReferenceExamples.Cast<string>().Select(line => JsonElement.Parse(line).Text("type")).Distinct().Order()
        );

    private static void AssertVerdict(JsonElement request)
    {
        var result = MarkRequest.Mark(request);

        Assert.Contains(result.Verdict.Name(), request.Text("verdict")!.Split('|'));
        Assert.NotEmpty(result.Feedback);
        Assert.DoesNotContain(Marker.BugNotice, result.Feedback);
        Assert.Equal(result.Value is not null, result.ReadAs.Length > 0);
    }
}
