namespace Tutor.Rendering.Drawing;

/// <summary>A colour. Greys are a strength of the text colour, so that on a web page they follow its theme.</summary>
internal sealed record Ink(int Rgb, double? TextStrength = null)
{
    public static Ink Text { get; } = Grey(1);

    public static Ink Paper { get; } = Grey(0);

    public static Ink Dark { get; } = Grey(0.68);

    public static Ink Muted { get; } = Grey(0.42);

    public static Ink Tint { get; } = Grey(0.055);

    public static Ink Blue { get; } = new(0x2166AC);

    public static Ink LightBlue { get; } = new(0x9DC0E0);

    public static Ink Red { get; } = new(0xC8452D);

    public static Ink Green { get; } = new(0x238551);

    public static Ink Purple { get; } = new(0x8250A8);

    public static Ink Grey(double strength) => new(0x010101 * (int)Math.Round(255 * (1 - strength)), strength);
}

/// <summary>Lines have round ends, so a dash of length zero is a dot.</summary>
internal sealed record Pen(Ink Ink, double Width, params double[] Dashes)
{
    public Pen Scaled(double scale) =>
        scale == 1 ? this : new(Ink, Width * scale, Array.ConvertAll(Dashes, dash => dash * scale));
}
