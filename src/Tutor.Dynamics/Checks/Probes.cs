using MathNet.Numerics.LinearAlgebra;

namespace Tutor.Dynamics.Checks;

/// <summary>Finite differences and comparisons for the cross-checks. A value that does not exist contradicts nothing.</summary>
internal static class Probes
{
    private const double Tolerance = 1e-5;

    public static bool Close(double a, double b, double scale = 0) =>
        !(Math.Abs(a - b) > (Tolerance * Math.Max(scale, Math.Max(Math.Abs(a), Math.Abs(b)))) + 1e-8);

    public static bool Close(Matrix<double> a, Matrix<double> b) => Close((a - b).FrobeniusNorm(), 0, a.FrobeniusNorm());

    public static bool Everywhere(IReadOnlyList<Symbol> letters, Func<double[], IReadOnlyList<Symbol>, bool> test) =>
        Enumerable
            .Range(1, 3)
            .All(trial => test([.. letters.Select((_, k) => 0.3 + (2 * (trial * Math.Sqrt(2 + (k * 3)) % 1)))], letters));

    public static double Real(Expr formula, IReadOnlyList<Symbol> letters, double[] at) =>
        RealCompiler.Compile(formula, letters)(at);

    public static bool Vanishes(Expr formula, IReadOnlyList<Symbol> letters, Expr point) =>
        !BallEvaluator.For(formula, letters, complex: true)([.. Model.Entries(point).Select(Values.Of)]).IsNonZero;

    public static Matrix<double> Numbers(Expr matrix) =>
        CreateMatrix.DenseOfRows(Model.Entries(matrix).Select(row => Model.Entries(row).Select(Values.Real)));

    public static double Slope(Expr formula, IReadOnlyList<Symbol> letters, int letter, double[] at) =>
        Slope(RealCompiler.Compile(formula, letters), letter, at);

    public static Matrix<double> Jacobian(Model model, double[] at) =>
        Jacobian([.. model.Rules.Select(rule => RealCompiler.Compile(rule, model.Variables))], at);

    public static Matrix<double> Jacobian(List<Func<double[], double>> rules, double[] at) =>
        CreateMatrix.Dense(rules.Count, at.Length, (row, column) => Slope(rules[row], column, at));

    /// <summary>The derivative of a function along the flow.</summary>
    public static double Rate(Expr function, Model model, double[] at) => Terms(function, model, at).Sum();

    /// <summary>The size of the terms that make up <see cref="Rate"/>.</summary>
    public static double Scale(Expr function, Model model, double[] at) => Terms(function, model, at).Sum(Math.Abs);

    private static IEnumerable<double> Terms(Expr function, Model model, double[] at) =>
        model.Rules.Select((rule, k) => Slope(function, model.Variables, k, at) * Real(rule, model.Variables, at));

    private static double Slope(Func<double[], double> function, int letter, double[] at)
    {
        var step = 1e-4 * Math.Max(0.1, Math.Abs(at[letter]));
        double Moved(int steps) => function([.. at.Select((value, k) => k == letter ? value + (steps * step) : value)]);
        return ((8 * (Moved(1) - Moved(-1))) - (Moved(2) - Moved(-2))) / (12 * step);
    }
}
