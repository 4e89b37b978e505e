namespace Tutor.Rendering.Documents;

/// <summary>Page furniture that only a layout can ask for, and only a PDF shows.</summary>
/// <param name="Fields">In the order written. Each value is one line of Markdown, unless it is a number or an address.</param>
internal sealed record Directive(DirectiveKind Kind, List<(string Name, string Value)> Fields, List<Block> Body) : Block
{
    public string this[string name] => Fields.Find(field => field.Name == name).Value ?? "";

    public bool Flag(string name) => this[name] is "true" or "yes";

    public double Number(string name, double otherwise) => double.TryParse(this[name], out var number) ? number : otherwise;
}

internal enum DirectiveKind
{
    Title,
    Form,
    Qr,
    Question,
    Part,
    Answer,
    Option,
    Room,
    Panel,
    Aside,
    Keep,
    PageBreak,
    Footer,
}
