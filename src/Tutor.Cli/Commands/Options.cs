using System.CommandLine;
using Tutor.Questions.Files;

namespace Tutor.Cli.Commands;

internal static class Options
{
    public static Option<bool> Flag(string name, string description) => new(name) { Description = description };

    public static Option<T> Valued<T>(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description };

    /// <summary>Checks the value of <c>--out</c> before any work is done.</summary>
    public static string Folder(string path) =>
        string.IsNullOrWhiteSpace(path) ? throw new InputException("--out is empty. Name a folder.")
        : File.Exists(path) ? throw new InputException("this is a file. Give --out a folder.", path)
        : path;
}
