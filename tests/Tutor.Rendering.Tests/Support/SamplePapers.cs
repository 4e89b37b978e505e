using Tutor.Dynamics.Figures;
using Tutor.Questions.Text;

namespace Tutor.Rendering.Tests.Support;

/// <summary>Papers with the text, maths and figures of real ones. They test layout: nothing marks them.</summary>
internal static class SamplePapers
{
    public static Paper Midterm(int variant = 0) =>
        new(
            "Mathematical Biology midterm",
            [Competition(3 + (variant % 3), 4 + (variant % 2)), Censuses(variant), Liapunov(), Linear()]
        )
        {
            Course = "MATH 301",
            Date = "2027-03-02",
            Minutes = 90,
            Instructions = "Answer **all** questions. Give exact values, or decimals to at least three significant figures.",
            StudentId = $"{417 + variant:D5}",
            StudentName = $"Sample Student {variant + 1}",
            Fingerprint = "7K2M9Q",
        };

    public static PaperQuestion Competition(int p = 3, int q = 4)
    {
        var (r, s) = ((2 * p) + q, p + (2 * q));
        var portrait = SampleFigures.Portrait(r, s);
        var matrix = $@"\begin{{pmatrix}} {-2 * p} & {-p} \\ {-q} & {-2 * q} \end{{pmatrix}}";
        return Question(
            "Two species in competition",
            $$"""
            Two species share a rock pool. Their numbers, in hundreds, obey
            $$ \frac{dx}{dt} = x\left({{r}} - 2x - y\right), \qquad \frac{dy}{dt} = y\left({{s}} - x - 2y\right). $$
            This is the Lotka--Volterra model of "interference" competition: each species' growth rate per head falls
            linearly with the numbers of both, and neither benefits from the other.
            """,
            new() { ["plot"] = portrait },
            (
                new("points", "set", @"Find every equilibrium with $x \ge 0$ and $y \ge 0$.", 3),
                new(
                    $$"""
                    Each right-hand side is a product, so one factor of each must vanish. There are four cases:

                    1. $x = 0$ and $y = 0$, the origin.
                    2. $x = 0$ and ${{s}} - 2y = 0$, so $y = \frac{ {{s}} }{2}$.
                    3. $y = 0$ and ${{r}} - 2x = 0$, so $x = \frac{ {{r}} }{2}$.
                    4. Both species are present:
                       $$\begin{aligned} 2x + y &= {{r}} \\ x + 2y &= {{s}} \end{aligned}$$ which gives $({{p}}, {{q}})$.
                    """,
                    $@"$(0, 0)$, $\left(0, \frac{{{s}}}{{2}}\right)$, $\left(\frac{{{r}}}{{2}}, 0\right)$, $({p}, {q})$",
                    null
                )
            ),
            (
                new("matrix", "matrix", "Find the community matrix at the equilibrium where both species are present.", 2)
                {
                    Label = "J =",
                },
                new(
                    $$"""
                    Differentiate each right-hand side and substitute $x = {{p}}$, $y = {{q}}$:
                    $$J = \begin{pmatrix} {{r}} - 4x - y & -x \\ -y & {{s}} - x - 4y \end{pmatrix} = {{matrix}}$$.
                    """,
                    $"$J = {matrix}$",
                    null
                )
            ),
            (
                new("kind", "classification", "Classify that equilibrium.", 2),
                new(
                    $@"The trace is $\operatorname{{tr}} J = {-2 * (p + q)} < 0$ "
                        + $@"and the determinant is $\det J = {3 * p * q} > 0$. Since "
                        + $@"$(\operatorname{{tr}} J)^2 - 4 \det J = {4 * (p + q) * (p + q)} - {12 * p * q} > 0$, "
                        + "both eigenvalues are real and negative.",
                    "stable node",
                    null
                )
            ),
            (
                new("sketch", "manual", "Sketch the nullclines and some trajectories.", 3) { Axes = portrait.Blank() },
                new(
                    "![](figure:plot)",
                    null,
                    "- Both nullclines, with their intercepts (1 mark).\n- Arrows that agree with them (2 marks)."
                )
            )
        );
    }

