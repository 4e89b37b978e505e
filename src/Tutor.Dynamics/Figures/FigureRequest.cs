namespace Tutor.Dynamics.Figures;

/// <summary>The fields of a figure in a template, with their values for one variant.</summary>
/// <param name="texts">The fields that are words: the caption, axis labels and curve names.</param>
public sealed class FigureRequest(
    IReadOnlyDictionary<string, Expr> values,
    IReadOnlyDictionary<string, IReadOnlyList<string>> texts
)
{
    public Model System => Model.From(Required("system"));

    /// <summary>The window the author chose, or null to choose one.</summary>
    internal Window? Window
    {
        get
        {
            var limits = Entries("window").SelectMany(Model.Entries).Select(Values.Real).ToList();
            return limits.Count == 0 ? null
                : limits is [var left, var right, var bottom, var top] && left < right && bottom < top
                    ? new Window(left, right, bottom, top)
                : throw new MathException(
                    "A window is auto, or [[left, right], [bottom, top]] with each pair in ascending order."
                );
        }
    }

    public Expr? this[string field] => values.GetValueOrDefault(field);

    internal Expr Required(string field) => this[field] ?? throw new MathException($"This figure needs '{field}'.");

    internal IReadOnlyList<Expr> Entries(string field) => this[field] is { } value ? Model.Entries(value) : [];

    internal List<double> Numbers(string field) => [.. Entries(field).Select(Values.Real)];

    internal double? Number(string field) => this[field] is { } value ? Values.Real(value) : null;

    internal bool Flag(string field, bool byDefault) => this[field] is { } value ? Conditions.Holds(value) : byDefault;

    internal (double Low, double High) Range =>
        Numbers("range") is [var low, var high] && low < high
            ? (low, high)
            : throw new MathException("This figure needs 'range: [low, high]', in ascending order.");

    /// <summary>A list of points, or a single one.</summary>
    internal List<PlotPoint> Points(string field) =>
        [
            .. (this[field] is ListExpr { Count: 2, IsMatrix: false } single ? [single] : Entries(field)).Select(point =>
                Model.Entries(point) is [var x, var y]
                    ? new PlotPoint(Values.Real(x), Values.Real(y))
                    : throw new MathException($"'{field}' needs points such as [[1, 2], [3, 4]].")
            ),
        ];

    internal string? Text(string field, int index = 0) => texts.GetValueOrDefault(field)?.ElementAtOrDefault(index);

    /// <summary>Puts the layers in their axes, under the author's own points, labels and caption.</summary>
    internal Figure Finish(Window window, string x, string y, IEnumerable<Layer> layers, string description)
    {
        var marks = Points("points");
        List<Layer> all = [.. layers, .. marks.Count > 0 ? [new MarkerLayer(marks, MarkerShape.Square)] : Array.Empty<Layer>()];
        return new Figure(
            new(Text("xlabel") ?? x, window.Left, window.Right),
            new(Text("ylabel") ?? y, window.Bottom, window.Top),
            all,
            Text("alt") ?? description
        )
        {
            Caption = Text("caption"),
        };
    }

    /// <summary>A value for a description, to three figures and without an exponent.</summary>
    internal static string Brief(double value) =>
        double.IsFinite(value) ? Decimals.From(Math.Round(value, 4), 3).ToDouble().ToString("0.####") : "no value";

    internal static string Latex(Expr expr) => $"${LatexPrinter.Print(expr)}$";
}
