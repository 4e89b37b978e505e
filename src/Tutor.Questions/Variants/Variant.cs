using Tutor.Dynamics.Figures;
using Tutor.Questions.Files;
using Tutor.Questions.Language;
using Tutor.Questions.Templates;
using Tutor.Questions.Text;

namespace Tutor.Questions.Variants;

/// <summary>
/// A template with values for its parameters. Everything else is worked out on demand and remembered, so a variant
/// belongs to one thread at a time. Any member may throw <see cref="InputException"/> for a fault in the template.
/// </summary>
public sealed class Variant
{
    private const int MaxAttempts = 5000;

    private readonly OrderedDictionary<string, Expr> values;
    private readonly SolvedPart?[] solved;
    private readonly Dictionary<string, Figure> figures = [];

    private Variant(Template template, OrderedDictionary<string, Expr> values, Scope scope) =>
        (Template, this.values, Scope, solved) = (template, values, scope, new SolvedPart?[template.Parts.Count]);

    public Template Template { get; }

    public IReadOnlyDictionary<string, Expr> Parameters => values;

    /// <summary>How many draws <c>require</c> turned down before this one.</summary>
    public int Rejections { get; private init; }

    internal Scope Scope { get; }

    /// <param name="settings">Parameters to fix, each as it would be written in a list of choices.</param>
    public static Variant Draw(Template template, DrawSeed seed, IReadOnlyDictionary<string, string>? settings = null)
    {
        var names = template.Parameters.SelectMany(parameter => parameter.Names).ToList();
        return Draw(
            template,
            seed,
            enforce: true,
            fixedValues: settings?.ToDictionary(
                setting =>
                    names.Contains(setting.Key)
                        ? setting.Key
                        : throw new InputException(
                            $"{template.Id} has no parameter '{Excerpt.Of(setting.Key)}'. {Spelling.Suggest(setting.Key, names)}"
                        ),
                setting =>
                    Parameter.Literal(new YamlItem(template.File, 1) { Scalar = setting.Value }, new Names(template.Symbols))
            )
        );
    }

    /// <summary>The variant with values as <see cref="Issue"/> stored them, solved again by this template.</summary>
    public static Variant With(Template template, IReadOnlyDictionary<string, string> parameters)
    {
        var values = new OrderedDictionary<string, Expr>();
        foreach (var name in template.Parameters.SelectMany(parameter => parameter.Names))
        {
            try
            {
                values[name] = StoredValue.Read(
                    parameters.GetValueOrDefault(name)
                        ?? throw new InputException(
                            $"the papers were issued without a parameter '{name}'. Define it in 'let' from the parameters they have.",
                            template.File
                        ),
                    template.Symbols
                );
            }
            catch (MathException error)
            {
                throw new InputException($"the stored value of '{name}' is damaged. {error.Message}", template.File);
            }
        }

        return new(template, values, new Scope(template.Symbols, template.Definitions, values));
    }

    public QuestionText Question(Wording wording) => Explained(() => new VariantText(this, wording).Question());

    public SolutionText Solution(Wording wording) => Explained(() => new VariantText(this, wording).Solution());

    /// <summary>A part's hint as Markdown, or null if it has none.</summary>
    public string? Hint(int part, Wording wording) => Explained(() => new VariantText(this, wording).Hint(part));

    public IssuedQuestion Issue() =>
        Explained(() => new IssuedQuestion(Template.Id, Stored(), [.. Template.Parts.Select((_, index) => Part(index).Issue())]));

    /// <summary>What a part is marked against, also for previewing an answer with <see cref="Marker.Read"/>.</summary>
    public AnswerKey Key(int part) => Explained(() => Part(part).Key);

    /// <param name="enforce">Whether <c>require</c> must hold.</param>
    internal static Variant Draw(
        Template template,
        DrawSeed seed,
        bool enforce,
        IReadOnlyDictionary<string, Expr>? fixedValues,
        Action<Call, Expr>? observer = null
    )
    {
        var failures = new Dictionary<Formula, int>(ReferenceEqualityComparer.Instance);
        using var limit = new WorkLimit(100_000_000);
        for (var attempt = 0; attempt < MaxAttempts; attempt++)
        {
            var (values, scope) = (
                new OrderedDictionary<string, Expr>(),
                new Scope(template.Symbols, template.Definitions, []) { Observer = observer }
            );
            foreach (var parameter in template.Parameters)
            {
                var drawn = parameter.Names.All(name => fixedValues?.ContainsKey(name) == true)
                    ? null
                    : parameter.Draw(seed, attempt, scope);
                foreach (var (index, name) in parameter.Names.Index())
                {
                    scope.Set(
                        name,
                        values[name] = fixedValues?.GetValueOrDefault(name) is { } given
                            ? scope.Evaluate(new(given, new YamlItem(template.File, 1)))
                            : drawn![index]
                    );
                }
            }

            var variant = new Variant(template, values, scope) { Rejections = attempt };
            if (!enforce || variant.Explained(() => Unmet(template, scope)) is not { } unmet)
            {
                return variant;
            }

            failures[unmet] = failures.GetValueOrDefault(unmet) + 1;
        }

        var worst = failures.MaxBy(failure => failure.Value).Key.Source;
        throw worst.Fault(
            $"no draw in {MaxAttempts:N0} meets 'require'; '{Excerpt.Of(worst.Text)}' fails most often. "
                + (
                    fixedValues?.Count > 0
                        ? "Set other values."
                        : "Loosen it, or draw the answer first and derive the coefficients from it."
                )
        );
    }

    /// <summary>The first requirement that is false. One that cannot be worked out is a fault only if no other is false.</summary>
    internal static Formula? Unmet(Template template, Scope scope)
    {
        InputException? fault = null;
        foreach (var requirement in template.Requirements)
        {
            try
            {
                if (!scope.Holds(requirement))
                {
                    return requirement;
                }
            }
            catch (InputException error)
            {
                fault ??= error;
            }
        }

        return fault is null ? null : throw fault;
    }

    internal SolvedPart Part(int index) =>
        solved[index] ??= SolvedPart.Solve(Template.Parts[index], Scope, () =>
            new("", "options", string.Join('\n', Stored().Values), Template.Id)
        );

    internal Figure Figure(string name) =>
        figures.GetValueOrDefault(name) ?? (figures[name] = Template.Figures[name].Draw(Scope));

    /// <summary>Adds the drawn values to a fault, so that the author can bring it back with --set.</summary>
    internal T Explained<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (InputException error) when (error.InnerException is MathException && values.Count > 0)
        {
            throw new InputException(
                $"{error.Cause} This is with {Describe()}; if those values should not be drawn, add a line to 'require'.",
                error.File,
                error.Line
            );
        }
    }

    internal string Describe() => string.Join(", ", values.Select(value => $"{value.Key} = {TextPrinter.Excerpt(value.Value)}"));

    private OrderedDictionary<string, string> Stored() =>
        new(values.Select(value => KeyValuePair.Create(value.Key, StoredValue.Write(value.Value))));
}
