using Scriban;
using Scriban.Runtime;
using Scriban.Syntax;
using Tutor.Questions.Files;

namespace Tutor.Questions.Text;

/// <summary>Parsed Scriban text that runs with strict names, bounded work and no access to files.</summary>
internal sealed class Script
{
    private readonly Scriban.Template template;
    private readonly string file;
    private readonly int firstLine;

    private Script(Scriban.Template template, string file, int firstLine) =>
        (this.template, this.file, this.firstLine) = (template, file, firstLine);

    public static Script Parse(string text, string file, int firstLine = 1)
    {
        var template = Scriban.Template.Parse(text);
        return template.HasErrors
            ? throw new InputException(template.Messages[0].Message, file, firstLine + template.Messages[0].Span.Start.Line)
            : new Script(template, file, firstLine);
    }

    public string Render(IScriptObject values)
    {
        var context = new TemplateContext { StrictVariables = true, LoopLimit = 1_000_000, RecursiveLimit = 30 };
        context.PushGlobal(values);
        context.PushGlobal(new ScriptObject());
        try
        {
            return template.Render(context);
        }
        catch (ScriptRuntimeException error)
        {
            throw new InputException(error.OriginalMessage, file, firstLine + error.Span.Start.Line);
        }
    }
}
