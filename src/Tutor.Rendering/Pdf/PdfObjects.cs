using System.Text;

namespace Tutor.Rendering.Pdf;

/// <summary>Writes numbered objects straight to a stream, which need not be seekable, and then the index to them.</summary>
internal sealed class PdfObjects
{
    private readonly Stream output;
    private readonly List<long> offsets = [];
    private long position;

    public PdfObjects(Stream output)
    {
        this.output = output;
        Write("%PDF-1.4\n%\u00E2\u00E3\u00CF\u00D3\n");
    }

    public static string Hex(string text) => Convert.ToHexString(Encoding.BigEndianUnicode.GetBytes(text));

    /// <summary>A number for an object that others must refer to before it is written.</summary>
    public int Reserve()
    {
        offsets.Add(0);
        return offsets.Count;
    }

    public int Add(string dictionary, int? reserved = null)
    {
        var number = Begin(reserved);
        Write($"{dictionary}\nendobj\n");
        return number;
    }

    public int AddStream(byte[] compressed, string entries = "")
    {
        var number = Begin(null);
        Write($"<</Filter/FlateDecode/Length {compressed.Length}{entries}>>\nstream\n");
        Write(compressed);
        Write("\nendstream\nendobj\n");
        return number;
    }

    public void Finish(int catalogue, int information) =>
        Write(
            $"xref\n0 {offsets.Count + 1}\n0000000000 65535 f \n"
                + string.Concat(offsets.Select(offset => $"{offset:D10} 00000 n \n"))
                + $"trailer\n<</Size {offsets.Count + 1}/Root {catalogue} 0 R/Info {information} 0 R>>\nstartxref\n{position}\n%%EOF\n"
        );

    private int Begin(int? reserved)
    {
        var number = reserved ?? Reserve();
        offsets[number - 1] = position;
        Write($"{number} 0 obj\n");
        return number;
    }

    private void Write(string text) => Write(Encoding.Latin1.GetBytes(text));

    private void Write(byte[] bytes)
    {
        output.Write(bytes);
        position += bytes.Length;
    }
}
