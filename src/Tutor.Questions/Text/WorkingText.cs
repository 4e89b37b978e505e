using Scriban.Runtime;

namespace Tutor.Questions.Text;

/// <summary>Words the solver's steps through the files in <c>templates/working</c>.</summary>
internal static class WorkingText
{
    public static string Write(Working working, Wording wording) =>
        string.Join("\n\n", working.Steps.Select(step => Write(step, wording)).Where(text => text.Length > 0));

    private static string Write(Step step, Wording wording)
    {
        var values = new ScriptObject { ["step"] = step.Kind };
        foreach (var (name, value) in step.Values)
        {
            values[name] = value switch
            {
                Expr expr => Splice.Mark(expr),
                Expr[] list => new ScriptArray(list.Select(Splice.Mark)),
                _ => value,
            };
        }

        return Splice.Finish(wording.Render($"working/{step.Topic}.sbn", values));
    }
}
