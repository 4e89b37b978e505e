using System.Numerics;
using Dense = MathNet.Numerics.LinearAlgebra.CreateMatrix;

namespace Tutor.Dynamics.Linear;

public static class Eigen
{
    private const string Topic = "linear";

    internal static Symbol Lambda { get; } = new("lambda");

    public static Expr CharacteristicPolynomial(Matrix matrix, Symbol variable, Working? working)
    {
        var polynomial = Shape.Add(
            matrix
                .CharacteristicPolynomial()
                .Select((c, power) => Simplifier.Shortest(c) * Shape.Raise(variable, power))
                .Reverse()
        );
        working?.Add(
            Topic,
            "characteristic",
            ("variable", variable),
            ("rows", Rows(matrix, variable)),
            ("odd", matrix.Height % 2 == 1),
            ("polynomial", polynomial)
        );
        return polynomial;
    }

    /// <summary>The eigenvalues, repeated by multiplicity, by real part and then imaginary part.</summary>
    public static List<Expr> Values(Matrix matrix, Working? working = null)
    {
        var coefficients = matrix.CharacteristicPolynomial();
        var values = (
            coefficients is [var c, var b, var a]
                ? PolynomialRoots.Quadratic(c, b, a).Select(Simplifier.Shortest)
                : PolynomialRoots
                    .Factors(coefficients)
                    .SelectMany(part => Roots(part.Factor).SelectMany(root => Enumerable.Repeat(root, part.Power)))
        ).ToList();
        if (values.Count > 2 && values.TrueForAll(value => value.IsConstant))
        {
            values =
            [
                .. values.OrderBy(value => Decimals.From(Numerical(value).Real, 12)).ThenBy(value => Numerical(value).Imaginary),
            ];
        }

        if (working is not null)
        {
            Explain(matrix, coefficients, values, working);
        }

        return values;
    }

    /// <summary>An eigenvector, scaled to clear its fractions.</summary>
    public static ListExpr Vector(Matrix matrix, Expr value, Working? working = null)
    {
        if (value.IsApproximate)
        {
            return NumericalVector(matrix, value);
        }

        var shifted = matrix.Shifted(Ratio.From(value));
        var vector = Whole(shifted.NullSpace() is [var first, ..] ? first : throw NotAnEigenvalue(value));
        if (working is not null)
        {
            var unknowns = Enumerable.Range(1, matrix.Height).Select(k => new Symbol($"v{k}")).ToList();
            var equations = shifted
                .ToExpr()
                .Children.Select(row => Shape.Add(row.Children.Zip(unknowns, (entry, v) => entry * v)))
                .Where(row => !Shape.IsZero(row));
            working.Add(
                Topic,
                "eigenvector",
                ("value", value),
                ("shifted", shifted),
                ("equations", equations.Take(matrix.Height - 1).Select(row => new Relation(row, "=", 0))),
                ("vector", vector)
            );
        }

        return vector;
    }

    /// <summary>The largest modulus of an eigenvalue.</summary>
    public static Expr SpectralRadius(Matrix matrix, Working? working = null)
    {
        if (matrix.Entries.All(entry => entry.IsConstant))
        {
            var sizes = Values(matrix, working);

            // Among equal moduli, as in a cycling population, the positive eigenvalue is the exact one.
            var largest = sizes.MaxBy(value => Numerical(value).Magnitude + (1e-9 * Numerical(value).Real));
            return Shape.Apply("abs", largest!);
        }

        // Letters here are rates, which are positive. The radius of a matrix of rates is its largest real eigenvalue.
        var rates = Matrix.Square(matrix.ToExpr().Replace(node => node is Symbol letter ? new Symbol(letter.Name, true) : null));
        if (working is not null)
        {
            CharacteristicPolynomial(rates, Lambda, working);
        }

        var roots = PolynomialRoots.Real(rates.CharacteristicPolynomial());
        roots = roots.Count > 1 ? roots.FindAll(root => !root.IsZero) : roots;
        return
            !rates.Entries.Any(entry => entry.Sign < 0)
            && roots.Find(root => roots.TrueForAll(other => (root - other).Sign >= 0)) is { } dominant
            ? Simplifier.Shortest(dominant)
            : throw new MathException("Which eigenvalue is largest depends on the letters. Give them values.");
    }

