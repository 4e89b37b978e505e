using Tutor.Dynamics.Linear;
using Tutor.Dynamics.Solutions;

namespace Tutor.Dynamics.Stability;

/// <summary>Names the kind of an equilibrium, or says <c>inconclusive</c> when nothing proves one.</summary>
public sealed class Classifier
{
    public const string Inconclusive = "inconclusive";

    private const string Topic = "stability";
    private const int MaxOrder = 9;

    private readonly Matrix matrix;
    private readonly Working? working;

    /// <summary>The size below which an entry of an approximate matrix is rounding error; zero for an exact one.</summary>
    private readonly double noise;

    /// <param name="nearby">The size of the entries a little way off, for when all those of the matrix are rounding error.</param>
    private Classifier(Matrix matrix, bool approximate, Working? working, double nearby = 0)
    {
        (this.matrix, this.working) = (matrix, working);
        noise =
            approximate && matrix.Entries.All(entry => entry.IsConstant)
                ? Math.Max(nearby, matrix.Entries.Max(entry => Math.Abs(entry.Evaluate().Value)))
                : 0;
    }

    /// <summary>The kind of the origin of x' = Ax.</summary>
    public static string OfMatrix(Expr matrix, Working? working)
    {
        var classifier = new Classifier(Matrix.Square(matrix), matrix.IsApproximate, working);
        return classifier.matrix.Height == 2 ? classifier.Planar(() => true) : classifier.ByRoots(discrete: false);
    }

    public static string OfPoint(Model model, Expr point, Working? working = null)
    {
        var coordinates = model.Coordinates(point);
        if (
            model.Changes.Any(change =>
                !Conditions.HoldsWhereDefined(new Relation(change.Replace(model.Variables, coordinates), "=", 0))
            )
        )
        {
            throw new MathException(
                $"{TextPrinter.Excerpt(point)} is not an equilibrium of the model, so it has no classification."
            );
        }

        if (
            !model.IsAutonomous
            || model.Rules.Any(rule =>
                model.Variables.Any(variable =>
                    !EquationSolver.IsDefined(Derivatives.Of(rule, variable), model.Variables, model.ExactPoint(point))
                )
            )
        )
        {
            return Inconclusive;
        }

        var jacobian = Linearisation.Jacobian(model, point, working);
        var approximate = point.IsApproximate || model.Expr.IsApproximate;
        var classifier = new Classifier(
            Matrix.Square(jacobian),
            approximate,
            working,
            approximate && jacobian.Symbols().Count == 0 ? SlopeNear(model, point) : 0
        );
        return model.Dimension == 1 ? classifier.Scalar(model, point)
            : model.Dimension == 2 && !model.IsDiscrete ? classifier.Planar(() => ProvesCentre(model, point, working))
            : classifier.ByRoots(model.IsDiscrete);
    }

    private static double SlopeNear(Model model, Expr point) =>
        model.Dimension == 1
        && Derivatives
            .Of(model.Rules[0], model.Variables[0])
            .Replace(model.Variables[0], new Approx(1.01 * Values.Real(model.Coordinates(point)[0])))
            is { IsConstant: true } slope
        && Values.Of(slope) is { IsKnown: true } size
            ? size.Centre.Magnitude
            : 0;

    private static bool ProvesCentre(Model model, Expr point, Working? working)
    {
        if (MatrixExponential.LinearPart(model) is not null)
        {
            return true;
        }

        // A spiral cannot have a continuous conserved quantity about it that is not constant.
        if (
            FirstIntegrals.Find(model) is not { } integral
            || !EquationSolver.IsDefined(integral.ToExpr(), model.Variables, model.ExactPoint(point))
        )
        {
            return false;
        }

        working?.Add(Topic, "conserved", ("integral", FirstIntegrals.Of(model, null)));
        return true;
    }

    /// <param name="degree">How many entries of the matrix multiply to make the value.</param>
    private int? Sign(Ratio value, int degree)
    {
        if (noise > 0 && Math.Abs(value.Evaluate().Value) < 1e-9 * Math.Pow(noise, degree))
        {
            return 0;
        }

        try
        {
            return value.Sign ?? Conditions.SignOf(value.ToExpr());
        }
        catch (MathException)
        {
            return null;
        }
    }

