namespace Tutor.Algebra.Syntax;

/// <summary>The terms or factors that a parser has read. Most often there are one or two, which need no list.</summary>
public ref struct Operands(Expr first)
{
    private Expr? second;
    private List<Expr>? more;

    private readonly ImmutableArray<Expr> All => more is null ? [first, second!] : [first, second!, .. more];

    public void Add(Expr operand)
    {
        if (second is null)
        {
            second = operand;
        }
        else
        {
            (more ??= []).Add(operand);
        }
    }

    public readonly Expr Sum() => second is null ? first : new Sum(All);

    public readonly Expr Product() => second is null ? first : new Product(All);
}
