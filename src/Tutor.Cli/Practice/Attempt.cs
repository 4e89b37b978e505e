using Tutor.Exams.Grading;
using Tutor.Exams.Papers;
using Tutor.Exams.Submissions;
using Tutor.Marking;
using Tutor.Questions.Text;
using Tutor.Questions.Variants;
using Tutor.Rendering;

namespace Tutor.Cli.Practice;

/// <summary>One variant, answered part by part. A skipped answer stands, so later parts can follow from it.</summary>
internal sealed class Attempt
{
    private const string Commands = "Type an answer, or: hint, solution, skip, new, help, quit.";
    private const string Indent = "    ";
    private const int Red = 31,
        Green = 32,
        Yellow = 33;

    private readonly Dialogue dialogue;
    private readonly Variant variant;
    private readonly Wording wording;
    private readonly ExamQuestion question;
    private readonly QuestionText text;
    private readonly QuestionScreen screen;
    private readonly Answer?[] answers;
    private bool wantsNew;

    public Attempt(Dialogue dialogue, Variant variant, Wording wording)
    {
        (this.dialogue, this.variant, this.wording) = (dialogue, variant, wording);
        (question, text) = (new(variant.Template, variant.Issue()), variant.Question(wording));
        (screen, answers) = (new(text, dialogue.Width), new Answer?[text.Parts.Count]);
    }

    private bool HasLeft => wantsNew || dialogue.HasEnded;

    /// <returns>Whether the student broke off to ask for another variant.</returns>
    public bool Run(long seed)
    {
        dialogue.Say($"{screen.Opening}\n\nThis is variant {seed} of {variant.Template.Id}.\n{Commands}");
        for (var part = 0; part < answers.Length && !HasLeft; part++)
        {
            dialogue.Say($"\n{screen.Part(part)}");
            if (variant.Template.Parts[part].IsManual)
            {
                dialogue.Say($"{Indent}Do this part on paper, then press Enter to compare it with the solution.");
            }

            while (dialogue.Ask(Prompt(part)) is { } reply && !Finishes(part, reply)) { }
        }

        var marked = question.Mark(0, answers).Where(result => result.Type != "manual").ToList();
        var rest = marked.Count < answers.Length ? ", leaving out what is done on paper" : "";
        var score = SelfCheckWords.Score(marked.Sum(part => part.Score), marked.Sum(part => part.Max));
        dialogue.Say(Array.Exists(answers, answer => answer is not null) ? $"\nYou scored {score}{rest}.\n" : "");
        return wantsNew;
    }

    private string Prompt(int part) =>
        $"{Indent}> " + (text.Parts[part].Label is { } label ? TerminalRenderer.Formula(label) + " " : "");

    /// <returns>Whether the part is over.</returns>
    private bool Finishes(int part, string reply)
    {
        switch (reply.ToLowerInvariant())
        {
            case "new":
                return wantsNew = true;
            case "skip" or "next":
                return true;
            case "hint":
                dialogue.Say(screen.Indented(variant.Hint(part, wording) ?? "This part has no hint."));
                return false;
            case var word when word == "solution" || (variant.Template.Parts[part].IsManual && word is not ("help" or "?")):
                dialogue.Say(screen.Solution(variant.Solution(wording), part));
                return true;
            case "" or "help" or "?":
                Explain($"{variant.Template.Parts[part].Advice} {Commands}");
                return false;
            default:
                return Mark(part, reply);
        }
    }

    private bool Mark(int part, string typed)
    {
        if (Marker.Read(variant.Key(part), typed) is { Verdict: Verdict.Unreadable } unread)
        {
            if (unread.Position is > 0 and var at && typed.Length < dialogue.Width - Indent.Length && !typed.Any(char.IsControl))
            {
                dialogue.Say($"{Indent}{typed}\n{Indent}{new string(' ', at)}^");
            }

            Explain(unread.Feedback);
            return false;
        }

        var first = answers[part] is null;
        answers[part] = new(PartLabel.Of(0, part), typed);
        var result = question.Mark(0, answers)[part];
        var done = result.Verdict is Verdict.Correct or Verdict.FollowThrough;
        var heading = dialogue.Coloured(
            SelfCheckWords.Heading(result),
            done ? Green
                : result.Verdict == Verdict.Wrong ? Red
                : Yellow
        );
        Explain($"Read as: {result.ReadAs}");
        dialogue.Say($"{Indent}{heading}{(result.IsPending ? "" : $": {SelfCheckWords.Score(result.Score, result.Max)}")}.");
        Explain($"{SelfCheckWords.Feedback(result)}{(first && !done ? " Try again, or type hint, solution or skip." : "")}");
        return done;
    }

    private void Explain(string plain)
    {
        if (!string.IsNullOrWhiteSpace(plain))
        {
            dialogue.Say(screen.Indented(MarkdownText.Escape(plain.Trim())));
        }
    }
}
