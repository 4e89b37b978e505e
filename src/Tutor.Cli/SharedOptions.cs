using System.CommandLine;
using Tutor.Questions.Files;
using Tutor.Questions.Templates;
using Tutor.Questions.Text;

namespace Tutor.Cli;

/// <summary>The options that every command takes.</summary>
internal sealed class SharedOptions(Terminal terminal)
{
    private readonly Option<string[]> bank = new("--bank")
    {
        Description = "A folder of templates that add to and override the built-in bank.",
        HelpName = "DIR",
        Recursive = true,
    };
    private readonly Option<string?> templates = new("--templates")
    {
        Description = "A folder of layouts and wording that override the built-in ones.",
        HelpName = "DIR",
        Recursive = true,
    };
    private readonly Option<string?> encoding = new("--encoding")
    {
        Description = "The code page of files that are not Unicode, such as windows-1250.",
        HelpName = "NAME",
        Recursive = true,
    };

    public void AddTo(RootCommand root)
    {
        root.Add(bank);
        root.Add(templates);
        root.Add(encoding);
    }

    public IReadOnlyList<string> BankFolders(ParseResult parsed) => parsed.GetValue(bank) ?? [];

    public Bank Bank(ParseResult parsed) => Questions.Templates.Bank.Open(BankFolders(parsed), Legacy(parsed));

    public Wording Wording(ParseResult parsed) =>
        parsed.GetValue(templates) is { } folder ? new(folder) : Questions.Text.Wording.BuiltIn;

    public LegacyText Legacy(ParseResult parsed) => new(terminal.Warn, parsed.GetValue(encoding));

    /// <summary>A template named by its id or by its file.</summary>
    public Template Template(ParseResult parsed, string name) =>
        Path.GetExtension(name).ToLowerInvariant() is ".yaml" or ".yml"
            ? Questions.Templates.Bank.Load(name, Legacy(parsed))
            : Bank(parsed).Get(name);
}
