namespace Tutor.Dynamics.Figures;

/// <summary>
/// A plot as data, in the model's own coordinates. Layers are clipped to the axes, with regions below and markers and labels above.
/// Labels are text with maths between dollar signs.
/// </summary>
/// <param name="Description">What the figure shows, in plain words, for those who cannot see it.</param>
public sealed record Figure(Axis X, Axis Y, IReadOnlyList<Layer> Layers, string Description)
{
    public string? Caption { get; init; }

    /// <summary>Whether the plot area is square, so that angles and circles are true when the ranges are equal.</summary>
    public bool Square { get; init; }

    /// <summary>The same axes with nothing on them, for a student to sketch on.</summary>
    public Figure Blank() => new(X, Y, [], "Blank axes for a sketch.") { Square = Square };
}

public sealed record Axis(string Label, double Min, double Max)
{
    /// <summary>Whether ticks fall only on whole numbers, as for generations or age classes.</summary>
    public bool WholeTicks { get; init; }

    /// <summary>False for an axis that has no scale, such as the height of a phase line.</summary>
    public bool Visible { get; init; } = true;
}

public readonly record struct PlotPoint(double X, double Y);
