using Tutor.Algebra.Syntax;
using Tutor.Algebra.Trees;
using Tutor.Dynamics;

namespace Tutor.Marking.Tests;

internal static class Keys
{
    public static SymbolTable Plane { get; } =
        new([("x", new Domain(-3, 3)), ("y", new Domain(-3, 3)), ("t", new Domain(0, 10))]);

    public static AnswerKey Of(string type, Expr answer) =>
        new(AnswerType.All.Single(known => known.Name == type), answer) { Symbols = Plane };

    public static AnswerKey Of(string type, string answer, string? system = null) =>
        Of(type, Parser.Parse(answer)) with
        {
            System = system is null ? null : Model.From(Parser.Parse(system)),
        };

    /// <summary>One key of each type.</summary>
    public static IReadOnlyList<AnswerKey> Every { get; } =
    [
        Of("number", "12") with
        {
            Unit = "per year",
        },
        Of("expression", "x*exp(-t) + y/3"),
        Of("expression", "x^2") with
        {
            UpTo = UpTo.Factor,
        },
        Of("equation", "x^2 + y^2 = 4"),
        Of("vector", "[1, 2]") with
        {
            UpTo = UpTo.Factor,
        },
        Of("matrix", "[[1, 2], [3, x]]"),
        Of("set", "[[0, 0], [1, 2]]", "ode([x*(2 - y), y*(x - 1)], [x, y])"),
        Of("set", "[0, 5]"),
        Of("interval", "0 < x < 2"),
        Of("choice", "'no'") with
        {
            Options = ["yes", "no"],
        },
        Of("classification", "'stable node'"),
        Of("liapunov", "x^2 + y^2", "ode([y - x^3, -x - y^3], [x, y])") with
        {
            Strict = true,
        },
        Of("first-integral", "x^2 + y^2", "ode([y, -x], [x, y])"),
        Of("general-solution", "[C1*exp(t), C2*exp(-t)]", "ode([x, -y], [x, y])"),
        Of("manual", "''"),
    ];
}
