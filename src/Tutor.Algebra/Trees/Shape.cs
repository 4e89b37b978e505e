namespace Tutor.Algebra.Trees;

/// <summary>
/// Builds expressions as a person would copy them out: arithmetic on numbers is done and 1x, + 0 and x^1 go,
/// but order and brackets stay and like terms are not collected.
/// </summary>
public static class Shape
{
    public static Expr Tidy(Expr expr) => Rebuild(expr.Map(Tidy));

    /// <summary>Tidies one node whose children are tidy already.</summary>
    public static Expr Rebuild(Expr node) =>
        node switch
        {
            Sum or Product when IsTidy(node) => node,
            Sum => Add(node.Children),
            Product => Multiply(node.Children),
            Negation negation => Negate(negation.Operand),
            Quotient quotient => Divide(quotient.Top, quotient.Bottom),
            Power power => Raise(power.Base, power.Exponent),
            Call { Children.Length: 1 } call when Elementary.Canonical(call.Name) is not null => Apply(call.Name, call.Argument),
            _ => node,
        };

    public static Expr Add(IEnumerable<Expr> terms)
    {
        var kept = new List<Expr>();
        var numberAt = -1;
        foreach (var item in terms)
        {
            foreach (var term in item is Sum ? item.Children.AsSpan() : [item])
            {
                if (IsZero(term))
                {
                    continue;
                }

                if (IsNumeral(term) && numberAt >= 0)
                {
                    kept[numberAt] = Fold(kept[numberAt], term, (a, b) => a + b, (a, b) => a + b);
                    continue;
                }

                numberAt = IsNumeral(term) ? kept.Count : numberAt;
                kept.Add(term);
            }
        }

        kept.RemoveAll(IsZero);
        return kept.Count == 0 ? 0
            : kept.Count == 1 ? kept[0]
            : new Sum([.. kept]);
    }

    public static Expr Negate(Expr expr) =>
        expr switch
        {
            Number number => new Number(-number.Value, number.LastPlace),
            Approx approx => new Approx(-approx.Value),
            Negation negation => negation.Operand,
            _ => new Negation(expr),
        };

    public static Expr Multiply(IEnumerable<Expr> factors)
    {
        var (coefficient, rest) = Split(new Product([.. factors]));
        if (IsZero(coefficient) || rest.Count == 0)
        {
            return coefficient;
        }

        var (negative, size) = SplitSign(coefficient);
        Expr product;
        if (!IsOne(size) && rest[0] is Quotient first)
        {
            // Left outside, the number would read as the whole part of a mixed fraction.
            product = Multiply([Divide(size * first.Top, first.Bottom), .. rest.Skip(1)]);
        }
        else
        {
            product = IsOne(size) ? (rest.Count == 1 ? rest[0] : new Product([.. rest])) : new Product([size, .. rest]);
        }

        return negative ? Negate(product) : product;
    }

    public static Expr Divide(Expr top, Expr bottom)
    {
        if (IsZero(bottom))
        {
            throw new UndefinedException("Division by zero.");
        }

        if (IsNumeral(top) && IsNumeral(bottom))
        {
            return Fold(top, bottom, (a, b) => a / b, (a, b) => a / b);
        }

        var ((topNegative, over), (bottomNegative, under)) = (SplitSign(top), SplitSign(bottom));
        var quotient = IsZero(over) || IsOne(under) ? over : DividePositive(over, under);
        return topNegative == bottomNegative ? quotient : Negate(quotient);
    }

    public static Expr Raise(Expr @base, Expr exponent) =>
        IsOne(exponent) || IsOne(@base) ? @base
        : IsZero(exponent) ? 1
        : @base == Constant.E ? Apply("exp", exponent)
        : @base is Number number && exponent is Number { Value.AsInt: { } whole }
            ? (number.IsDecimal ? Number.AsDecimal(number.Value.Pow(whole)) : number.Value.Pow(whole))
        : Settle(new Power(@base, exponent));

    public static Expr Apply(string function, Expr argument) => Settle(new Call(Elementary.Canonical(function)!, argument));

