namespace Tutor.Dynamics.Linear;

public static class MatrixExponential
{
    private const string Topic = "linear";

    public static Expr Of(Matrix matrix, Expr time, Working? working)
    {
        var (exponential, approximate) = Find(matrix, Ratio.From(time), working);
        var result = exponential.ToExpr();
        return approximate ? Values.Approximate(result) : result;
    }

    /// <summary>The general solution of a planar linear system, with constants C1 and C2.</summary>
    public static ListExpr GeneralSolution(Model model, Working? working)
    {
        var (matrix, forcing) = LinearPart(model.RequireOde("general_solution").RequireDimension(2, "general_solution"))
            ?? throw NotLinear();
        if (forcing.Any(term => !term.IsZero))
        {
            throw NotLinear();
        }

        var values = Eigen.Values(matrix, working);
        var (t, first, second) = ((Expr)Symbol.Time, new Symbol("C1"), new Symbol("C2"));
        var (re, im) = Ratio.From(values[1]).Parts();
        Expr Growth(Expr rate) => Shape.Apply("exp", rate * t);
        Expr[] modes;
        if (!im.IsZero)
        {
            var parts = Eigen
                .Vector(matrix, values[1], working)
                .Children.Select(entry => Ratio.From(entry) * Exponentials.Exp(Ratio.I * im * Ratio.From(t)))
                .ToList();
            modes = [Column(parts.Select(part => part.Parts().Re)), Column(parts.Select(part => part.Parts().Im))];
            values = [re.ToExpr(), re.ToExpr()];
            working?.Add(Topic, "real-parts", ("angle", im * Ratio.From(t)), ("first", modes[0]), ("second", modes[1]));
        }
        else if (!values[0].Equals(values[1]))
        {
            modes = [.. values.Select(value => Eigen.Vector(matrix, value, working))];
        }
        else if (matrix.Shifted(re) is var nilpotent && nilpotent.Entries.All(entry => entry.IsZero))
        {
            modes = [Column([1, 0]), Column([0, 1])];
            working?.Add(Topic, "star");
        }
        else
        {
            var vector = Eigen.Vector(matrix, values[0], working).Children.Select(Ratio.From).ToArray();
            var partner = new Matrix(2, 3, (row, column) => column < 2 ? nilpotent[row, column] : -vector[row]).NullSpace()[^1][
                ..2
            ];
            modes = [Column(vector), Column(vector.Zip(partner, (v, w) => (v * Ratio.From(t)) + w))];
            working?.Add(Topic, "generalised", ("partner", Column(partner)));
        }

        Expr[] weights = [first * Growth(values[0]), second * Growth(values[1])];
        working?.Add(
            Topic,
            "general",
            ("state", new ListExpr(model.Variables, ListStyle.Column)),
            ("weights", weights),
            ("modes", modes)
        );
        static Expr Term(Expr weight, Expr entry) => entry.IsConstant ? entry * weight : weight * entry;
        return new ListExpr(modes[0].Children.Zip(modes[1].Children, (a, b) => Term(weights[0], a) + Term(weights[1], b)));
    }

    /// <summary>A and b of x' = Ax + b, where A is constant and b may depend on time; null for any other system.</summary>
    internal static (Matrix Matrix, Ratio[] Forcing)? LinearPart(Model model)
    {
        var rules = model.Rules.Select(Ratio.From).ToList();
        var matrix = new Matrix(model.Dimension, model.Dimension, (row, column) =>
            rules[row].Derivative(model.Variables[column])
        );
        return matrix.Entries.Any(entry => entry.Has(Symbol.Time) || model.Variables.Any(entry.Has))
            ? null
            : (matrix, [.. rules.Zip(matrix * [.. model.Variables.Select(Ratio.From)], (rule, linear) => rule - linear)]);
    }

    /// <summary>e^(At) as the polynomial in A that agrees with e^(λt) at each eigenvalue, to its multiplicity.</summary>
    internal static (Matrix Value, bool Approximate) Find(Matrix matrix, Ratio time, Working? working)
    {
        var written = Eigen.Values(matrix, working);
        var size = matrix.Height;
        var conditions = written
            .GroupBy(value => value)
            .SelectMany(group => group.Select((value, order) => (Value: Ratio.From(value), Order: order)))
            .ToList();
        static Ratio Falling(int power, int order) =>
            Enumerable.Range(0, order).Aggregate(1, (product, k) => product * (power - k));
        var weights =
            new Matrix(size, size, (row, power) =>
                power < conditions[row].Order
                    ? 0
                    : Falling(power, conditions[row].Order) * conditions[row].Value.Pow(power - conditions[row].Order)
            ).Inverse()
            * [.. conditions.Select(condition => time.Pow(condition.Order) * Exponentials.Exp(condition.Value * time))];
        var value = weights.Reverse().Aggregate(0 * matrix, (sum, weight) => (sum * matrix).Shifted(-weight));
        if (working is not null)
        {
            Explain(matrix, written, time, value, working);
        }

        return (value, written.Exists(eigenvalue => eigenvalue.IsApproximate));
    }

    internal static ListExpr Column(IEnumerable<Ratio> entries) => new(entries.Select(Simplifier.Shortest), ListStyle.Column);

    private static MathException NotLinear() => new("general_solution needs a linear system x' = ax + by, y' = cx + dy.");

    private static void Explain(Matrix matrix, List<Expr> values, Ratio time, Matrix result, Working working)
    {
        var (re, im) = Ratio.From(values[^1]).Parts();
        var growth = Exponentials.Exp(re * time);
        if (matrix.Height > 2)
        {
            working.Add(Topic, "interpolate", ("result", result));
        }
        else if (!im.IsZero)
        {
            working.Add(
                Topic,
                "rotation",
                ("real", re),
                ("imaginary", im),
                ("growth", growth),
                ("angle", im * time),
                ("turn", 1 / im * matrix.Shifted(re)),
                ("result", result)
            );
        }
        else if (values[0].Equals(values[^1]))
        {
            working.Add(Topic, "shear", ("value", re), ("growth", growth), ("nilpotent", matrix.Shifted(re)), ("result", result));
        }
        else
        {
            var basis = Matrix.Square(new ListExpr(values.Select(value => Eigen.Vector(matrix, value, working))).Transposed());
            var diagonal = new Matrix(2, 2, (row, column) =>
                row == column ? Exponentials.Exp(Ratio.From(values[row]) * time) : 0
            );
            working.Add(
                Topic,
                "diagonalise",
                ("basis", basis),
                ("diagonal", diagonal),
                ("inverse", basis.Inverse()),
                ("result", result)
            );
        }
    }
}
