using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using Tutor.Questions.Files;
using Tutor.Questions.Templates;
using Tutor.Questions.Variants;

namespace Tutor.Questions.Tests;

/// <summary>What the built-in bank promises beyond being valid, which <c>tutor validate</c> checks.</summary>
public class BankTests
{
    private static readonly Bank Bank = Bank.Open([]);
    private static readonly JsonSchema Schema = JsonSchema.FromFile(Repository.PathOf("schemas/template.schema.json"));

    public static TheoryData<string> Ids => [.. Bank.Ids];

    [Theory]
    [MemberData(nameof(Ids))]
    public void Template_IsComplete(string id)
    {
        var template = Bank.Get(id);

        Assert.Equal($"question-bank/{template.Topic}/{id}.yaml", template.File);
        Assert.Equal(id, template.Id);
        Assert.InRange(template.Parts.Count, 2, 5);
        Assert.All(template.Parts, part =>
            Assert.True(part is { Prompt: not null, Hint: not null, Solution: not null }, part.Id)
        );
        Assert.Contains(template.Parts, part => part.Mistakes.Count > 0);
        Assert.NotEmpty(template.Examples);
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void Template_HasEnoughVariantsThatDifferInTheirMathematics(string id)
    {
        var template = Bank.Get(id);
        var wanted = template.Topic == "concepts" ? 30 : 200;

        // Words, such as the name of an animal, count only in a question that is about words.
        var variants = Enumerable
            .Range(1, 2000)
            .Select(seed => Variant.Draw(template, DrawSeed.Practice(id, seed)))
            .Select(variant =>
                string.Join(
                    '|',
                    template.Topic == "concepts"
                        ? variant.Parameters.Values
                        : variant.Parameters.Values.Where(value => value is not Algebra.Trees.Word)
                )
            );

        Assert.Equal(wanted, variants.Distinct().Take(wanted).Count());
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void Template_MeetsTheSchema(string id) => Assert.True(MeetsSchema(Bank.Get(id).Source));

    [Fact]
    public void Schema_RefusesAMisspeltKey()
    {
        Assert.True(MeetsSchema(Starter.Text("mine")));
        Assert.False(MeetsSchema(Starter.Text("mine").Replace("hint:", "hnit:")));
    }

    [Fact]
    public void Catalogue_HasARowForEveryTemplate()
    {
        var rows = File.ReadLines(Repository.PathOf("docs/bank.md"))
            .Where(line => line.StartsWith("| `", StringComparison.Ordinal))
            .ToList();

        Assert.Equal(Bank.Ids.Count(), rows.Count);
        Assert.All(Bank.All, template =>
            Assert.Contains(rows, row =>
                row.StartsWith($"| `{template.Id}` |", StringComparison.Ordinal)
                && row.EndsWith($"| {template.Marks} | {template.Minutes} |", StringComparison.Ordinal)
            )
        );
    }

    private static bool MeetsSchema(string yaml) =>
        Schema.Evaluate(JsonSerializer.SerializeToElement(AsJson(YamlFile.Parse(yaml, "template.yaml")))).IsValid;

    private static JsonNode? AsJson(YamlItem item) =>
        item switch
        {
            { Pairs: { } pairs } => new JsonObject(pairs.Select(pair => KeyValuePair.Create(pair.Key.Text, AsJson(pair.Value)))),
            { Items: { } items } => new JsonArray([.. items.Select(AsJson)]),
            { Quoted: false } when bool.TryParse(item.Text, out var flag) => flag,
            { Quoted: false } when decimal.TryParse(item.Text, System.Globalization.NumberStyles.Float, null, out var number) =>
                number,
            _ => item.Text,
        };
}