    internal static ListExpr Whole(Ratio[] vector)
    {
        var scale = vector.Aggregate(Ratio.One, (product, entry) => product * (entry * product).Bottom);
        var content = vector
            .Where(entry => !entry.IsZero)
            .Select(entry => (entry * scale).Top.Content)
            .Aggregate((Rational)0, Rational.Gcd);
        var sign = vector.First(entry => !entry.IsZero).Sign ?? 1;
        return new ListExpr(vector.Select(entry => Simplifier.Shortest(sign * entry * scale / content)), ListStyle.Column);
    }

    private static Complex Numerical(Expr value) => Algebra.Numeric.Values.Of(value).Centre;

    private static MathException NotAnEigenvalue(Expr value) =>
        new($"{TextPrinter.Excerpt(value)} is not an eigenvalue of the matrix.");

    private static ListExpr Rows(Matrix matrix, Symbol variable) =>
        new(
            matrix
                .ToExpr()
                .Children.Select((row, r) => new ListExpr(row.Children.Select((entry, c) => r == c ? entry - variable : entry)))
        );

    private static void Explain(Matrix matrix, Ratio[] coefficients, List<Expr> values, Working working)
    {
        var polynomial = CharacteristicPolynomial(matrix, Lambda, working);
        var factored = Simplifier.Factor(polynomial);
        if (coefficients is [var c, var b, _] && Factoring.Of(Ratio.From(polynomial).Top).Sum(part => part.Power) == 1)
        {
            working.Add(Topic, "formula", ("trace", -b), ("discriminant", (b * b) - (4 * c)), ("values", values));
        }
        else
        {
            working.Add(
                Topic,
                factored is Sum ? "numerical" : "factored",
                ("factored", factored),
                ("values", values.Distinct()),
                ("repeated", values.Distinct().Count() < values.Count)
            );
        }
    }

    private static IEnumerable<Expr> Roots(Ratio[] factor)
    {
        if (factor.Length <= 3)
        {
            return (factor is [var c, var b, var a] ? PolynomialRoots.Quadratic(c, b, a) : [-factor[0] / factor[1]]).Select(
                Simplifier.Shortest
            );
        }

        var real = factor.All(coefficient => coefficient.IsConstant)
            ? PolynomialRoots.Real(factor)
            : throw new NoClosedFormException();
        var upper = new MathNet.Numerics.Polynomial(factor.Select(coefficient => coefficient.Evaluate().Value))
            .Roots()
            .Select(root => Math.Abs(root.Real) < 1e-13 * root.Magnitude ? new Complex(0, root.Imaginary) : root)
            .OrderByDescending(root => root.Imaginary)
            .Take((factor.Length - 1 - real.Count) / 2);
        return real.Select(root => root.ToExpr())
            .Concat(upper.SelectMany(root => new[] { Complex.Conjugate(root), root }).Select(Algebra.Numeric.Values.From));
    }

    private static ListExpr NumericalVector(Matrix matrix, Expr value)
    {
        var size = matrix.Height;
        var original = Dense.Dense(size, size, (row, column) => matrix[row, column].Evaluate().Centre);
        var svd = (original - (Numerical(value) * Dense.DenseIdentity<Complex>(size))).Svd();
        var vector =
            svd.S[size - 1].Magnitude < 1e-8 * original.FrobeniusNorm()
                ? svd.VT.Row(size - 1).Conjugate()
                : throw NotAnEigenvalue(value);
        var pivot = vector.MaxBy(entry => entry.Magnitude);
        static double Clean(double part) => Math.Abs(part) < 1e-13 ? 0 : part;
        return new ListExpr(
            vector
                .Select(entry => entry / pivot)
                .Select(z => Algebra.Numeric.Values.From(new(Clean(z.Real), Clean(z.Imaginary)))),
            ListStyle.Column
        );
    }
}
