using Tutor.Dynamics.Figures;
using Tutor.Questions.Files;
using Tutor.Questions.Language;
using Tutor.Questions.Text;

namespace Tutor.Questions.Templates;

internal sealed record FigureTemplate(
    YamlItem Source,
    FigureKind Kind,
    Dictionary<string, Formula> Values,
    Dictionary<string, List<Passage>> Texts
)
{
    public static FigureTemplate Read(YamlItem item, Names names)
    {
        var type = item.Required("type");
        var kind = FigureKind.All.FirstOrDefault(known => known.Name == type.Text)
            ?? throw type.Fault(
                $"unknown figure type '{Excerpt.Of(type.Text)}'. {Spelling.Suggest(type.Text, FigureKind.All.Select(known => known.Name))}"
            );
        item.Allow(["type", .. kind.Fields, .. FigureKind.CommonFields, .. FigureKind.TextFields]);
        var context = new PassageContext(names, [], []);
        return new(
            item,
            kind,
            kind.Fields.Concat(FigureKind.CommonFields)
                .Where(field => item[field] is { Scalar: not "auto" })
                .ToDictionary(field => field, field => names.Read(item[field]!)),
            FigureKind.TextFields.ToDictionary(
                field => field,
                field => (item[field]?.List ?? []).Select(text => Passage.Read(text, context)).ToList()
            )
        );
    }

    public Figure Draw(Scope scope) =>
        Scope.At(Source, () =>
            Kind.Draw(
                new FigureRequest(
                    Values.ToDictionary(field => field.Key, field => scope.Evaluate(field.Value)),
                    Texts.ToDictionary(
                        field => field.Key,
                        IReadOnlyList<string> (field) => field.Value.ConvertAll(text => text.Render(scope))
                    )
                )
            )
        );
}
