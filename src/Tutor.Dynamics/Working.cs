namespace Tutor.Dynamics;

/// <summary>One step of a solution, as data. Its wording is the case <c>Kind</c> in <c>templates/working/Topic.sbn</c>.</summary>
/// <param name="Values">Each is an expression, a sequence of expressions, a string, a bool or an int.</param>
public sealed record Step(string Topic, string Kind, IReadOnlyList<(string Name, object Value)> Values);

/// <summary>Collects the steps of a computation. Solver functions take null when nobody will read them.</summary>
public sealed class Working
{
    private readonly List<Step> steps = [];

    public IReadOnlyList<Step> Steps => steps;

    public void Add(string topic, string kind, params (string Name, object Value)[] values) =>
        steps.Add(new(topic, kind, [.. values.Select(pair => (pair.Name, Freeze(pair.Value)))]));

    /// <summary>Rewrites every expression in the steps from this index on.</summary>
    public void Restyle(int from, Func<Expr, Expr> style)
    {
        for (var index = from; index < steps.Count; index++)
        {
            steps[index] = steps[index] with
            {
                Values =
                [
                    .. steps[index]
                        .Values.Select(pair =>
                            (
                                pair.Name,
                                pair.Value switch
                                {
                                    Expr expr => style(expr),
                                    Expr[] list => Array.ConvertAll(list, expr => style(expr)),
                                    var other => other,
                                }
                            )
                        ),
                ],
            };
        }
    }

    private static object Freeze(object value) =>
        value switch
        {
            Ratio ratio => Simplifier.Shortest(ratio),
            Matrix matrix => matrix.ToExpr(),
            IEnumerable<Ratio> ratios => ratios.Select(Simplifier.Shortest).ToArray(),
            IEnumerable<Expr> list => list.Cast<Expr>().ToArray(),
            _ => value,
        };
}
