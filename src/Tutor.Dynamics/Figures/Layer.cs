namespace Tutor.Dynamics.Figures;

/// <summary>One kind of mark on a figure. Layers that share a legend text get one legend entry.</summary>
public abstract record Layer
{
    public string? Legend { get; init; }
}

/// <summary>Polylines in one style.</summary>
public sealed record CurveLayer(IReadOnlyList<IReadOnlyList<PlotPoint>> Paths, Stroke Stroke) : Layer
{
    /// <summary>Whether each path carries an arrowhead, halfway along its visible length, in the order of its points.</summary>
    public bool Arrows { get; init; }
}

/// <summary>Short strokes of equal length on the page, each centred on its point: line elements, or arrows.</summary>
public sealed record DirectionLayer(IReadOnlyList<Direction> Directions, bool Arrows) : Layer
{
    /// <summary>Whether the strokes are the subject of the figure and not its pale background.</summary>
    public bool Prominent { get; init; }
}

public sealed record MarkerLayer(IReadOnlyList<PlotPoint> Points, MarkerShape Shape) : Layer;

/// <summary>Bars from zero, each centred on its X. The width is in the units of that axis.</summary>
public sealed record BarLayer(IReadOnlyList<PlotPoint> Tops, double Width) : Layer;

/// <summary>A lightly shaded polygon.</summary>
public sealed record RegionLayer(IReadOnlyList<PlotPoint> Outline) : Layer;

/// <summary>Text centred on a point, moved only as far as it takes to stay inside the axes.</summary>
public sealed record LabelLayer(PlotPoint At, string Text) : Layer;

public readonly record struct Direction(PlotPoint At, double Dx, double Dy);

/// <summary>Strokes differ in weight or dashes as well as colour, so a figure reads in black and white.</summary>
public enum Stroke
{
    Solid,
    Dashed,
    DashDotted,
    Dotted,
    Thin,
    Bold,

    /// <summary>A pale hairline for reference levels.</summary>
    Guide,
}

public enum MarkerShape
{
    Filled,
    Open,
    HalfFilled,
    Diamond,
    Cross,
    Square,

    /// <summary>A speck, for clouds of thousands of points.</summary>
    Dot,
}
