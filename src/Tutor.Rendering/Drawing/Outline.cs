using System.Runtime.InteropServices;

namespace Tutor.Rendering.Drawing;

internal enum Step
{
    Move,
    Line,

    /// <summary>One of the two control points before a <see cref="Curve"/>.</summary>
    Control,
    Curve,
    Close,
}

internal readonly record struct Node(Step Step, float X, float Y);

/// <summary>Lines and cubic curves. It is built once, then put in a <see cref="Shape"/> and left alone.</summary>
internal sealed class Outline
{
    private readonly List<Node> nodes = [];

    public ReadOnlySpan<Node> Nodes => CollectionsMarshal.AsSpan(nodes);

    public Outline Move(double x, double y) => Add(Step.Move, x, y);

    public Outline Line(double x, double y) => Add(Step.Line, x, y);

    public Outline Curve(double x1, double y1, double x2, double y2, double x, double y) =>
        Add(Step.Control, x1, y1).Add(Step.Control, x2, y2).Add(Step.Curve, x, y);

    public Outline Quadratic(double x1, double y1, double x, double y) =>
        Curve((nodes[^1].X + (2 * x1)) / 3, (nodes[^1].Y + (2 * y1)) / 3, (x + (2 * x1)) / 3, (y + (2 * y1)) / 3, x, y);

    public Outline Close() => Add(Step.Close, 0, 0);

    public Outline Segment(double x1, double y1, double x2, double y2) => Move(x1, y1).Line(x2, y2);

    public Outline Rectangle(double x, double y, double width, double height) =>
        Move(x, y).Line(x + width, y).Line(x + width, y + height).Line(x, y + height).Close();

    public Outline Circle(double x, double y, double radius) =>
        Move(x, y - radius).HalfTurn(x, y, radius).HalfTurn(x, y, -radius).Close();

    public Outline LeftHalfCircle(double x, double y, double radius) => Move(x, y - radius).HalfTurn(x, y, radius).Close();

    private Outline HalfTurn(double x, double y, double radius)
    {
        var handle = 0.5523 * radius;
        return Curve(x - handle, y - radius, x - radius, y - handle, x - radius, y)
            .Curve(x - radius, y + handle, x - handle, y + radius, x, y + radius);
    }

    private Outline Add(Step step, double x, double y)
    {
        nodes.Add(new Node(step, (float)x, (float)y));
        return this;
    }
}
