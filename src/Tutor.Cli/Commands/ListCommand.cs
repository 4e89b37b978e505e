using System.CommandLine;
using System.Text.Json;
using Tutor.Questions.Files;
using Tutor.Questions.Templates;
using Tutor.Rendering;

namespace Tutor.Cli.Commands;

internal static class ListCommand
{
    public static Command Create(Terminal terminal, SharedOptions shared)
    {
        var json = new Option<bool>("--json") { Description = "Write an array of {id, title, topic, tags, marks}." };
        var command = new Command("list", "List the templates in the bank.") { json };
        command.SetAction(parsed =>
        {
            var (bank, templates) = (shared.Bank(parsed), new List<Template>());
            foreach (var id in bank.Ids)
            {
                try
                {
                    templates.Add(bank.Get(id));
                }
                catch (InputException fault)
                {
                    terminal.Fail(fault.Message);
                }
            }

            templates = [.. templates.OrderBy(template => template.Topic, StringComparer.Ordinal)];
            terminal.Output.WriteLine(parsed.GetValue(json) ? Json(templates) : Text(templates));
            return templates.Count == bank.Ids.Count() ? ExitCode.Done : ExitCode.BadInput;
        });
        return command;
    }

    private static string Text(List<Template> templates)
    {
        var width = templates.Select(template => template.Id.Length).DefaultIfEmpty().Max();
        return string.Join(
            "\n\n",
            templates
                .GroupBy(template => template.Topic)
                .Select(topic =>
                    Excerpt.Of(topic.Key)
                    + string.Concat(
                        topic.Select(template =>
                            $"\n  {template.Id.PadRight(width)}  {template.Marks,2} marks  {TerminalRenderer.Line(template.Title)}"
                        )
                    )
                )
        );
    }

    private static string Json(List<Template> templates) =>
        JsonText.Write(json => json.WriteObjects(null, templates, template => WriteSummary(json, template)), indented: true);

    private static void WriteSummary(Utf8JsonWriter json, Template template)
    {
        json.WriteString("id", template.Id);
        json.WriteString("title", template.Title);
        json.WriteString("topic", template.Topic);
        json.WriteStrings("tags", template.Tags);
        json.WriteNumber("marks", template.Marks);
    }
}
