namespace Tutor.Dynamics.Figures;

/// <summary>A figure's <c>type</c> in a template, the fields it takes, and how it is drawn.</summary>
public sealed record FigureKind(string Name, IReadOnlyList<string> Fields, Func<FigureRequest, Figure> Draw)
{
    /// <summary>Fields of every figure that hold words.</summary>
    public static IReadOnlyList<string> TextFields { get; } = ["caption", "alt", "xlabel", "ylabel", "names"];

    /// <summary>Fields of every figure that hold values.</summary>
    public static IReadOnlyList<string> CommonFields { get; } = ["window", "points"];

    public static IReadOnlyList<FigureKind> All { get; } =
    [
        new("slope-field", ["slope", "variables", "isoclines", "through", "elements", "curves"], SlopeField.Draw),
        new("phase-portrait", ["system", "starts", "nullclines", "equilibria", "curves"], PhasePortrait.Draw),
        new("level-curves", ["function", "system", "variables", "levels", "through", "starts", "curves"], LevelCurves.Draw),
        new("time-series", ["system", "start", "starts", "curves", "data", "range", "levels"], Graphs.TimeSeries),
        new("graph", ["curves", "variable", "data", "range", "levels"], Graphs.Graph),
        new("bars", ["values", "first"], Graphs.Bars),
        new("phase-line", ["system", "range"], PhaseLine.Draw),
        new("cobweb", ["system", "start", "steps", "range"], MapFigures.Cobweb),
        new("bifurcation", ["system", "parameter", "range", "start"], MapFigures.Bifurcation),
        new("trace-determinant", ["matrix", "parameter", "range"], TraceDeterminant.Draw),
    ];
}
