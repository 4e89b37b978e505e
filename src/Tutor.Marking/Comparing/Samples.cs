namespace Tutor.Marking.Comparing;

/// <summary>
/// Fixed points spread over a domain: moderate values first, then ever larger and smaller scales and the ends.
/// They are irrational, so they miss the isolated points where a formula may fail.
/// </summary>
internal static class Samples
{
    public const int Count = 48;

    private static readonly double[] Strides =
    [
        .. ((int[])[2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37]).Select(prime => Math.Sqrt(prime)),
    ];

    public static IEnumerable<Ball[]> Of(IReadOnlyList<Symbol> letters, SymbolTable symbols) =>
        Enumerable.Range(0, letters.Count == 0 ? 1 : Count).Select(index => At(index, letters, symbols));

    public static Ball[] At(int index, IReadOnlyList<Symbol> letters, SymbolTable symbols)
    {
        var point = new Ball[letters.Count];
        for (var k = 0; k < point.Length; k++)
        {
            point[k] = Value(symbols.DomainOf(letters[k]), index, k);
        }

        return point;
    }

    /// <summary>A sample as a short fraction, for exact work.</summary>
    public static Rational Exact(Domain domain, int index, int letter) =>
        Value(domain, index, letter) is var value && Decimals.From(value, 5) is var brief && domain.Contains(brief.ToDouble())
            ? brief
            : Decimals.From(value);

    /// <summary>Points either side of each place where a formula bends or stops, and of each number in it.</summary>
    public static IEnumerable<Ball[]> Near(Expr formula, IReadOnlyList<Symbol> letters, SymbolTable symbols)
    {
        var sizes = formula
            .Nodes()
            .OfType<Number>()
            .Select(number => number.Value.ToDouble())
            .Where(size => double.IsNormal(size))
            .Distinct()
            .Take(12);
        List<double> values =
        [
            .. sizes.SelectMany(size => (double[])[size * 0.9973, size * 1.0031, -size * 0.9973, -size * 1.0031, 1.07 / size]),
            .. Gaps(formula, letters),
        ];
        return letters
            .Take(6)
            .SelectMany(
                (letter, k) =>
                    values
                        .Select(value => symbols.DomainOf(letter).IsInteger ? Math.Round(value) : value)
                        .Where(symbols.DomainOf(letter).Contains)
                        .Select(
                            (value, index) =>
                            {
                                var point = At(index % 16, letters, symbols);
                                point[k] = value;
                                return point;
                            }
                        )
            );
    }

    private static List<double> Gaps(Expr formula, IReadOnlyList<Symbol> letters)
    {
        try
        {
            using var limit = new WorkLimit(20_000);
            var breaks = letters is [var only]
                ? EquationSolver.Breaks(formula, only).Select(Values.Real).Distinct().Order().ToList()
                : [];
            return
            [
                .. breaks.Zip(breaks.Skip(1), (low, high) => low + (0.4142 * (high - low))),
                .. breaks.SelectMany(at => (double[])[at - (1e-5 * Math.Abs(at)), at + (1e-5 * Math.Abs(at))]),
            ];
        }
        catch (MathException)
        {
            return [];
        }
    }

    private static double Value(Domain domain, int index, int letter)
    {
        var spread = ((index + 1 + (letter / Strides.Length * 101)) * Strides[letter % Strides.Length]) % 1;
        var negative = ((index >> (letter % 3)) + (letter / 3)) % 2 == 1;
        var width = domain.High - domain.Low;
        if (double.IsFinite(width))
        {
            var close = width * Math.Pow(10, -7 * spread);
            return (index % 4) switch
            {
                1 when domain.Low < 0 && domain.High > 0 && index % 8 == 1 => (close / width)
                    * (index % 16 == 1 ? domain.High : domain.Low),
                1 => domain.Low + (width * Math.Pow(10, -3 * spread)),
                3 => index % 8 == 3 ? domain.Low + close : domain.High - close,
                _ => domain.Low + (width * spread),
            };
        }

        var decades =
            index < 16 ? 1.6
            : index < 32 ? 6
            : 14;
        var size = domain.IsInteger
            ? (index < 24 && letter == 0 ? index / 2 : Math.Floor(Math.Pow(index < 32 ? 12 : 300, spread)))
            : Math.Pow(10, decades * (spread - 0.5));
        return double.IsFinite(domain.Low) ? domain.Low + size
            : double.IsFinite(domain.High) ? domain.High - size
            : negative ? -size
            : size;
    }
}
