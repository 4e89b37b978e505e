using Tutor.Dynamics.Checks;
using Tutor.Dynamics.Figures;
using Tutor.Questions.Files;
using Tutor.Questions.Language;
using Tutor.Questions.Templates;
using Tutor.Questions.Text;
using Tutor.Questions.Variants;

namespace Tutor.Questions.Validation;

/// <summary>Returns what would not print as written in some Markdown.</summary>
public delegate IReadOnlyList<string> TextCheck(string markdown, IReadOnlyDictionary<string, Figure>? figures);

/// <summary>Proves a template fit to use by drawing, solving, writing and marking many variants of it.</summary>
public sealed class Validator
{
    /// <summary>Counting variants only needs their parameters, so it looks at this many times more.</summary>
    private const int ExtraDraws = 5;

    private readonly Template template;
    private readonly Wording wording;
    private readonly TextCheck checkText;

    // One fault a line is enough: the same one usually comes up in many variants.
    private readonly OrderedDictionary<(string?, int?), InputException> faults = [];

    private Validator(Template template, Wording wording, TextCheck checkText) =>
        (this.template, this.wording, this.checkText) = (template, wording, checkText);

    public static TemplateReport Validate(Template template, int variants, Wording wording, TextCheck checkText) =>
        new Validator(template, wording, checkText).Run(variants);

    private TemplateReport Run(int variants)
    {
        var (seen, copied, rejections, draws) = (new HashSet<string>(), new List<double>(), 0, 0);
        IssuedQuestion? neighbour = null;
        for (; draws < variants * (faults.Count > 0 ? 1 : ExtraDraws) && (seen.Count > 0 || draws < 3); draws++)
        {
            Noting(() =>
            {
                var calls = new List<(Call Call, Expr Result)>();
                var variant = Variant.Draw(
                    template,
                    DrawSeed.Practice(template.Id, draws + 1),
                    enforce: true,
                    null,
                    (call, result) => calls.Add((call, result))
                );
                rejections += variant.Rejections;
                seen.Add(string.Join('\n', variant.Parameters.Values));
                if (draws < variants)
                {
                    var issued = Check(variant, calls, $"Seen with --seed {draws + 1} ({variant.Describe()}).");
                    copied.AddRange(neighbour is null ? [] : [CopyScore(issued, neighbour)]);
                    neighbour = issued;
                }
            });
        }

        foreach (var part in template.Parts)
        {
            CheckFollows(part);
        }

        foreach (var example in template.Examples)
        {
            Noting(() => Check(example));
        }

        return new(
            template.Id,
            template.File,
            [.. faults.Values],
            Math.Min(variants, draws),
            draws,
            seen.Count,
            (double)rejections / Math.Max(1, rejections + draws),
            copied.DefaultIfEmpty().Average()
        );
    }

    private void Noting(Action check)
    {
        try
        {
            check();
        }
        catch (InputException fault)
        {
            faults.TryAdd((fault.File, fault.Line), fault);
        }
    }

    private void Note(int? line, string cause) => faults.TryAdd((template.File, line), new(cause, template.File, line));

    private IssuedQuestion Check(Variant variant, List<(Call Call, Expr Result)> calls, string where)
    {
        var issued = variant.Issue();
        Noting(() => CheckText(variant, where));
        var model = issued.Parts.Select(part => (string?)part.Typed).ToList();
        foreach (
            var (index, result) in QuestionMarker
                .Mark(template, issued, model)
                .Index()
                .Where(pair => !template.Parts[pair.Index].IsManual)
        )
        {
            var (part, key) = (template.Parts[index], variant.Key(index));
            var printed =
                key.Answer is Word
                    ? model[index]
                    : key.Type.Latex(Typing.Rounded(key, VariantText.ShownFigures, keepShortExact: true), key);
            foreach (
                var (text, marked) in new[] { (model[index], result), (printed, Marker.Mark(key, printed)) }.Where(pair =>
                    pair.Item2.Verdict != Verdict.Correct
                )
            )
            {
                Note(
                    part.Source.Line,
                    $"the model answer to part '{part.Id}', {text}, is marked {marked.Verdict.Name()}: {marked.Feedback} {where}"
                );
            }

            Noting(() => CheckMistakes(variant, index, issued, where));
        }

        foreach (var (call, result) in calls.DistinctBy(pair => pair.Call).ToList())
        {
            if (CrossCheck.Disagreement(call, result) is { } disagreement)
            {
                Note(null, $"the solver and its cross-check disagree on {TextPrinter.Excerpt(call)}: {disagreement} {where}");
            }
        }

        return issued;
    }

