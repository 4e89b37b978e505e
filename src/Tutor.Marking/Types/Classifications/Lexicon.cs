using System.Text.RegularExpressions;

namespace Tutor.Marking.Types.Classifications;

/// <summary>The words that textbooks use for kinds of equilibrium and for definiteness.</summary>
internal static partial class Lexicon
{
    private static readonly (string Words, Kinds Kinds)[] Terms =
    [
        (
            "inconclusive|undecided|undetermined|indeterminate|no conclusion|cannot tell|cant tell|cannot be determined|cant be determined|cannot decide|not enough information",
            Kinds.Inconclusive
        ),
        (
            "asymptotically stable|asymptotic stability|asymptotically|asymp stable|asympt stable|asym stable|exponentially stable|strictly stable|attracting|attractive|attractor|sink|damped|inward|inwards",
            Kinds.Asymptotic
        ),
        ("neutrally stable|marginally stable|neutral stability|neutrally|neutral|only stable|merely stable", Kinds.OnlyStable),
        ("semi stable|semistable|half stable|halfstable|shunt|stable from one side|stable on one side", Kinds.Semistable),
        ("asymptotically unstable|unstable|un stable|instable|nonstable|instability", Kinds.Unstable),
        ("stable|stability", Kinds.Stable),
        ("source|repelling|repeller|repellor|repulsive|repellent|outward|outwards", Kinds.Source),
        ("saddle|saddlepoint|col", Kinds.Saddle),
        ("node|nodal|star", Kinds.Node),
        ("spiral|spirals|spiralling|focus|focal", Kinds.Spiral),
        ("centre|center|vortex|elliptic", Kinds.Centre),
        ("spiral in|spirals in|spiralling in", Kinds.StableSpiral),
        ("spiral out|spirals out|spiralling out", Kinds.UnstableSpiral),
        (
            "indefinite|neither positive nor negative definite|neither positive nor negative semidefinite|neither positive nor negative semi definite",
            Kinds.Indefinite
        ),
        ("non negative definite|nonnegative definite|semi positive definite", Kinds.PositiveSemidefinite),
        ("non positive definite|nonpositive definite|semi negative definite", Kinds.NegativeSemidefinite),
        ("positive definite", Kinds.PositiveDefinite),
        ("negative definite", Kinds.NegativeDefinite),
        ("positive semidefinite|positive semi definite", Kinds.PositiveSemidefinite),
        ("negative semidefinite|negative semi definite", Kinds.NegativeSemidefinite),
        ("stable node", Kinds.StableNode),
        ("unstable node", Kinds.UnstableNode),
        ("unstable spiral|unstable focus", Kinds.UnstableSpiral),
        ("stable spiral|stable focus", Kinds.StableSpiral),
        ("semi definite|semidefinite|semi def|semidef", Kinds.PositiveSemidefinite | Kinds.NegativeSemidefinite),
        ("definite|def", Kinds.PositiveDefinite | Kinds.NegativeDefinite),
        ("positive|positively|pos", Kinds.Positive),
        ("negative|negatively|neg", Kinds.Negative),
        (
            ",|;|a|an|the|it|its|is|this|that|which|but|and|so|hence|therefore|thus|also|point|equilibrium|fixed|critical|steady|state|origin|locally|globally|linearly|liapunov|lyapunov|in|sense|of|proper|improper|degenerate|clockwise|anticlockwise|counterclockwise|counter|anti|test|type|function|ie|hyperbolic|sign|always|only|merely|strictly|linearisation|linearization",
            Kinds.Any
        ),
    ];

    private static readonly (string[] Words, Kinds Kinds)[] Phrases =
    [
        .. Terms
            .SelectMany(term => term.Words.Split('|').Select(phrase => (phrase.Split(' '), term.Kinds)))
            .OrderByDescending(phrase => phrase.Item1.Length),
    ];

    private static readonly ILookup<string, (string[] Words, Kinds Kinds)> ByFirstWord = Phrases.ToLookup(phrase =>
        phrase.Words[0]
    );

