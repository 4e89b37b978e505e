namespace Tutor.Cli.Practice;

/// <summary>Lines said to a student, and their replies.</summary>
internal sealed class Dialogue(Terminal terminal)
{
    public int Width => terminal.Width;

    /// <summary>Whether the student has typed <c>quit</c>, or the input has ended.</summary>
    public bool HasEnded { get; private set; }

    public void Say(string text = "") => terminal.Output.WriteLine(text);

    /// <param name="colour">An ANSI colour, used only on a screen.</param>
    public string Coloured(string text, int colour) =>
        terminal.HasScreen && Environment.GetEnvironmentVariable("NO_COLOR") is null or "" && !OperatingSystem.IsWindows()
            ? $"\e[1;{colour}m{text}\e[0m"
            : text;

    /// <returns>The reply without spaces round it, or null once the dialogue has ended.</returns>
    public string? Ask(string prompt)
    {
        terminal.Output.Write(prompt);
        terminal.Output.Flush();
        var reply = terminal.Input.ReadLine()?.Trim();
        if (reply is null || !terminal.HasScreen)
        {
            Say();
        }

        HasEnded = reply?.ToLowerInvariant() is null or "quit" or "exit";
        return HasEnded ? null : reply;
    }

    /// <summary>Offers a numbered list, which may be answered by number or by name.</summary>
    /// <returns>The place of the item chosen, or null once the dialogue has ended.</returns>
    public int? Choose(string what, IReadOnlyList<(string Name, string Detail)> items)
    {
        var width = items.Max(item => item.Name.Length);
        Say(string.Concat(items.Select((item, place) => $"{place + 1,3}. {item.Name.PadRight(width)}  {item.Detail}\n")));
        while (Ask($"Which {what}? ") is { } reply)
        {
            var place = int.TryParse(reply, out var number)
                ? number - 1
                : items.ToList().FindIndex(item => item.Name.Equals(reply, StringComparison.OrdinalIgnoreCase));
            if (place >= 0 && place < items.Count)
            {
                Say();
                return place;
            }

            Say($"Type a number from 1 to {items.Count}, or quit.");
        }

        return null;
    }
}