    /// <summary>Takes a leading minus sign off, wherever it is written.</summary>
    public static (bool Negative, Expr Size) SplitSign(Expr expr)
    {
        switch (expr)
        {
            case Number { Value.Sign: < 0 } or Approx { Value: < 0 } or Negation:
                return (true, Negate(expr));
            case Product or Quotient when SplitSign(expr.Children[0]) is (true, var size):
                return (true, expr.With(expr.Children.SetItem(0, size)));
            default:
                return (false, expr);
        }
    }

    public static bool IsZero(Expr expr) => expr is Number { Value.IsZero: true } or Approx { Value: 0 };

    private static bool IsOne(Expr expr) => expr is Number { Value.IsOne: true };

    private static bool IsNumeral(Expr expr) => expr is Number or Approx;

    /// <summary>Whether a sum or product has nothing to flatten, fold or move, as most have.</summary>
    private static bool IsTidy(Expr node)
    {
        var (children, numerals) = (node.Children, 0);
        foreach (var child in children)
        {
            if (IsZero(child) || (node is Sum ? child is Sum : child is Product or Negation))
            {
                return false;
            }

            numerals += IsNumeral(child) ? 1 : 0;
        }

        return children.Length > 1
            && (
                numerals == 0
                || (
                    numerals == 1
                    && (node is Sum || children is [Number { Value: { Sign: > 0, IsOne: false } }, not Quotient, ..])
                )
            );
    }

    private static Expr DividePositive(Expr top, Expr bottom)
    {
        if (top is Quotient inner && bottom.IsConstant)
        {
            return Divide(inner.Top, inner.Bottom * bottom);
        }

        if (bottom is Quotient { IsConstant: true } constant)
        {
            return Divide(top * constant.Bottom, constant.Top);
        }

        if (top is Symbol && bottom is Symbol or Sum)
        {
            return new Quotient(top, bottom);
        }

        var ((over, topRest), (under, bottomRest)) = (Split(top), Split(bottom));
        if (over is Number { IsDecimal: false } a && under is Number { IsDecimal: false } b)
        {
            var ratio = a.Value / b.Value;
            (top, bottom) = (
                Multiply([new Number(ratio.Numerator), .. topRest]),
                Multiply([new Number(ratio.Denominator), .. bottomRest])
            );
        }

        return IsOne(bottom) ? top : new Quotient(top, bottom);
    }

    /// <summary>The numerical coefficient of a product, and its other factors in order.</summary>
    private static (Expr Coefficient, List<Expr> Others) Split(Expr product)
    {
        Expr coefficient = 1;
        var rest = new List<Expr>();
        Gather(product);
        return (coefficient, rest);

        void Gather(Expr factor)
        {
            if (IsNumeral(factor))
            {
                coefficient = IsOne(coefficient) ? factor : Fold(coefficient, factor, (a, b) => a * b, (a, b) => a * b);
            }
            else if (factor is Product or Negation)
            {
                coefficient = factor is Negation ? Negate(coefficient) : coefficient;
                foreach (var child in factor.Children)
                {
                    Gather(child);
                }
            }
            else
            {
                rest.Add(factor);
            }
        }
    }

    private static Expr Fold(Expr a, Expr b, Func<Rational, Rational, Rational> exact, Func<double, double, double> rough) =>
        a is Number x && b is Number y
            ? (x.IsDecimal || y.IsDecimal ? Number.AsDecimal(exact(x.Value, y.Value)) : exact(x.Value, y.Value))
            : new Approx(rough(Values.Real(a), Values.Real(b)));

    /// <summary>Works out a function of numbers where that is plainly simpler: sqrt(8) and ln(1), but not ln(16).</summary>
    private static Expr Settle(Expr node)
    {
        if (!node.IsConstant || node.Has(Constant.Infinity))
        {
            return node;
        }

        if (node.IsApproximate)
        {
            return Values.Approximate(node);
        }

        var value = Ratio.From(node);
        return
            value.AsRational is not null
            || node is Call { Name: "sqrt" or "abs" }
            || (node is Call { Name: "asin" or "acos" or "atan" } && value.Atoms.All(Atom.Pi.Equals))
            ? Simplifier.StyledLike(value.ToExpr(), node)
            : node;
    }
}
