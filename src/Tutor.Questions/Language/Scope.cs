using Tutor.Questions.Files;

namespace Tutor.Questions.Language;

/// <summary>The values of a template's names for one draw. A name in <c>let</c> is worked out when it is first needed.</summary>
internal sealed class Scope(
    SymbolTable symbols,
    IReadOnlyDictionary<string, Formula> definitions,
    IEnumerable<KeyValuePair<string, Expr>> given
)
{
    private const long MaxOperations = 20_000_000;

    private readonly Dictionary<string, Expr> known = new(given);

    public Action<Call, Expr>? Observer { get; init; }

    /// <summary>What a letter with no value stands for.</summary>
    public static Expr Free(Symbol name, SymbolTable symbols) =>
        symbols.Find(name.Name)
        ?? Constant.Named(name.Name)
        ?? (Expr)(name.Equals(Symbol.Time) ? new Symbol("t", positive: true) : name);

    public void Set(string name, Expr value) => known[name] = value;

    public bool Defines(string name) => known.ContainsKey(name) || definitions.ContainsKey(name);

    public Expr ValueOf(Symbol name) =>
        known.TryGetValue(name.Name, out var value) ? value
        : definitions.TryGetValue(name.Name, out var formula) ? known[name.Name] = Evaluate(formula)
        : Free(name, symbols);

    /// <exception cref="InputException">It cannot be worked out. The inner exception says why.</exception>
    public Expr Evaluate(Formula formula, Working? working = null) =>
        At(formula.Source, () =>
            new Evaluator(ValueOf, working) { Observer = working is null ? Observer : null }.Evaluate(formula.Expr)
        );

    public bool Holds(Formula condition) =>
        At(condition.Source, () => new Evaluator(ValueOf) { Observer = Observer }.Holds(condition.Expr));

    /// <summary>Blames a place in the template for mathematics that fails.</summary>
    public static T At<T>(YamlItem place, Func<T> compute)
    {
        try
        {
            using var limit = new WorkLimit(MaxOperations);
            return System.Runtime.CompilerServices.RuntimeHelpers.TryEnsureSufficientExecutionStack()
                ? compute()
                : throw new TooLargeException();
        }
        catch (MathException error)
        {
            throw new InputException(error.Message, place.File, place.Line, error);
        }
    }
}
