using Tutor.Questions.Templates;
using Tutor.Questions.Variants;

namespace Tutor.Questions.Tests;

internal static class Samples
{
    /// <summary>A valid template of eight lines, with the parts starting on line 7.</summary>
    public static string Text(
        string let = "c: a + 1",
        string statement = "Hello",
        string part = "{type: number, answer: c}",
        string more = ""
    ) =>
        $$$"""
            id: sample
            symbols: {x: real, y: real}
            parameters: {a: {from: 2, to: 9}, b: {choose: [-3]}}
            let: {{{{let}}}}
            statement: '{{{statement}}}'
            parts:
              - {{{part}}}
            {{{more}}}
            """;

    public static Template Parse(string text) => Template.Parse(text, "sample.yaml");

    public static Variant Draw(string text, params (string Name, string Value)[] settings) =>
        Variant.Draw(Parse(text), DrawSeed.Practice("sample", 1), settings.ToDictionary());
}
