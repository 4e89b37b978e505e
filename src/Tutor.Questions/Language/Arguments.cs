namespace Tutor.Questions.Language;

/// <summary>The values a function was called with, and where its steps go.</summary>
internal sealed class Arguments(Call call, Working? working)
{
    public Working? Working => working;

    public IReadOnlyList<Expr> All => call.Children;

    public Expr this[int index] => call.Children[index];

    public Expr? Optional(int index) => call.Children.ElementAtOrDefault(index);

    public Model Model(int index) => Dynamics.Model.From(this[index]);

    public Matrix Matrix(int index) => Algebra.Exact.Matrix.Square(this[index]);

    public Symbol Letter(int index) => this[index] as Symbol ?? throw Wrong(index, "a letter that has no value");

    public ListExpr List(int index) => this[index] as ListExpr ?? throw Wrong(index, "a list");

    public Relation Relation(int index) => this[index] as Relation ?? throw Wrong(index, "an equation or inequality");

    public Rational Fraction(int index) => Values.Fraction(this[index]) ?? throw Wrong(index, "a whole number or fraction");

    public int Whole(int index, int least, int most) =>
        Values.Fraction(this[index])?.AsInt is { } value && value >= least && value <= most
            ? value
            : throw Wrong(index, $"a whole number from {least} to {most}");

    /// <summary>Records a step of the form "this gives that", and returns the result.</summary>
    public Expr Shown(string kind, Expr result)
    {
        working?.Add("algebra", kind, ("arguments", All), ("result", result));
        return result;
    }

    private MathException Wrong(int index, string wanted) =>
        new($"Argument {index + 1} of {call.Name} must be {wanted}, not {TextPrinter.Excerpt(this[index])}.");
}
