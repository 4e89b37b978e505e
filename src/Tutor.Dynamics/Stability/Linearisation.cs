namespace Tutor.Dynamics.Stability;

public static class Linearisation
{
    /// <summary>The Jacobian, at a point if one is given. With one variable it is a plain derivative.</summary>
    public static Expr Jacobian(Model model, Expr? point, Working? working = null)
    {
        Expr Written(Matrix matrix) => model.Dimension == 1 ? Simplifier.Shortest(matrix[0, 0]) : matrix.ToExpr();
        if (point is null || working is not null)
        {
            var general = Written(At(model, []));
            working?.Add(
                "stability",
                model.Dimension == 1 ? "derivative" : "jacobian",
                ("rule", model.Rules[0]),
                ("variables", model.Variables),
                ("result", general)
            );
            if (point is null)
            {
                return general;
            }
        }

        var result = Written(At(model, model.ExactPoint(point)));
        working?.Add("stability", "at", ("scalar", model.Dimension == 1), ("point", point), ("result", result));
        return result;
    }

    internal static Matrix At(Model model, Ratio[] point) =>
        new(model.Dimension, model.Dimension, (row, column) =>
            Ratio.From(Derivatives.Of(model.Rules[row], model.Variables[column]), point.Length == 0 ? [] : model.Variables, point)
        );
}
