using Tutor.Dynamics.Linear;

namespace Tutor.Dynamics.Populations;

public static class AgeStructure
{
    private const string Topic = "populations";

    public static ListExpr Leslie(IReadOnlyList<Expr> births, IReadOnlyList<Expr> survivals, Working? working)
    {
        if (births.Count == 0 || survivals.Count != births.Count - 1)
        {
            throw new MathException(
                $"A Leslie matrix needs one survival fewer than births, not {survivals.Count} for {births.Count}."
            );
        }

        var matrix = new ListExpr(
            survivals
                .Select((survival, age) => new ListExpr(births.Select((_, column) => column == age ? survival : 0)))
                .Prepend(new ListExpr(births))
        );
        working?.Add(Topic, "leslie", ("matrix", matrix));
        return matrix;
    }

    public static Expr GrowthRate(Matrix matrix, Working? working)
    {
        var rate = Eigen.SpectralRadius(matrix, working);
        working?.Add(Topic, "growth", ("rate", rate));
        return rate;
    }

    public static ListExpr StableAges(Matrix matrix, Working? working)
    {
        var vector = Eigen.Vector(matrix, Eigen.SpectralRadius(matrix), working);
        var total = Shape.Add(vector.Children);
        var shares = new ListExpr(vector.Children.Select(entry => Simplifier.Simplify(entry / total)));
        working?.Add(Topic, "ages", ("total", Simplifier.Simplify(total)), ("shares", shares));
        return shares;
    }
}
