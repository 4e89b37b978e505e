namespace Tutor.Questions.Language;

/// <summary>A function of the language, beyond the elementary ones.</summary>
/// <param name="Usage">How it is called. Optional arguments end in a question mark, and "..." allows any number.</param>
internal sealed record Function(string Usage, Func<Arguments, Expr> Apply)
{
    private static readonly Dictionary<string, Function> Table = ListFunctions
        .All.Concat(AlgebraFunctions.All)
        .Concat(SolverFunctions.All)
        .ToDictionary(function => function.Name);

    public static IEnumerable<string> Names => Table.Keys.Append("if").Append("not");

    public string Name => Usage[..Usage.IndexOf('(')];

    /// <summary>Whether its result and steps follow the arguments in being approximate, or in using decimals.</summary>
    public bool Restyles { get; init; }

    public static Function? Find(string name) => Table.GetValueOrDefault(name);

    /// <summary>Why a call cannot be made, or null if it can.</summary>
    public static string? Fault(Call call)
    {
        var usage = call.Name switch
        {
            Parser.Indexing => "item(list, index)",
            "if" => "if(condition, a, b)",
            "not" => "not(condition)",
            _ => Find(call.Name)?.Usage ?? (Elementary.Canonical(call.Name) is null ? null : $"{call.Name}(x)"),
        };
        if (usage is null)
        {
            return $"There is no function '{call.Name}'. For a product write {call.Name}*(…). {Files.Spelling.Suggest(call.Name, Names.Concat(Elementary.Names))}";
        }

        var (most, count) = (usage.AsSpan().Count(',') + 1, call.Children.Length);
        return count >= most - usage.AsSpan().Count('?') && (count <= most || usage.Contains("..."))
            ? null
            : $"Write {usage}, not {count} argument(s).";
    }
}
