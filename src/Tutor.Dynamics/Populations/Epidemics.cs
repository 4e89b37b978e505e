using MathNet.Numerics.RootFinding;
using Tutor.Dynamics.Linear;

namespace Tutor.Dynamics.Populations;

public static class Epidemics
{
    private const string Topic = "populations";

    /// <summary>The spectral radius of the next-generation matrix F V⁻¹.</summary>
    public static Expr ReproductionNumber(Matrix infections, Matrix transitions, Working? working)
    {
        var inverse =
            infections.Height == transitions.Height
                ? transitions.Inverse()
                : throw new MathException("F and V must be matrices of the same size.");
        var generation = infections * inverse;
        var number = Eigen.SpectralRadius(generation);
        working?.Add(
            Topic,
            "next-generation",
            ("inverse", inverse),
            ("generation", generation),
            ("values", Eigen.Values(generation)),
            ("number", number)
        );
        return number;
    }

    /// <summary>The susceptibles left at the end of an SIR epidemic with relative removal rate ρ.</summary>
    public static Expr FinalSize(Expr susceptible, Expr infected, Expr threshold, Working? working)
    {
        var (s0, i0, rho) = (Values.Real(susceptible), Values.Real(infected), Values.Real(threshold));
        if (s0 <= 0 || i0 < 0 || rho <= 0)
        {
            throw new MathException("final_size needs S0 and rho above zero, and I0 not below it.");
        }

        // In u = ln(S/S0) the number infected rises to its peak at S = ρ, so there is one root below that.
        double Infected(double u) => i0 - (s0 * double.ExpM1(u)) + (rho * u);
        var peak = Math.Min(0, Math.Log(rho / s0));
        var left = new Approx(
            s0 * Math.Exp(i0 == 0 ? 0 : Brent.FindRoot(Infected, (-(s0 + i0) / rho) - 1, peak, 1e-14 * (1 + s0 + i0 + rho), 1000))
        );
        working?.Add(
            Topic,
            "final-size",
            ("susceptible", susceptible),
            ("total", susceptible + infected),
            ("threshold", threshold),
            ("left", left)
        );
        return left;
    }
}
