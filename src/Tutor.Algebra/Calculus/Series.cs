namespace Tutor.Algebra.Calculus;

/// <summary>Exact Taylor polynomials about the origin, up to a total degree.</summary>
public sealed class Series(IReadOnlyList<Symbol> variables, int order)
{
    private static readonly Symbol Argument = new("#argument");

    /// <exception cref="MathException">The function is not smooth at the origin.</exception>
    public Ratio Of(Ratio function) =>
        variables.Any(function.Bottom.Has)
            ? Cut(Of(function.Top) * Compose(new Quotient(1, Argument), Of(function.Bottom)))
            : Of(function.Top) / function.Bottom;

    private Ratio Of(Poly poly) =>
        Ratio.Sum(
            poly.Terms.Select(term =>
                term.Monomial.Factors.Aggregate((Ratio)term.Coefficient, (product, factor) => Cut(product * Of(factor)))
            )
        );

    private Ratio Of(Factor factor)
    {
        var (atom, power) = factor;
        if (!variables.Any(atom.Has) || (atom.Kind == AtomKind.Letter && power.IsInteger))
        {
            return Ratio.Of(atom, power);
        }

        var inner = atom.Argument is null ? Ratio.Of(atom, 1) : Of(atom.Argument);
        Expr outer = atom.Kind switch
        {
            AtomKind.Exp => new Call("exp", power * (Expr)Argument),
            AtomKind.Radicand when !AtOrigin(inner).IsZero => new Power(Argument, power),
            AtomKind.Function when atom.Name is not ("floor" or "sign") => Shape.Raise(new Call(atom.Name, Argument), power),
            _ => throw new MathException("The function is not smooth at the point."),
        };
        return Compose(outer, inner);
    }

    private Ratio AtOrigin(Ratio series) => variables.Aggregate(series, (value, variable) => value.Substitute(variable, 0));

    private Ratio Compose(Expr outer, Ratio inner)
    {
        var centre = AtOrigin(inner);
        var (derivative, power, sum) = (Ratio.From(outer), Ratio.One, Ratio.Zero);
        for (var k = 1; !power.IsZero; k++)
        {
            sum += derivative.Substitute(Argument, centre) * power;
            (derivative, power) = (derivative.Derivative(Argument) / k, Cut(power * (inner - centre)));
        }

        return sum;
    }

    private Ratio Cut(Ratio series) =>
        (Ratio)
            Poly.Sum(
                series.Top.Terms.Where(term =>
                    variables.Aggregate((Rational)0, (degree, variable) => degree + term.Monomial.PowerOf(Atom.Of(variable)))
                    <= order
                )
            ) / series.Bottom;
}
