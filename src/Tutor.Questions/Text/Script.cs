using Scriban;
using Scriban.Runtime;
using Scriban.Syntax;
using Tutor.Questions.Files;

namespace Tutor.Questions.Text;

/// <summary>Parsed Scriban text that runs with strict names, bounded work and no access to files.</summary>
internal sealed class Script(Scriban.Template template, string file, int firstLine, int loopLimit)
{
    // Scriban's own functions are slow to set up, so each thread keeps one context for all its runs.
    [ThreadStatic]
    private static Stack<TemplateContext>? idle;

    public static Script Parse(string text, string file, int firstLine = 1, int loopLimit = 1_000_000)
    {
        var template = Scriban.Template.Parse(text);
        return template.HasErrors
            ? throw new InputException(
                $"cannot read what is between {{{{ and }}}}. {template.Messages[0].Message}",
                file,
                firstLine + template.Messages[0].Span.Start.Line
            )
            : new Script(template, file, firstLine, loopLimit);
    }

    public string Render(IScriptObject values)
    {
        var context = (idle ??= []).TryPop(out var used) ? used : NewContext();
        (context.LoopLimit, context.LimitToString) = (loopLimit, 100 * loopLimit);
        context.PushGlobal(values);
        context.PushGlobal(new ScriptObject());
        try
        {
            var text = template.Render(context);
            context.Reset();
            idle.Push(context);
            return text.Length < context.LimitToString
                ? text
                : throw new InputException(
                    $"the text is longer than the limit of {context.LimitToString:N0} characters.",
                    file,
                    firstLine
                );
        }
        catch (ScriptRuntimeException error)
        {
            throw error.InnerException as InputException
                ?? new InputException(error.OriginalMessage, file, firstLine + error.Span.Start.Line);
        }
    }

    private static TemplateContext NewContext()
    {
        var context = new TemplateContext
        {
            StrictVariables = true,
            RecursiveLimit = 30,
            AutoIndent = false,
        };

        // The context outlives a run, so no script may change what the next one sees.
        foreach (var library in context.BuiltinObject.Values.OfType<ScriptObject>())
        {
            library.IsReadOnly = true;
        }

        return context;
    }
}
