namespace Tutor.Rendering.Drawing;

/// <summary>Ways to put boxes together.</summary>
internal static class Boxes
{
    /// <summary>Boxes from left to right on one baseline.</summary>
    public static Box Beside(double gap, params IEnumerable<Box> boxes)
    {
        var (marks, x, height, depth) = (new List<Mark>(), 0.0, 0.0, 0.0);
        foreach (var box in boxes.Where(box => box.Marks.Count > 0))
        {
            marks.Add(box.At(x, 0));
            (x, height, depth) = (x + box.Width + gap, Math.Max(height, box.Height), Math.Max(depth, box.Depth));
        }

        return new Box(Math.Max(x - gap, 0), height, depth, marks);
    }

    /// <summary>Boxes from top to bottom, hanging from the origin.</summary>
    public static Box Stack(params IEnumerable<Box> boxes)
    {
        var (marks, width, y) = (new List<Mark>(), 0.0, 0.0);
        foreach (var box in boxes)
        {
            marks.Add(box.At(0, y + box.Height));
            (width, y) = (Math.Max(width, box.Width), y + box.Extent);
        }

        return new Box(width, 0, y, marks);
    }

    public static Box Gap(double height) => new(0, 0, height, []);

    public static Box Indented(Box box, double indent) => new(indent + box.Width, box.Height, box.Depth, [box.At(indent, 0)]);

    public static Box Centred(Box box, double width) => Indented(box, (width - box.Width) / 2) with { Width = width };

    /// <summary>The box with its middle, not its baseline, on the origin.</summary>
    public static Box Middled(Box box) =>
        new(box.Width, box.Extent / 2, box.Extent / 2, [box.At(0, box.Height - (box.Extent / 2))]);

    public static Box Rule(double width, double thickness, Ink ink) =>
        new(width, 0, thickness, [new Shape(new Outline().Rectangle(0, 0, width, thickness), ink)]);
}
