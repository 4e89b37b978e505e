using System.Collections.Concurrent;
using Scriban.Runtime;
using Tutor.Questions.Files;

namespace Tutor.Questions.Text;

/// <summary>
/// The Scriban files under <c>templates/</c>: layouts and the wording of solver steps. A file in the
/// user's folder takes the place of the built-in one with the same relative path.
/// </summary>
public sealed class Wording
{
    private readonly ConcurrentDictionary<string, Script> scripts = new();
    private readonly string? folder;

    public Wording(string? folder)
    {
        if (folder is not null && !Directory.Exists(folder))
        {
            throw new InputException("there is no such folder. Give --templates a folder laid out like templates/.", folder);
        }

        this.folder = folder;
    }

    public static Wording BuiltIn { get; } = new(null);

    /// <param name="path">Relative to <c>templates/</c>, such as <c>layouts/sheet.sbn</c>.</param>
    public string Render(string path, IScriptObject values) => scripts.GetOrAdd(path, Load).Render(values);

    private Script Load(string path)
    {
        var own = folder is null ? null : Path.Combine(folder, path);
        return File.Exists(own)
            ? Script.Parse(TextFile.Read(own), own)
            : Script.Parse(BuiltInFiles.Read($"templates/{path}"), $"templates/{path}");
    }
}
