namespace Tutor.Marking.Types.GeneralSolutions;

internal sealed class GeneralSolutionType : AnswerType
{
    public override string Name => "general-solution";

    public override IReadOnlyList<string> Fields => ["system", "tolerance"];

    public override string Advice =>
        "Give each variable in terms of t and arbitrary constants, such as x = A e^t + B e^(2t), y = 2A e^t.";

    public override void Check(AnswerKey key) =>
        Require(
            Model.Entries(key.Answer) is var entries
                && entries.All(IsFormula)
                && entries.Count == key.RequiredSystem.RequireOde("A general solution").Dimension,
            key,
            "a formula for each variable"
        );

    public override string Write(Expr value, AnswerKey key) => string.Join(", ", Equations(value, key));

    public override string Latex(Expr value, AnswerKey key) =>
        string.Join(@", \quad ", Equations(value, key).Select(LatexPrinter.Print));

    internal override Expr Read(string text, AnswerKey key, Choices choices)
    {
        var model = key.RequiredSystem;
        var dialect = Dialect.Of(key) with { Symbols = WithTime(key), Constants = ArbitraryConstants.AnyLetter };
        var value =
            model.Dimension == 1
                ? AnswerReader.Single(text, dialect, choices)
                : Lists.AsVector(Lists.Read(text, dialect, choices));
        return value is not null && Model.Entries(value).Count == model.Dimension && !model.Variables.Any(value.Has)
            ? value
            : throw new SyntaxException(
                $"Give {string.Join(" and ", model.Variables.Select(variable => $"{variable} = …"))} in terms of t and arbitrary constants such as A.",
                0
            );
    }

    internal override Judgement Judge(Expr given, AnswerKey key)
    {
        var (model, symbols) = (key.RequiredSystem, WithTime(key));
        var residuals = Residuals(given, model);
        var solves = residuals.ConvertAll(residual => Equivalence.Exactly(0, residual, symbols));
        if (solves.Max() == Likeness.Undecided)
        {
            return Judgement.Undecided;
        }

        // A letter counts as a constant unless the system itself uses it.
        var constants = given.Symbols().FindAll(letter => !letter.Equals(Symbol.Time) && !model.Expr.Has(letter));
        var independent = constants.Count == model.Dimension ? Independence(given, constants, symbols) : Likeness.Same;
        if (solves.FindIndex(likeness => likeness != Likeness.Same) is >= 0 and var failing)
        {
            return
                independent != Likeness.Same
                && Rounding.In(given, key.Tolerance) is { } rounding
                && rounding.CanVanish(Residuals(rounding.Formula, model), symbols, residuals[failing])
                ? Judgement.OnlyRounding
                : Judgement.Wrong(
                    $"Your solution does not satisfy the equation for d{model.Variables[failing]}/dt. Substitute it back to check.",
                    "not a solution"
                );
        }

        return independent switch
        {
            Likeness.Different
                when given.Any(node =>
                    node is Call { Name: "sin" or "cos" or "abs" } or Power { Exponent: Number { Value.Numerator.IsEven: true } }
                    && constants.Exists(node.Has)
                    && !node.Has(Symbol.Time)
                ) => Judgement.Review(
                "These are solutions, but their constants may not reach every solution, so a person will mark it."
            ),
            Likeness.Different => Judgement.Correct,
            Likeness.Same => Judgement.Wrong(
                $"This solves the system, but a general solution has one independent constant for each variable.",
                "not general"
            ),
            _ => Judgement.Undecided,
        };
    }

    internal override bool Matches(Expr given, AnswerKey key)
    {
        List<Symbol> Constants(Expr solution) =>
            solution.Symbols().FindAll(letter => !letter.Equals(Symbol.Time) && !key.RequiredSystem.Expr.Has(letter));
        var (theirs, ours) = (Constants(given), Constants(key.Answer));
        return theirs.Count == ours.Count
            && Array.Exists([ours, [.. ours.AsEnumerable().Reverse()]], names =>
                Entries.Compare(given.Replace(theirs, names), key.Answer, key with { Symbols = WithTime(key) }) == Likeness.Same
            );
    }

    private static SymbolTable WithTime(AnswerKey key) => new SymbolTable([("t", new Domain(0, 2))]).With(key.Symbols);

    private static IEnumerable<Expr> Equations(Expr value, AnswerKey key) =>
        key.RequiredSystem.Variables.Zip(Model.Entries(value), (variable, formula) => new Relation(variable, "=", formula));

    private static List<Expr> Residuals(Expr solution, Model model) =>
        [
            .. Model
                .Entries(solution)
                .Zip(model.Rules, (formula, rule) =>
                    new Sum([
                        Derivatives.Of(formula, Symbol.Time),
                        new Negation(rule.Replace(model.Variables, Model.Entries(solution))),
                    ])
                ),
        ];

    /// <summary>How the determinant of the derivatives by the constants compares with zero.</summary>
    private static Likeness Independence(Expr solution, List<Symbol> constants, SymbolTable symbols)
    {
        static Expr Determinant(List<List<Expr>> rows) =>
            rows.Count == 0
                ? 1
                : Shape.Add(
                    rows[0]
                        .Select(
                            (entry, column) =>
                                (column % 2 == 0 ? entry : -entry)
                                * Determinant([.. rows.Skip(1).Select(row => row.Where((_, other) => other != column).ToList())])
                        )
                );
        return Equivalence.Exactly(
            0,
            Determinant([
                .. Model.Entries(solution).Select(formula => constants.ConvertAll(constant => Derivatives.Of(formula, constant))),
            ]),
            symbols
        );
    }
}