    private void CheckText(Variant variant, string where)
    {
        var (question, solution) = (variant.Question(wording), variant.Solution(wording));
        void Look(int? line, string? markdown, IReadOnlyDictionary<string, Figure>? figures = null)
        {
            foreach (var fault in markdown is null ? [] : checkText(markdown, figures))
            {
                Note(line, $"{fault} {where}");
            }
        }

        Look(template.Statement?.Line, question.Statement, question.Figures);
        foreach (var (index, part) in template.Parts.Index())
        {
            var (asked, solved) = (question.Parts[index], solution.Parts[index]);
            Look(part.Prompt?.Line, asked.Prompt, question.Figures);
            Look(part.Source.Line, string.Join("\n\n", [.. asked.Options, solved.Answer]));
            Look(part.Hint?.Line, variant.Hint(index, wording));
            Look(part.Solution?.Line ?? part.Source.Line, solved.Working, solution.Figures);
            Look(part.Rubric?.Line, solved.Rubric, solution.Figures);
        }
    }

    private void CheckMistakes(Variant variant, int index, IssuedQuestion issued, string where)
    {
        var solved = variant.Part(index);
        foreach (var (number, mistake) in solved.Part.Mistakes.Index())
        {
            if (variant.Explained(() => solved.MistakeAt(number)) is not { } wrong)
            {
                continue;
            }

            var key = solved.Key with { Answer = wrong };
            var typed = Scope.At(mistake.Source, () =>
            {
                key.Type.Check(key);
                return SolvedPart.Typed(key);
            });
            var result = QuestionMarker.Mark(template, issued, [.. issued.Parts.Take(index).Select(part => part.Typed), typed])[
                index
            ];
            if (result.Verdict is not (Verdict.Wrong or Verdict.Partial) || result.Credit == 1)
            {
                Note(
                    mistake.Source.Line,
                    $"this mistake, {typed}, is marked {result.Verdict.Name()}. Rule such variants out with 'require', or give the mistake a 'when'. {where}"
                );
            }
            else if (mistake.Feedback.RenderPlain(() => variant.Scope).Contains('\\'))
            {
                Note(mistake.Feedback.Line, "feedback is plain text, so write it without LaTeX commands.");
            }
        }
    }

    private void CheckFollows(PartTemplate part)
    {
        // An answer in words may use any name inside its text.
        if (part.Answer?.Formula is null || part.Options.Any(option => option.Formula is null))
        {
            return;
        }

        var used = new HashSet<string>();
        void Visit(Formula? formula)
        {
            foreach (var name in formula?.Expr.Symbols().Where(name => used.Add(name.Name)) ?? [])
            {
                Visit(template.Definitions.GetValueOrDefault(name.Name));
            }
        }

        Array.ForEach([part.Answer.Formula, part.System, part.At], Visit);
        foreach (var (source, name) in part.Follows.Where(source => !used.Contains(source.Name)))
        {
            Note(
                part.Source.Required("follows").Line,
                $"part '{part.Id}' cannot follow '{template.Parts[source].Id}': its answer does not depend on {name}. Work it out from {name}, or remove this."
            );
        }
    }

    private void Check(Example example)
    {
        var drawn = template.Parameters.SelectMany(parameter => parameter.Names).Except(example.Parameters.Keys).ToList();
        var variant = Variant.Draw(template, DrawSeed.Practice(template.Id, 1), enforce: false, example.Parameters);
        foreach (var (index, answer) in example.Answers.Where(pair => !template.Parts[pair.Part].IsManual))
        {
            static string Typed(YamlItem item) =>
                item.Items is { } items ? $"[{string.Join(", ", items.Select(Typed))}]" : item.Text;
            var key = variant.Key(index);
            if (Marker.Mark(key, Typed(answer)) is { Verdict: not Verdict.Correct } result)
            {
                Note(
                    answer.Line,
                    $"the example's answer to part '{template.Parts[index].Id}' is marked {result.Verdict.Name()}: {result.Feedback} The template gives {SolvedPart.Typed(key)}."
                        + (drawn.Count > 0 ? $" The example sets no value for {string.Join(", ", drawn)}." : "")
                );
            }
        }
    }

    private double CopyScore(IssuedQuestion own, IssuedQuestion neighbour)
    {
        // Each part is marked alone, which leaves follow-through out.
        var parts = template.Parts.Index().Where(pair => !pair.Item.IsManual).ToList();
        return parts.Sum(pair =>
                pair.Item.Marks
                * Marker.Mark(SolvedPart.Restore(pair.Item, own.Parts[pair.Index]).Key, neighbour.Parts[pair.Index].Typed).Credit
            ) / Math.Max(1e-9, parts.Sum(pair => pair.Item.Marks));
    }
}
