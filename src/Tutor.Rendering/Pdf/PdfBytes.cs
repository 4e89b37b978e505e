using System.IO.Compression;

namespace Tutor.Rendering.Pdf;

/// <summary>A growing buffer of PDF operators. Numbers are written by hand, as a page has tens of thousands.</summary>
internal sealed class PdfBytes
{
    private byte[] bytes = new byte[32 * 1024];
    private int length;

    public static byte[] Compress(ReadOnlySpan<byte> data, int level)
    {
        using var output = new MemoryStream(data.Length / 2);
        using (var deflater = new ZLibStream(output, new ZLibCompressionOptions { CompressionLevel = level }, leaveOpen: true))
        {
            deflater.Write(data);
        }

        return output.ToArray();
    }

    /// <summary>Returns the contents, compressed for speed rather than size, and empties the buffer.</summary>
    public byte[] Drain()
    {
        var compressed = Compress(bytes.AsSpan(0, length), level: 1);
        length = 0;
        return compressed;
    }

    public PdfBytes Write(ReadOnlySpan<byte> text)
    {
        Reserve(text.Length);
        text.CopyTo(bytes.AsSpan(length));
        length += text.Length;
        return this;
    }

    /// <summary>Writes a number to two decimal places, and a space.</summary>
    public PdfBytes Number(double value) => Hundredths(ToHundredths(value));

    public static int ToHundredths(double value) => (int)Math.Round(Math.Clamp(value, -30_000, 30_000) * 100);

    public PdfBytes Hundredths(int value)
    {
        Reserve(16);
        if (value < 0)
        {
            bytes[length++] = (byte)'-';
        }

        var (whole, fraction) = Math.DivRem((uint)Math.Abs(value), 100);
        length +=
            whole < 10 ? 1
            : whole < 100 ? 2
            : whole < 1000 ? 3
            : whole < 10_000 ? 4
            : 5;
        var at = length;
        do
        {
            bytes[--at] = (byte)('0' + (whole % 10));
        } while ((whole /= 10) > 0);

        if (fraction > 0)
        {
            bytes[length] = (byte)'.';
            bytes[length + 1] = (byte)('0' + (fraction / 10));
            bytes[length + 2] = (byte)('0' + (fraction % 10));
            length += fraction % 10 == 0 ? 2 : 3;
        }

        bytes[length++] = (byte)' ';
        return this;
    }

    /// <summary>Writes a glyph's two bytes inside a literal string.</summary>
    public void Glyph(ushort id)
    {
        Reserve(4);
        Escaped((byte)(id >> 8));
        Escaped((byte)id);
    }

    private void Escaped(byte value)
    {
        if (value is (byte)'(' or (byte)')' or (byte)'\\' or (byte)'\r')
        {
            bytes[length++] = (byte)'\\';
        }

        bytes[length++] = value == '\r' ? (byte)'r' : value;
    }

    private void Reserve(int count)
    {
        if (length + count > bytes.Length)
        {
            Array.Resize(ref bytes, 2 * (length + count));
        }
    }
}