    private string Planar(Func<bool> provesCentre)
    {
        var (trace, determinant) = (matrix.Trace, matrix.Determinant);
        var discriminant = (trace * trace) - (4 * determinant);
        var (traceSign, determinantSign, discriminantSign) = (Sign(trace, 1), Sign(determinant, 2), Sign(discriminant, 2));
        working?.Add(
            Topic,
            "invariants",
            ("trace", trace),
            ("determinant", determinant),
            ("discriminant", discriminant),
            ("needs_discriminant", determinantSign > 0 && traceSign != 0)
        );
        var (reason, kind) = (determinantSign, traceSign, discriminantSign) switch
        {
            ( < 0, _, _) => ("saddle", "saddle"),
            (0, _, _) => ("zero-eigenvalue", Inconclusive),
            ( > 0, 0, _) => provesCentre() ? ("centre", "centre") : ("imaginary", Inconclusive),
            ( > 0, not null, not null) => (
                discriminantSign < 0 ? "spiral" : "node",
                (traceSign < 0 ? "stable " : "unstable ") + (discriminantSign < 0 ? "spiral" : "node")
            ),
            _ => ("letters", Inconclusive),
        };
        working?.Add(Topic, reason, ("stable", traceSign < 0), ("repeated", discriminantSign == 0));
        return kind;
    }

    private string Scalar(Model model, Expr point)
    {
        var (slope, x) = (matrix[0, 0], model.Variables[0]);
        var growth = model.IsDiscrete ? Sign((slope * slope) - 1, 0) : Sign(slope, 1);
        if (growth is not 0)
        {
            working?.Add(
                Topic,
                growth is null ? "letters"
                    : model.IsDiscrete ? "multiplier"
                    : "slope",
                ("stable", growth < 0),
                ("slope", slope)
            );
            return growth is null ? Inconclusive
                : growth < 0 ? "stable"
                : "unstable";
        }

        // On the borderline the first derivative that is not zero decides. A map with multiplier −1 is taken two steps at a time.
        var twice = model.IsDiscrete && slope.Sign < 0;
        var change = Ratio.From(twice ? model.Rules[0].Replace(x, model.Rules[0]) - x : model.Changes[0]).Derivative(x);
        for (var order = 2; order <= MaxOrder && !point.IsApproximate; order++)
        {
            change = change.Derivative(x);
            if (!EquationSolver.IsDefined(change.ToExpr(), [x], model.ExactPoint(point)))
            {
                break;
            }

            var value = change.Substitute(x, model.ExactPoint(point)[0]);
            if (!value.IsZero)
            {
                var kind =
                    order % 2 == 0
                        ? "semistable"
                        : Sign(value, 1) switch
                        {
                            < 0 => "stable",
                            > 0 => "unstable",
                            _ => Inconclusive,
                        };
                working?.Add(Topic, "higher-order", ("order", order), ("value", value), ("twice", twice), ("kind", kind));
                return kind;
            }
        }

        return Inconclusive;
    }

    private string ByRoots(bool discrete)
    {
        var polynomial = matrix.CharacteristicPolynomial();
        if (working is not null)
        {
            Eigen.CharacteristicPolynomial(matrix, Eigen.Lambda, working);
        }

        // λ = (1 + w)/(1 − w) takes the unit disc to the left half-plane.
        var w = Ratio.From(Eigen.Lambda);
        var tested = discrete
            ? Ratio.Sum(polynomial.Select((c, k) => c * (1 + w).Pow(k) * (1 - w).Pow(matrix.Height - k)))
            : Elimination.Evaluate(polynomial, w);
        var margin = noise > 0 ? Decimals.From(1e-8 * (discrete ? 1 : noise), 1) : 0;
        int? Test(Rational shift) => Routh(tested.Substitute(Eigen.Lambda, w + shift).Coefficients(Eigen.Lambda)!);
        var kind =
            tested.Coefficients(Eigen.Lambda)!.Length == polynomial.Length && Test(-margin) > 0 ? "stable"
            : Test(margin) < 0 || Test(margin + Decimals.PowerOfTen(-30)) <= 0 ? "unstable"
            : Inconclusive;
        if (working is not null)
        {
            var values = matrix.Entries.All(entry => entry.IsConstant) ? Eigen.Values(matrix) : [];
            working.Add(Topic, "spectrum", ("discrete", discrete), ("values", values.Select(Values.Approximate)), ("kind", kind));
        }

        return kind;
    }

    /// <summary>1 if every root has negative real part, −1 if one has positive real part, 0 on a borderline, null if letters decide.</summary>
    private static int? Routh(Ratio[] coefficients)
    {
        var falling = coefficients.Reverse().Select(coefficient => coefficient / coefficients[^1]).ToList();
        if (falling.Exists(coefficient => coefficient.Sign < 0))
        {
            return -1;
        }

        var (upper, lower) = (falling.Where((_, k) => k % 2 == 0).ToList(), falling.Where((_, k) => k % 2 == 1).ToList());
        while (lower.Count > 0)
        {
            if (lower[0].Sign is not > 0)
            {
                return lower[0].Sign;
            }

            (upper, lower) = (
                lower,
                [.. upper.Skip(1).Select((entry, k) => entry - (upper[0] * (lower.ElementAtOrDefault(k + 1) ?? 0) / lower[0]))]
            );
        }

        return 1;
    }
}
