using Scriban;
using Scriban.Parsing;
using Scriban.Runtime;
using Scriban.Syntax;
using Tutor.Questions.Language;

namespace Tutor.Questions.Text;

/// <summary>What a <see cref="Passage"/> sees while it runs: the template's names, and the functions its blocks were rewritten to call.</summary>
internal sealed class PassageValues(
    Scope scope,
    IReadOnlyList<Formula> formulas,
    Func<Expr, string> write,
    Func<string, string>? working
) : ScriptObject
{
    public override bool TryGetValue(TemplateContext? context, SourceSpan span, string member, out object? value)
    {
        value = member switch
        {
            "tutor_show" => new Callback(
                (running, index) => write(Evaluate(running, index, (evaluator, expr) => evaluator.Evaluate(expr)))
            ),
            "tutor_test" => new Callback(
                (running, index) => Evaluate(running, index, (evaluator, expr) => evaluator.Holds(expr))
            ),
            "tutor_list" => new Callback(
                (running, index) =>
                    new ScriptArray(
                        Model
                            .Entries(Evaluate(running, index, (evaluator, expr) => evaluator.Evaluate(expr)))
                            .Select(item => new Held(item, write))
                    )
            ),
            "tutor_figure" => new Callback((_, name) => MarkdownText.Figure($"{name}")),
            "tutor_working" => new Callback((_, name) => $"\n\n{working?.Invoke($"{name}")}\n\n"),
            _ => scope.Defines(member) ? Native(scope.ValueOf(new Symbol(member))) : null,
        };
        return value is not null;
    }

    /// <summary>A value for Scriban's own operators and filters.</summary>
    private object Native(Expr value) =>
        value switch
        {
            Word word => word.Text,
            Truth truth => truth.Value,
            Number { Value.AsInt: { } whole } => whole,
            Number or Approx => Algebra.Numeric.Values.Real(value),
            ListExpr => new ScriptArray(value.Children.Select(Native)),
            _ => write(value),
        };

    private T Evaluate<T>(TemplateContext context, object? index, Func<Evaluator, Expr, T> use)
    {
        // A loop's variable hides a template's name; a lookup that reaches this object's own names falls through to the scope.
        Expr LookUp(Symbol name) =>
            Local(context, name.Name) switch
            {
                Held held => held.Value,
                _ when scope.Defines(name.Name) => scope.ValueOf(name),
                int whole => whole,
                long or double or decimal when Convert.ToDouble(Local(context, name.Name)) is var number => Number.AsDecimal(
                    Decimals.From(number)
                ),
                string text => new Word(text),
                bool truth => new Truth(truth),
                _ => scope.ValueOf(name),
            };
        var formula =
            index is int place && place >= 0 && place < formulas.Count
                ? formulas[place]
                : throw new ScriptRuntimeException(context.CurrentSpan, "names that start with tutor_ are reserved.");
        return Scope.At(formula.Source, () => use(new Evaluator(LookUp), formula.Expr));
    }

    private static object? Local(TemplateContext context, string name)
    {
        var strict = context.StrictVariables;
        context.StrictVariables = false;
        var value = context.GetValue(new ScriptVariableGlobal(name));
        context.StrictVariables = strict;
        return value;
    }

    /// <summary>An item of a list, as a loop's variable.</summary>
    private sealed record Held(Expr Value, Func<Expr, string> Write)
    {
        public override string ToString() => Write(Value);
    }

    /// <summary>A Scriban function of one argument that needs no reflection.</summary>
    private sealed class Callback(Func<TemplateContext, object?, object> apply) : IScriptCustomFunction
    {
        public int RequiredParameterCount => 1;

        public int ParameterCount => 1;

        public ScriptVarParamKind VarParamKind => ScriptVarParamKind.None;

        public Type ReturnType => typeof(object);

        public ScriptParameterInfo GetParameterInfo(int index) => new(typeof(object), "argument");

        public object Invoke(
            TemplateContext context,
            ScriptNode? callerContext,
            ScriptArray arguments,
            ScriptBlockStatement? blockStatement
        ) => apply(context, arguments[0]);

        public ValueTask<object?> InvokeAsync(
            TemplateContext context,
            ScriptNode? callerContext,
            ScriptArray arguments,
            ScriptBlockStatement? blockStatement
        ) => new(Invoke(context, callerContext, arguments, blockStatement));
    }
}