    public static PaperQuestion Censuses(int variant = 0) =>
        Question(
            "A logistic curve through three censuses",
            $$"""
            A country's population $N$ is thought to obey $dN/dt = rN(1 - N/K)$.
            The $n$th census was taken $10(n-1)$ years after the first.

            | Year $t$ | 0 | 10 | 20 |
            |---|--:|--:|--:|
            | Population $|N|$ | {{2_000_000 + variant}} | {{5_485_000 + variant}} | {{13_060_000 + variant}} |
            """,
            new() { ["plot"] = SampleFigures.Growth(4.2e7 + variant), ["ages"] = SampleFigures.Bars() },
            (
                new("r", "number", "Estimate the intrinsic growth rate $r$.", 3) { Label = "r =", Unit = "per year" },
                new(
                    $$"""
                    Put $u = 1/N$. Then $u - 1/K$ decays like $e^{-rt}$, so its differences over equal times are in a fixed ratio:
                    $$ e^{10r} = \frac{u_0 - u_1}{u_1 - u_2}
                    = \frac{\frac{1}{ {{2_000_000 + variant}} } - \frac{1}{5485000} }{\frac{1}{5485000}
                    - \frac{1}{13060000} } = \frac{3.1768 \times 10^{-7} }{1.0575 \times 10^{-7} } = \frac{3.1768}{1.0575} \approx 3.004
                    \qquad \Rightarrow \qquad r = \frac{\ln 3.004}{10} \approx 0.110. $$
                    """,
                    @"$r \approx 0.110$ per year",
                    null
                )
            ),
            (
                new("curve", "expression", "Write down $N(t)$.", 2.5) { Label = "N(t) =" },
                new(
                    $@"Separating, $\int \frac{{dN}}{{N(1 - N/K)}} = rt + C$ with $K = {42_000_000 + variant}$."
                        + "\n\n![](figure:plot)\n\n![](figure:ages)",
                    $@"$N(t) = \frac{{{42_000_000 + variant}}}{{1 + 20e^{{-0.11t}}}}$",
                    null
                )
            ),
            (
                new("fastest", "choice", "When does the population grow fastest?", 1)
                {
                    Options = ["At $t = 0$", @"When $N = \frac{K}{2}$", "Never"],
                },
                new("The rate $rN(1 - N/K)$ is a parabola with roots $0$ and $K$.", @"B, when $N = \frac{K}{2}$", null)
            )
        );

    public static PaperQuestion Liapunov() =>
        Question(
            "A quadratic Liapunov function",
            @"Consider the system $$\dot x = -x^3 + 2y, \qquad \dot y = -3x - y^3.$$",
            new() { ["line"] = SampleFigures.PhaseLine() },
            (
                new(
                    "V",
                    "liapunov",
                    "Find a strict Liapunov function of the form $V = ax^2 + by^2$, where $a$ and $b$ are "
                        + "positive whole numbers that you should choose so that the cross terms cancel.",
                    3
                )
                {
                    Label = "V(x, y) =",
                },
                new(
                    """
                    Along a trajectory,
                    $$
                    \begin{aligned}
                    \dot V &= 2ax\,(-x^3 + 2y) + 2by\,(-3x - y^3) \\
                    &= -2ax^4 + (4a - 6b)xy
                    - 2by^4,
                    \end{aligned}
                    $$
                    so take $a = 3$ and $b = 2$. Then $\dot V = -6x^4 - 4y^4 < 0$ for all $(x, y) \ne (0, 0)$,
                    and *every* solution tends to $\mathbf{0}$.
                    """,
                    "$V = 3x^2 + 2y^2$",
                    null
                )
            ),
            (
                new("why", "manual", "Explain why there is no periodic orbit.", 2),
                new(
                    "$V$ falls strictly, so it cannot return to a value it has had.\n\n![](figure:line)",
                    null,
                    "Uses that $V$ is strictly decreasing."
                )
            )
        );

    public static PaperQuestion Linear() =>
        Question(
            "A linear system",
            @"Let $\mathbf{x}' = A\mathbf{x}$, where $A = \begin{pmatrix} 1 & 1 \\ 1 & 0 \end{pmatrix}$.",
            new() { ["plot"] = SampleFigures.Portrait(9, 9) },
            (
                new("v", "vector", "Find an eigenvector for the positive eigenvalue.", 2),
                new(
                    @"The characteristic equation $\lambda^2 - \lambda - 1 = 0$ has roots $\lambda_{\pm} = \frac{1 \pm \sqrt{5}}{2}$.",
                    @"$\begin{pmatrix} \lambda_+ \\ 1 \end{pmatrix}$",
                    null
                )
            ),
            (
                new("x", "general-solution", "Give the general solution.", 3),
                new(
                    "Each eigenvector gives one solution.\n\n![](figure:plot)",
                    @"$\mathbf{x} = C_1 e^{\lambda_+ t} \begin{pmatrix} \lambda_+ \\ 1 \end{pmatrix} "
                        + @"+ C_2 e^{\lambda_- t} \begin{pmatrix} \lambda_- \\ 1 \end{pmatrix}$",
                    null
                )
            )
        );

    /// <summary>A question whose figures belong to its solution.</summary>
    public static PaperQuestion Question(
        string title,
        string statement,
        Dictionary<string, Figure> figures,
        params (PartText Text, PartSolution Solution)[] parts
    ) =>
        new(
            new QuestionText(title, statement, [.. parts.Select(part => part.Text)], new Dictionary<string, Figure>()),
            new SolutionText([.. parts.Select(part => part.Solution)], figures)
        );
}
