namespace Tutor.Dynamics.Stability;

/// <summary>
/// Decides the signs of a polynomial in two variables near the origin. In a small enough box its zero set is a few
/// branches that all run into the origin without meeting, so three vertical lines cross every sector there is.
/// </summary>
internal static class PlanarSigns
{
    /// <returns>Null unless the coefficients are rational.</returns>
    public static SignProfile? Of(Poly poly, Symbol x, Symbol y)
    {
        if (PlaneCurve.CriticalAbscissas(poly, x, y) is not { } critical)
        {
            return null;
        }

        Ratio curve = poly.Over(poly.CommonMonomial.Where(factor => x.Equals(factor.Atom.Letter)));
        List<Rational> Roots(Symbol fixedOne, Rational at, Symbol other) =>
            IntegerPoly.From(curve.Substitute(fixedOne, at), other)!.RealRoots();
        var height = Clear(Roots(x, 0, y));
        var width = Clear([.. critical, .. Roots(y, height, x), .. Roots(y, -height, x)]);
        var profile = SignProfile.Unknown;
        foreach (var abscissa in (Rational[])[width, -width, 0])
        {
            var zeros = Roots(x, abscissa, y).FindAll(root => root.Abs < height && !(abscissa.IsZero && root.IsZero));
            List<Rational> cuts = [-height, .. zeros, height];
            foreach (var ordinate in abscissa.IsZero ? [-height, height] : cuts.Zip(cuts.Skip(1), Decimals.Between))
            {
                var here = Occurrence.At([abscissa.ToDouble(), ordinate.ToDouble()]);
                var sign = ((Ratio)poly).Substitute(x, abscissa).Substitute(y, ordinate).Sign!.Value;
                profile = profile.Or(
                    sign == 0
                        ? SignProfile.Unknown with
                        {
                            Zero = here,
                        }
                        : (SignProfile.Unknown with { Positive = here }).Times(sign)
                );
            }

            if (zeros.Count > 0)
            {
                profile = profile with { Zero = profile.Zero.Or(Occurrence.At([abscissa.ToDouble(), zeros[0].ToDouble()])) };
            }
        }

        return profile.Or(new(Occurrence.Never, Occurrence.Never, Occurrence.Never));
    }

    /// <summary>A power of ten smaller than every root but zero.</summary>
    private static Rational Clear(List<Rational> roots) =>
        Decimals.PowerOfTen(roots.Where(root => !root.IsZero).Select(root => Decimals.Magnitude(root / 2)).Append(-1).Min());
}
