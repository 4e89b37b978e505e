using System.Text;

namespace Tutor.Fuzz;

/// <summary>Makes inputs from a seed: formulas from a grammar, and damaged copies of valid files.</summary>
internal sealed class Mutator(int seed)
{
    private static readonly string[] Leaves =
    [
        "x",
        "y",
        "t",
        "r",
        "N",
        "K",
        "A",
        "C1",
        "e",
        "i",
        "pi",
        "inf",
        "0",
        "1",
        "2",
        "3",
        "0.5",
        "0.333",
        "100",
        "1e300",
        "1e-300",
        "99999999999",
        "-1",
    ];

    private static readonly string[] Shapes =
    [
        "#+#",
        "#-#",
        "#*#",
        "#/#",
        "#^#",
        "(#)",
        "(#)^(#)",
        "(#)/(#)",
        "(#)*(#)",
        "-#",
        "sqrt(#)",
        "exp(#)",
        "ln(#)",
        "sin(#)",
        "cos(#)",
        "tan(#)",
        "abs(#)",
        "atan(#)",
        "tanh(#)",
        "floor(#)",
        "(#)^2",
        "(#)^40",
        "(#)^(1/3)",
    ];

    private static readonly string[] TypedShapes =
    [
        "##",
        "# #",
        "|#|",
        "#, #",
        "(#, #)",
        "[# #; # #]",
        "[[#,#],[#,#]]",
        "# = #",
        "# < #",
        "# < # <= #",
        "# ± #",
        "# or #",
        "sin #",
        "√#",
        "#²",
        "#%",
        @"\frac{#}{#}",
        "e^#",
        "x = #, y = #",
        "(#, #)^T",
        "(#, #]",
    ];

    private static readonly string[] Scraps =
    [
        "\"",
        "'",
        "\\",
        "{",
        "}",
        "[",
        "]",
        "(",
        ")",
        "{{",
        "}}",
        "$",
        "$$",
        ",",
        ";",
        ":",
        ": ",
        "\n",
        "\t",
        "\r",
        "\0",
        "- ",
        "#",
        "&a ",
        "*a",
        "|",
        "=",
        "^",
        "_",
        "null",
        "true",
        "[]",
        "{}",
        "-0",
        "1e999",
        "9999999999999999999999",
        "0",
        "-1",
        "../",
        "é",
        "β",
        "½",
        "\u202e",
        "\ud835\udc65",
        "\ufeff",
        "\uE001",
        @"\ud800",
        @"\begin{",
        @"\sqrt[",
        "{{ end }}",
        "{{ for k in 1..9999 }}",
        "=1+1",
        "<b>",
    ];

    private readonly Random random = new(seed);

    public T Pick<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];

    public bool OneIn(int count) => random.Next(count) == 0;

    public string Formula(int depth, bool typed) =>
        depth == 0 || OneIn(6)
            ? Pick(Leaves)
            : string.Concat(
                Pick(typed && OneIn(2) ? TypedShapes : Shapes)
                    .Select(character => character == '#' ? Formula(depth - 1, typed) : character.ToString())
            );

    public string Damage(string text)
    {
        for (var edits = 1 + random.Next(3); edits > 0; edits--)
        {
            var start = random.Next(text.Length + 1);
            var end = Math.Min(text.Length, start + random.Next(OneIn(4) ? 60 : 4));
            var digit = text.IndexOfAny("0123456789xy".ToCharArray(), start);
            text = random.Next(7) switch
            {
                0 => text.Remove(start, end - start),
                1 => text.Insert(start, string.Concat(Enumerable.Repeat(text[start..end], OneIn(5) ? 300 : 1))),
                2 => text.Insert(random.Next(text.Length + 1), text[start..end]),
                3 or 4 when digit >= 0 => text.Remove(digit, 1)
                    .Insert(digit, OneIn(2) ? Pick(Leaves) : $"({Formula(2, typed: false)})"),
                _ => text.Remove(start, end - start).Insert(start, Pick(Scraps)),
            };
        }

        return text;
    }

    /// <summary>The text in one of the encodings people save in, sometimes with a byte changed or the end cut off.</summary>
    public byte[] Save(string text)
    {
        var encoding = Pick([Encoding.UTF8, Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.Latin1]);
        byte[] bytes = [.. OneIn(2) ? encoding.GetPreamble() : [], .. encoding.GetBytes(text), (byte)'\n'];
        bytes[random.Next(bytes.Length)] ^= OneIn(8) ? (byte)random.Next(256) : (byte)0;
        return OneIn(10) ? bytes[..random.Next(bytes.Length)] : bytes;
    }
}
