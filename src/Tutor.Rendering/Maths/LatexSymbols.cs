namespace Tutor.Rendering.Maths;

/// <summary>How a piece of plain-text maths is spaced from its neighbours.</summary>
internal enum AtomKind
{
    Ordinary,

    /// <summary>Ends in a way that would swallow a following letter, as in <c>e^t</c> or <c>√2</c>.</summary>
    OpenEnded,
    Fraction,
    Function,
    Open,
    Close,
    Operator,
    Relation,
    Punctuation,
    Space,
}

internal readonly record struct Atom(string Text, AtomKind Kind = AtomKind.Ordinary);

/// <summary>The Unicode for LaTeX tokens that take no argument.</summary>
internal static class LatexSymbols
{
    private static readonly Dictionary<string, Atom> Atoms = new[]
    {
        Pairs(
            AtomKind.Ordinary,
            """
            \alpha α \beta β \gamma γ \delta δ \epsilon ε \varepsilon ε \zeta ζ \eta η \theta θ \vartheta ϑ \iota ι \kappa κ
            \lambda λ \mu μ \nu ν \xi ξ \pi π \rho ρ \varrho ρ \sigma σ \tau τ \upsilon υ \phi φ \varphi φ \chi χ \psi ψ \omega ω
            \Gamma Γ \Delta Δ \Theta Θ \Lambda Λ \Xi Ξ \Pi Π \Sigma Σ \Upsilon Υ \Phi Φ \Psi Ψ \Omega Ω \infty ∞ \partial ∂
            \nabla ∇ \ell ℓ \emptyset ∅ \varnothing ∅ \ldots … \dots … \cdots ⋯ \vdots ⋮ \ddots ⋱ \prime ′ ' ′ \circ ° \degree °
            \ast * \star * \top T \forall ∀ \exists ∃ \vert | \Vert ‖ \| ‖ \% % \$ $ \& & \# # \_ _ \backslash \ \checkmark ✓
            \textbackslash \ \textasciicircum ^ \textasciitilde ~ \pounds £
            """
        ),
        Pairs(AtomKind.Operator, @"+ + - − − − \pm ± \mp ∓ \times × \cdot · \div ÷ \cup ∪ \cap ∩ \setminus ∖ \land ∧ \lor ∨"),
        Pairs(
            AtomKind.Relation,
            """
            = = < < > > \lt < \gt > \le ≤ \leq ≤ \leqslant ≤ \ge ≥ \geq ≥ \geqslant ≥ \ne ≠ \neq ≠ \approx ≈ \equiv ≡ \sim ~
            \simeq ≃ \propto ∝ \ll ≪ \gg ≫ \in ∈ \notin ∉ \subset ⊂ \subseteq ⊆ \to → \rightarrow → \longrightarrow →
            \leftarrow ← \mapsto ↦ \Rightarrow ⇒ \Longrightarrow ⇒ \implies ⇒ \Leftrightarrow ⇔ \iff ⇔ \mid | \uparrow ↑
            \downarrow ↓ \rightleftharpoons ⇌ \leftrightarrow ↔ \perp ⊥
            """
        ),
        Pairs(AtomKind.Open, @"( ( [ [ \{ { \lbrace { \langle ⟨ \lvert | \lVert ‖ \lfloor ⌊ \lceil ⌈"),
        Pairs(AtomKind.Close, @") ) ] ] \} } \rbrace } \rangle ⟩ \rvert | \rVert ‖ \rfloor ⌋ \rceil ⌉"),
        Pairs(AtomKind.Punctuation, @", , ; ; : : \colon :"),
        Pairs(AtomKind.Function, @"\int ∫ \iint ∬ \oint ∮ \sum Σ \prod Π"),
    }.SelectMany(pairs => pairs).ToDictionary();

    public static Atom For(string token) =>
        token switch
        {
            @"\quad" or @"\qquad" => new Atom("   ", AtomKind.Space),
            @"\," or @"\;" or @"\:" or @"\ " or "~" or @"\enspace" => new Atom(" ", AtomKind.Space),
            _ when Atoms.TryGetValue(token, out var atom) => atom,

            // Whatever else has a name, such as \sin or \det, reads best as that name.
            ['\\', _, ..] => new Atom(token[1..], AtomKind.Function),
            _ => new Atom(token),
        };

    public static char? Accent(string token) =>
        token switch
        {
            @"\dot" => '\u0307',
            @"\ddot" => '\u0308',
            @"\hat" or @"\widehat" => '\u0302',
            @"\bar" or @"\overline" => '\u0304',
            @"\tilde" or @"\widetilde" => '\u0303',
            @"\vec" => '\u20D7',
            _ => null,
        };

    /// <summary>Only characters that stay legible when raised in a terminal's font.</summary>
    public static string? Raised(string text) => Translate(text, "0123456789+−nT*′°", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿᵀ*′°");

    public static string? Lowered(string text) => Translate(text, "0123456789+−ijknt", "₀₁₂₃₄₅₆₇₈₉₊₋ᵢⱼₖₙₜ");

    public static string Blackboard(string text) => Translate(text, "RNZQC", "ℝℕℤℚℂ") ?? text;

    private static string? Translate(string text, string from, string to) =>
        text.All(from.Contains) ? string.Concat(text.Select(character => to[from.IndexOf(character)])) : null;

    private static IEnumerable<(string Token, Atom Atom)> Pairs(AtomKind kind, string table) =>
        table
            .Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries)
            .Chunk(2)
            .Select(pair => (pair[0], new Atom(pair[1], kind)));
}
