namespace Tutor.Dynamics.Stability;

/// <summary>
/// The signs of a function near the origin. Every "never" rests on exact algebra and every "sometimes" on a path
/// into the origin. Polynomials in two variables are always decided.
/// </summary>
public static class Definiteness
{
    private const int SeriesOrder = 8;

    public static string Name(Expr function, IReadOnlyList<Symbol> variables, Working? working)
    {
        var origin = variables.Select(_ => Ratio.Zero).ToList();
        if (!Ratio.From(function, variables, origin).IsZero)
        {
            throw new MathException(
                $"Definiteness is about functions that are zero at the origin, and {TextPrinter.Excerpt(function)} is not."
            );
        }

        var profile = Of(function, variables);
        if (working is not null)
        {
            DefinitenessWorking.Explain(function, variables, profile, working);
        }

        return profile.Name;
    }

    public static SignProfile Of(Expr function, IReadOnlyList<Symbol> variables)
    {
        // Near the origin a variable takes both signs, whatever its declared domain.
        List<Symbol> free = [.. variables.Select(variable => new Symbol(variable.Name))];
        var ratio = Ratio.From(function.Replace(variables, free));
        if (ratio.IsZero)
        {
            return new(Occurrence.Never, Occurrence.Never, Occurrence.At(free.Select(_ => 0.1)));
        }

        return SignAtOrigin(ratio.Bottom, free) is { } sign and not 0 ? Of(ratio.Top, free).Times(sign) : SignProfile.Unknown;
    }

    private static int? SignAtOrigin(Ratio value, List<Symbol> variables)
    {
        try
        {
            return value.Any(factor => factor.Atom.Name is "floor" or "sign")
                ? null
                : variables.Aggregate(value, (rest, variable) => rest.Substitute(variable, 0)).Sign;
        }
        catch (UndefinedException)
        {
            return null;
        }
    }

    private static SignProfile Of(Poly poly, List<Symbol> variables)
    {
        // A real exponential that multiplies every term changes no sign, and would make an exact test a truncated one.
        poly = poly.Over(
            poly.CommonMonomial.Where(factor =>
                factor.Atom is { Kind: AtomKind.Exp, Argument: { IsComplex: false, Bottom.IsOne: true } power }
                && power.Atoms.All(atom => atom.Kind == AtomKind.Letter)
                && variables.TrueForAll(power.Top.IsPolynomialIn)
            )
        );
        var profile = Whole(poly, variables);
        return profile.Name == "undecided" && !poly.Any(factor => factor.Power.Sign < 0)
            ? profile.Or(ByFactors(poly, variables))
            : profile;
    }

    private static SignProfile Whole(Poly poly, List<Symbol> variables)
    {
        var exact = variables.TrueForAll(poly.IsPolynomialIn);
        Ratio series;
        try
        {
            series = exact ? poly : new Series(variables, SeriesOrder).Of(poly);
        }
        catch (MathException error) when (error is not TooLargeException)
        {
            return SignProfile.Unknown;
        }

        var present = variables.FindAll(poly.Has);
        var profile =
            present.Count == 0
                ? SignProfile.Unknown
                : new LowestTerms(series, present, exact ? int.MaxValue : SeriesOrder).Profile();
        if (exact && profile.Name == "undecided" && present is [var x, var y])
        {
            profile = PlanarSigns.Of(poly, x, y)?.Or(profile) ?? profile;
        }

        // A function that leaves a variable out is zero all along that variable's axis.
        Occurrence Lift(Occurrence found) =>
            found.Witness is { } point
                ? Occurrence.At(variables.Select(v => present.IndexOf(v) is >= 0 and var k ? point[k] : 0))
                : found;
        var zero =
            present.Count < variables.Count && SignAtOrigin(poly, variables) == 0
                ? Occurrence.At(variables.Select(variable => present.Contains(variable) ? 0 : 0.1))
                : Lift(profile.Zero);
        return new(Lift(profile.Positive), Lift(profile.Negative), zero);
    }

    /// <summary>Proves a product one-signed when each factor is, or is squared.</summary>
    private static SignProfile ByFactors(Poly poly, List<Symbol> variables)
    {
        var parts = Factoring.Of(poly);
        if (parts is [{ Power: 1 }])
        {
            return SignProfile.Unknown;
        }

        var (sign, zero) = ((int?)poly.Content.Sign, Occurrence.Never);
        foreach (var (factor, power) in parts)
        {
            var own = SignAtOrigin(factor, variables) is { } constant and not 0
                ? new SignProfile(Occurrence.Unknown, Occurrence.Never, Occurrence.Never).Times(constant)
                : Whole(factor, variables);
            sign *=
                power % 2 == 0 || own.Negative.Occurs == false ? 1
                : own.Positive.Occurs == false ? -1
                : null;
            zero = zero.Occurs == true || own.Zero.Occurs == false ? zero : own.Zero;
        }

        return sign is { } known
            ? new SignProfile(Occurrence.Unknown, Occurrence.Never, zero).Times(known)
            : SignProfile.Unknown with
            {
                Zero = zero,
            };
    }
}
