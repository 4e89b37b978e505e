using System.Text;
using System.Text.RegularExpressions;

namespace Tutor.Marking.Types.Options;

/// <summary>The value of a choice is its option's text.</summary>
internal sealed partial class ChoiceType : AnswerType
{
    public override string Name => "choice";

    public override IReadOnlyList<string> Fields => ["options", "shuffle"];

    public override bool IsWords => true;

    public override string Advice => "Type the letter of one option, or its text.";

    public override void Check(AnswerKey key)
    {
        if (key.Options.Count is < 2 or > 26 || key.Options.DistinctBy(Squeezed).Count() < key.Options.Count)
        {
            throw new MathException(
                $"A choice needs from 2 to 26 different 'options', but has: {string.Join("; ", key.Options)}."
            );
        }

        Require(IndexOf(key.Answer, key) >= 0, key, $"one of its options ({string.Join("; ", key.Options)})");
    }

    public override string Write(Expr value, AnswerKey key) =>
        IndexOf(value, key) is var index && key.Options[index].Contains('$') ? Letter(index) : key.Options[index];

    public override string Latex(Expr value, AnswerKey key) =>
        LatexPrinter.Text($"({Letter(IndexOf(value, key))}) ")
        + string.Concat(
            key.Options[IndexOf(value, key)]
                .Split('$')
                .Select(
                    (piece, k) =>
                        k % 2 == 1 ? $"{{{piece}}}"
                        : piece.Length == 0 ? ""
                        : LatexPrinter.Text(piece)
                )
        );

    internal override Expr Read(string text, AnswerKey key, Choices choices)
    {
        var byText = IndexOf(new Word(text), key);
        var lettered = Lettered().Match(LetterLast().Replace(text, "$2 $1"));
        var byLetter = lettered.Success ? char.ToUpperInvariant(lettered.Groups[1].Value[0]) - 'A' : -1;
        if (
            byLetter >= key.Options.Count
            || (lettered.Groups[2].Length > 0 && IndexOf(new Word(lettered.Groups[2].Value), key) != byLetter)
        )
        {
            byLetter = -1;
        }

        var index = byText < 0 || (byLetter >= 0 && choices.Other("letter")) ? byLetter : byText;
        index = index < 0 ? IndexOfNoun(text, key) : index;
        index = index < 0 ? IndexOfFormula(text, key) : index;
        return index >= 0
            ? new Word(key.Options[index])
            : throw new SyntaxException(
                $"This is not one of the options. Type a letter from A to {Letter(key.Options.Count - 1)}, or the option's text.",
                0
            );
    }

    internal override Judgement Judge(Expr given, AnswerKey key) =>
        IndexOf(given, key) == IndexOf(key.Answer, key) ? Judgement.Correct : Judgement.Wrong("That is not the right option.");

    private static int IndexOfNoun(string text, AnswerKey key) =>
        IndexOf(
            new Word(Article().Replace(text, "")),
            key with
            {
                Options = [.. key.Options.Select(option => Article().Replace(option, ""))],
            }
        );

    /// <summary>The one option that is a formula equal to the typed one, or −1.</summary>
    private static int IndexOfFormula(string text, AnswerKey key)
    {
        bool Equal(string option)
        {
            try
            {
                Expr Formula(string source) => AnswerReader.Single(source, Dialect.Of(key), new());
                return option is ['$', .., '$']
                    && Equivalence.Exactly(Formula(text), Formula(option), key.Symbols) == Likeness.Same;
            }
            catch (MathException)
            {
                return false;
            }
        }

        return key.Options.Index().Where(option => Equal(option.Item)).ToList() is [var only] ? only.Index : -1;
    }

    private static string Letter(int index) => ((char)('A' + index)).ToString();

    private static int IndexOf(Expr value, AnswerKey key)
    {
        var text = value is Word word ? word.Text : value.ToString();
        var options = key.Options.Select(Squeezed).ToList();
        var typed = Squeezed(text);

        // Capitals count only where they tell options apart, as between $N$ and $n$.
        return options.IndexOf(typed) is >= 0 and var exact ? exact
            : options.FindAll(option => option.Equals(typed, StringComparison.OrdinalIgnoreCase)) is [var only]
                ? options.IndexOf(only)
            : -1;
    }

    /// <summary>The text without the spaces, word hyphens, quotes and full stop that people vary.</summary>
    private static string Squeezed(string text) =>
        Noise().Replace(Ascii.IsValid(text) ? text.Replace("$", "") : string.Concat(text.Select(Plain)), "");

    private static string Plain(char typed) => typed is >= '₀' and <= '₉' ? $"{typed - '₀'}" : Spellings.Of(typed);

    [GeneratedRegex(@"(?<=\p{L}{2})-(?=\p{L}{2})|_(?=[0-9])|\.\s*$|[\s""“”]")]
    private static partial Regex Noise();

    [GeneratedRegex(@"^\s*((an?|[Tt]he)\s+(?=\p{L}{3})|[Ss]pecies\s+)")]
    private static partial Regex Article();

    [GeneratedRegex(@"^(.+) (\([A-Za-z]\))\s*$")]
    private static partial Regex LetterLast();

    [GeneratedRegex(@"^\s*(?:option\s+)?[(\[]?([a-z])(?:[)\].:]\s*|\s+(?:-\s+)?|$)(.*?)\s*$", RegexOptions.IgnoreCase)]
    private static partial Regex Lettered();
}
