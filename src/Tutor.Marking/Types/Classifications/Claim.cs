namespace Tutor.Marking.Types.Classifications;

/// <summary>The kinds of equilibrium, and of sign, that a classification can be about.</summary>
[Flags]
internal enum Kinds
{
    None = 0,
    StableNode = 1,
    StableSpiral = 1 << 1,

    /// <summary>Asymptotically stable, with no shape: in one dimension, say, or three.</summary>
    Attracting = 1 << 2,
    Centre = 1 << 3,
    Neutral = 1 << 4,
    UnstableNode = 1 << 5,
    UnstableSpiral = 1 << 6,
    Repelling = 1 << 7,
    Saddle = 1 << 8,
    Semistable = 1 << 9,
    Inconclusive = 1 << 10,
    PositiveDefinite = 1 << 11,
    PositiveSemidefinite = 1 << 12,
    NegativeDefinite = 1 << 13,
    NegativeSemidefinite = 1 << 14,
    Indefinite = 1 << 15,

    Node = StableNode | UnstableNode,
    Spiral = StableSpiral | UnstableSpiral,
    Asymptotic = StableNode | StableSpiral | Attracting,
    OnlyStable = Centre | Neutral,
    Stable = Asymptotic | OnlyStable,
    Source = UnstableNode | UnstableSpiral | Repelling,
    Unstable = Source | Saddle | Semistable,
    Equilibrium = Stable | Unstable,
    Positive = PositiveDefinite | PositiveSemidefinite,
    Negative = NegativeDefinite | NegativeSemidefinite,
    Sign = Positive | Negative | Indefinite,
    Any = Equilibrium | Sign | Inconclusive,
}

/// <summary>What some words assert: the kinds they leave possible, or a hedge between kinds.</summary>
/// <param name="NotDefinite">Whether definiteness is denied, as in "only semidefinite".</param>
internal readonly record struct Claim(Kinds Kinds, bool Hedged, bool NotDefinite = false)
{
    private static readonly (Kinds Kinds, string Name)[] Names =
    [
        (Kinds.StableNode, "stable node"),
        (Kinds.UnstableNode, "unstable node"),
        (Kinds.StableSpiral, "stable spiral"),
        (Kinds.UnstableSpiral, "unstable spiral"),
        (Kinds.Saddle, "saddle"),
        (Kinds.Centre, "centre"),
        (Kinds.Node, "node"),
        (Kinds.Spiral, "spiral"),
        (Kinds.Asymptotic, "asymptotically stable"),
        (Kinds.OnlyStable, "neutrally stable"),
        (Kinds.Stable, "stable"),
        (Kinds.Source, "source"),
        (Kinds.Unstable, "unstable"),
        (Kinds.Semistable, "semistable"),
        (Kinds.Inconclusive, "inconclusive"),
        (Kinds.PositiveDefinite, "positive definite"),
        (Kinds.NegativeDefinite, "negative definite"),
        (Kinds.PositiveSemidefinite, "positive semidefinite"),
        (Kinds.NegativeSemidefinite, "negative semidefinite"),
        (Kinds.Indefinite, "indefinite"),
    ];

    /// <summary>Tutor's own words for the claim, if it has any.</summary>
    public string? Name => !Hedged && Kinds is var kinds ? Array.Find(Names, entry => entry.Kinds == kinds).Name : null;
}