    public static Claim Read(string text)
    {
        if (OneSided().IsMatch(text))
        {
            return new(Kinds.Semistable, false);
        }

        var words = Words()
            .Matches(Trappings().Replace(text, found => new string(' ', found.Length)).Replace("'", "").Replace("’", ""))
            .Select(match => (Text: match.Value.ToLowerInvariant(), match.Index))
            .ToList();
        var (alternatives, negated) = (new List<Kinds> { Kinds.Any }, false);
        var limited = words.Exists(word => word.Text is "only" or "merely");
        for (var at = 0; at < words.Count; at++)
        {
            bool Starts(string[] phrase, Func<string, string, bool> same) =>
                at + phrase.Length <= words.Count && phrase.Index().All(word => same(words[at + word.Index].Text, word.Item));
            var (found, kinds) = ByFirstWord[words[at].Text].FirstOrDefault(phrase => Starts(phrase.Words, string.Equals));
            if (words[at].Text is "or" or "/" or "either" or "maybe" or "possibly")
            {
                alternatives.Add(Kinds.Any);
            }
            else if (found is null && words[at].Text is "not" or "non" or "neither" or "nor" or "isnt")
            {
                negated = true;
            }
            else
            {
                (found, kinds) =
                    found is not null ? (found, kinds)
                    : Array.FindAll(Phrases, phrase => Starts(phrase.Words, IsSlipFor)) is [var first, ..] near
                    && near.All(other => other.Kinds == first.Kinds || other.Words.Length < first.Words.Length)
                        ? first
                    : throw new SyntaxException(
                        $"'{(words[at].Text.Length > 30 ? words[at].Text[..30] : words[at].Text)}' is not a word for a classification.",
                        words[at].Index
                    );
                alternatives[^1] &=
                    negated && kinds != Kinds.Any ? ~kinds & (Kinds.Sign.HasFlag(kinds) ? Kinds.Sign : Kinds.Equilibrium) : kinds;
                limited |= negated && found![^1] is "definite" or "def" && !found.Contains("semi");
                (at, negated) = (at + found!.Length - 1, negated && kinds == Kinds.Any);
            }
        }

        // "Stable spiral or focus" says one thing twice; "node or spiral" hedges.
        var stated = alternatives.FindAll(kinds => kinds != Kinds.Any);
        var all =
            stated.Count > 0 && !negated
                ? stated.Aggregate((a, b) => a & b)
                : throw new SyntaxException("This does not name a classification.", 0);
        return new(
            all,
            stated.Count > 1 && !stated.Contains(all),
            limited && all is Kinds.PositiveSemidefinite or Kinds.NegativeSemidefinite
        );
    }

    /// <summary>Whether a long word is one letter out: changed, dropped, added or swapped with its neighbour.</summary>
    private static bool IsSlipFor(string typed, string word)
    {
        var head = typed.AsSpan().CommonPrefixLength(word);
        string a = typed[head..],
            b = word[head..];
        return a == b
            || (
                word.Length >= 6
                && head > 0
                && (
                    (a.Length > 0 && b.Length > 0 && a[1..] == b[1..])
                    || (a.Length > 0 && a[1..] == b)
                    || (b.Length > 0 && a == b[1..])
                    || (a.Length > 1 && b.Length > 1 && a[0] == b[1] && a[1] == b[0] && a[2..] == b[2..])
                )
            );
    }

    [GeneratedRegex(
        @"^\s*(semi-?stable\W+)?(stable (from|on) [a-z ]+?\W+(and |but )?unstable|unstable (from|on) [a-z ]+?\W+(and |but )?stable) (from|on) [a-z ]+\W*$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex OneSided();

    [GeneratedRegex(@"[\p{L}\p{N}]+|[/,;]")]
    private static partial Regex Words();

    /// <summary>LaTeX round the words, and the point that they are about.</summary>
    [GeneratedRegex(@"\\(text|textrm|mathrm|boxed)\b|^\s*\([-0-9./ ]+,[-0-9./, ]+\)")]
    private static partial Regex Trappings();
}
