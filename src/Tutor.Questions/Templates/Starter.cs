using Tutor.Questions.Files;

namespace Tutor.Questions.Templates;

public static class Starter
{
    /// <summary>A small, commented template to begin from.</summary>
    public static string Text(string id) =>
        TemplateReader.IsIdentifier(id)
            ? BuiltInFiles.Read("templates/starter.yaml").Replace("id: starter", $"id: {id}")
            : throw new InputException($"'{Excerpt.Of(id)}' cannot be an id. Use letters, digits, - and _, as in yeast-growth.");
}
