using System.Text.RegularExpressions;
using Tutor.Questions.Files;

namespace Tutor.Questions.Templates;

/// <summary>The built-in templates and the user's own. Each is parsed when it is first asked for.</summary>
public sealed partial class Bank
{
    private readonly Dictionary<string, Lazy<Template>> templates = [];
    private readonly HashSet<string> own = [];

    private Bank() { }

    public IEnumerable<string> Ids => templates.Keys.Order(StringComparer.Ordinal);

    /// <summary>Every template, by topic and then id.</summary>
    public IEnumerable<Template> All => Ids.Select(Get).OrderBy(template => template.Topic, StringComparer.Ordinal);

    /// <param name="folders">Each adds to and overrides what came before it.</param>
    public static Bank Open(IEnumerable<string> folders, LegacyText? legacy = null)
    {
        var bank = new Bank();
        foreach (var path in BuiltInFiles.Under("question-bank"))
        {
            bank.templates[Path.GetFileNameWithoutExtension(path)] = new(() => Template.Parse(BuiltInFiles.Read(path), path));
        }

        foreach (var folder in folders)
        {
            var seen = new Dictionary<string, string>();
            foreach (var file in FilesIn(folder))
            {
                var id = IdOf(file);
                bank.own.Add(id);
                bank.templates[id] = seen.TryAdd(id, file)
                    ? new(() => Load(file, legacy))
                    : new(() => throw new InputException($"the id '{id}' is also used by {seen[id]}. Change one of them.", file));
            }
        }

        return bank;
    }

    public static Template Load(string file, LegacyText? legacy = null) =>
        Template.Parse(TextFile.Read(file, Template.MaxBytes, legacy), file);

    /// <summary>The template files at a path. Exams and hidden files in a folder are passed over.</summary>
    public static IReadOnlyList<string> FilesIn(string path) =>
        File.Exists(path) ? [path]
        : !Directory.Exists(path)
            ? throw new InputException("there is no such file or folder. Give one that holds .yaml templates.", path)
        :
        [
            .. Directory
                .EnumerateFiles(path, "*", new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 8 })
                .Where(file => Path.GetExtension(file).ToLowerInvariant() is ".yaml" or ".yml" && !ExamLine().IsMatch(Peek(file)))
                .Order(StringComparer.Ordinal),
        ];

    public bool Contains(string id) => templates.ContainsKey(id);

    /// <summary>Whether the template comes from one of the user's folders.</summary>
    public bool IsOwn(string id) => own.Contains(id);

    /// <exception cref="InputException">There is no such template, or it has a fault.</exception>
    public Template Get(string id) =>
        templates.TryGetValue(id, out var template)
            ? template.Value
            : throw new InputException(
                $"there is no template '{Excerpt.Of(id)}'. {Spelling.Suggest(id, Ids)} 'tutor list' shows the bank, and --bank DIR adds your own."
            );

    // The id is found without parsing, so that one broken file stops only those who ask for it.
    private static string IdOf(string file) =>
        IdLine().Match(Peek(file)) is { Success: true } line ? line.Groups[1].Value : Path.GetFileNameWithoutExtension(file);

    private static string Peek(string file)
    {
        try
        {
            return TextFile.Read(file, Template.MaxBytes, new LegacyText(_ => { }, "windows-1252"));
        }
        catch (InputException)
        {
            return "";
        }
    }

    [GeneratedRegex("""(?:^|^\{|^ {1,4}(?="))["']?id["']? *: *["']?([\w-]+)""", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex IdLine();

    [GeneratedRegex("^questions *:", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex ExamLine();
}
