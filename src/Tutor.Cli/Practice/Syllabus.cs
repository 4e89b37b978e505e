using Tutor.Questions.Files;
using Tutor.Questions.Templates;
using Tutor.Questions.Variants;

namespace Tutor.Cli.Practice;

/// <summary>The bank by topic. A broken template is passed over with a warning.</summary>
internal sealed class Syllabus(Bank bank, Action<string> warn)
{
    public IReadOnlyList<IGrouping<string, Template>> Topics =>
        field ??= [
            .. bank
                .Ids.SelectMany(Readable)
                .GroupBy(template => template.Topic)
                .OrderBy(topic => topic.Key, StringComparer.Ordinal),
        ];

    /// <returns>The question with this id or else the topic's questions, or null for the name of a file.</returns>
    public List<Template>? Find(string name) =>
        bank.Contains(name) ? [bank.Get(name)]
        : Path.HasExtension(name) ? null
        : Topics.FirstOrDefault(topic => Plain(topic.Key) == Plain(name))?.ToList()
            ?? throw new InputException(
                $"there is no question or topic '{Excerpt.Of(name)}'. "
                    + $"{Spelling.Suggest(name, Topics.Select(topic => topic.Key).Concat(bank.Ids))} 'tutor list' shows them all."
            );

    public List<Template> OneOfEachTopic(long seed) =>
        [.. Topics.Select(topic => topic.ElementAt(DrawSeed.Practice(topic.Key, seed).Pick("question", topic.Count())))];

    private static string Plain(string topic) => topic.ToLowerInvariant().Replace(' ', '-');

    private Template[] Readable(string id)
    {
        try
        {
            return [bank.Get(id)];
        }
        catch (InputException fault)
        {
            warn(fault.Message);
            return [];
        }
    }
}
