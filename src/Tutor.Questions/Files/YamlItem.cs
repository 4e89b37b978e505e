using System.Collections.Immutable;

namespace Tutor.Questions.Files;

/// <summary>A YAML node that knows its place, with scalars kept as typed and keys matched in any letter case.</summary>
public sealed class YamlItem
{
    internal YamlItem(string file, int line) => (File, Line) = (file, line);

    public string File { get; }

    public int Line { get; }

    public string? Scalar { get; internal init; }

    public IReadOnlyList<YamlItem>? Items { get; internal init; }

    public ImmutableArray<(YamlItem Key, YamlItem Value)>? Pairs { get; internal init; }

    /// <summary>Whether the scalar was quoted or a block, and so is certainly text.</summary>
    public bool Quoted { get; internal init; }

    /// <summary>How many nodes this is once its aliases are written out.</summary>
    internal long Size { get; init; } = 1;

    public string Text => Scalar ?? throw Fault("expected text here, not a list or mapping. If it starts with [ or {, quote it.");

    public ImmutableArray<(YamlItem Key, YamlItem Value)> Entries =>
        Pairs ?? (IsEmpty ? [] : throw Fault("expected lines of the form 'name: value' here."));

    /// <summary>The items of a list. A lone value counts as a list of one.</summary>
    public IReadOnlyList<YamlItem> List => Items ?? (IsEmpty ? [] : [this]);

    public double Number =>
        double.TryParse(Scalar, System.Globalization.NumberStyles.Float, null, out var number) && double.IsFinite(number)
            ? number
            : throw Fault($"expected a number, not '{Scalar}'.");

    public int Integer =>
        int.TryParse(Scalar, out var number) ? number : throw Fault($"expected a whole number, not '{Scalar}'.");

    public bool Flag =>
        Scalar?.ToLowerInvariant() switch
        {
            "true" or "yes" or "on" => true,
            "false" or "no" or "off" => false,
            _ => throw Fault($"expected true or false, not '{Scalar}'."),
        };

    private bool IsEmpty => Scalar is "" && !Quoted;

    /// <summary>The value of a key, or null if the key is absent or has no value.</summary>
    public YamlItem? this[string key]
    {
        get
        {
            foreach (var (name, value) in Entries)
            {
                if (key.Equals(name.Scalar, StringComparison.OrdinalIgnoreCase))
                {
                    return value.IsEmpty ? null : value;
                }
            }

            return null;
        }
    }

    public YamlItem Required(string key) => this[key] ?? throw Fault($"'{key}' is missing. Add a line '{key}: …'.");

    /// <summary>Refuses any other key, since a misspelt one would otherwise be ignored in silence.</summary>
    public void Allow(params IReadOnlyCollection<string> keys)
    {
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var (key, _) in Entries)
        {
            if (!keys.Contains(key.Text, StringComparer.OrdinalIgnoreCase))
            {
                throw key.Fault($"unknown key '{key.Text}'. {Spelling.Suggest(key.Text, keys)}");
            }

            if (!seen.Add(key.Text))
            {
                throw key.Fault($"'{key.Text}' is given twice. Remove one.");
            }
        }
    }

    public InputException Fault(string cause) => new(cause, File, Line);
}
