using System.Text;

namespace Tutor.Questions.Text;

public static class MarkdownText
{
    /// <summary>Markdown that shows exactly this text on one line: no markup, maths or directive survives.</summary>
    public static string Escape(string text)
    {
        var escaped = new StringBuilder(text.Length + 8);
        foreach (var character in text)
        {
            if (character is > ' ' and <= '~' && !char.IsAsciiLetterOrDigit(character))
            {
                escaped.Append('\\');
            }

            escaped.Append(char.IsControl(character) ? ' ' : character);
        }

        return escaped.ToString().Trim();
    }

    public static string Figure(string name) => $"\n\n![](figure:{name})\n\n";
}
