using System.Text.Json;

namespace Tutor.Benchmarks;

/// <summary>A typed formula and its model answer, in syntax that both Tutor and Maxima read.</summary>
internal sealed record FormulaPair(string Answer, string Given, bool Right)
{
    public string Json =>
        $$"""{"type":"expression","symbols":{"x":"real","y":"real","t":"positive"},"answer":"{{Answer}}","given":"{{Given}}"}""";

    public string Maxima => $"print(is(ratsimp(({Answer})-({Given}))=0))$";

    public JsonElement Request => JsonElement.Parse(Json);
}

/// <summary>A competition model with its coexistence point.</summary>
internal sealed record Competition(string F, string G, int X, int Y)
{
    public string Tutor => $"[equilibria(ode([{F}, {G}], [x, y])), eigenvalues(jacobian(ode([{F}, {G}], [x, y]), [{X}, {Y}]))]";

    public string Maxima =>
        $"print(solve([{F}, {G}], [x, y]), eigenvalues(subst([x={X}, y={Y}], jacobian([{F}, {G}], [x, y]))))$";
}

/// <summary>Endless inputs, none of which repeats.</summary>
internal static class Inputs
{
    /// <summary>Five families of course answers, each typed in another form than the model's. Every other one has a wrong coefficient.</summary>
    public static IEnumerable<FormulaPair> Pairs() =>
        Numbers(99)
            .Select(
                (n, index) =>
                {
                    var (a, b, c, slip) = (n[0], n[1], n[2], index % 2);
                    var (answer, given) = (index / 2 % 5) switch
                    {
                        0 => ($"{a}*x*(1-x/{b})-{c}*x*y", $"{a}*x-{c + slip}*y*x-{a}*x^2/{b}"),
                        1 => ($"{a}/(1+{b}*exp(-t/{c}))", $"{a}*exp(t/{c})/({b + slip}+exp(t/{c}))"),
                        2 => ($"{a}*exp(t)+{b}*exp({c}*t)", $"exp(t)*({a + slip}+{b}*exp({c - 1}*t))"),
                        3 => ($"{a}*x/({b}+x)-{c}", $"({a - c}*x-{c}*{b + slip})/(x+{b})"),
                        _ => ($"exp(-t)*({a}*cos({c}*t)+{b}*sin({c}*t))", $"{b + slip}*sin({c}*t)/exp(t)+{a}*exp(-t)*cos({c}*t)"),
                    };
                    return new FormulaPair(answer, given, slip == 0);
                }
            );

    public static IEnumerable<Competition> Competitions() =>
        Numbers(12, 6)
            .Where(n => n[0] * n[3] != n[1] * n[2])
            .Select(n => new Competition(
                $"x*({(n[0] * n[4]) + (n[1] * n[5])}-{n[0]}*x-{n[1]}*y)",
                $"y*({(n[2] * n[4]) + (n[3] * n[5])}-{n[2]}*x-{n[3]}*y)",
                n[4],
                n[5]
            ));

    private static IEnumerable<int[]> Numbers(int limit, int count = 3)
    {
        var random = new Random(1);
        return Enumerable
            .Repeat(0, int.MaxValue)
            .Select(_ => Enumerable.Range(0, count).Select(_ => random.Next(2, limit)).ToArray())
            .DistinctBy(numbers => string.Join(' ', numbers));
    }
}
