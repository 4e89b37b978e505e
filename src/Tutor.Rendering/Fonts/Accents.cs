using System.Text;

namespace Tutor.Rendering.Fonts;

/// <summary>
/// Joins letters to their combining accents. <see cref="string.Normalize()"/> needs ICU, which Tutor runs without.
/// </summary>
internal static class Accents
{
    private static readonly Lazy<Dictionary<(char Letter, char Mark), char>> Compositions = new(() =>
        Resources
            .ReadText("accents.txt")
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Skip(1)
            .Select(line => line.Split(' '))
            .SelectMany(line => line.Skip(1), (line, pair) => ((pair[0], (char)Convert.ToInt32(line[0], 16)), pair[1]))
            .ToDictionary()
    );

    public static string Compose(string text)
    {
        if (!text.AsSpan().ContainsAnyInRange('\u0300', '\u036F'))
        {
            return text;
        }

        var composed = new StringBuilder(text.Length);
        foreach (var character in text)
        {
            if (composed.Length > 0 && Compositions.Value.TryGetValue((composed[^1], character), out var letter))
            {
                composed[^1] = letter;
            }
            else
            {
                composed.Append(character);
            }
        }

        return composed.ToString();
    }
}
