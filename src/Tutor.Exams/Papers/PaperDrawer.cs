using Tutor.Exams.Rosters;
using Tutor.Questions.Files;
using Tutor.Questions.Templates;
using Tutor.Questions.Variants;

namespace Tutor.Exams.Papers;

/// <summary>Draws papers. Each depends only on the secret, the exam's id, the student's id and the question.</summary>
internal sealed class PaperDrawer(string secret, Exam exam, IReadOnlyDictionary<string, Template> templates)
{
    /// <summary>Finds every template that the exam names, and checks that a pool gives each student the same marks.</summary>
    public static Dictionary<string, Template> Gather(Exam exam, Bank bank)
    {
        var templates = new Dictionary<string, Template>();
        foreach (var entry in exam.Entries)
        {
            foreach (var id in entry.From)
            {
                try
                {
                    var template = bank.Get(id);
                    templates[id] =
                        template.Id == id ? template : throw new InputException($"name '{id}' by its id, '{template.Id}'.");
                }
                catch (InputException error) when (error.File is null)
                {
                    throw entry.Place.Fault(error.Cause);
                }
            }

            if (
                entry.Marks is null
                && entry.Pick < entry.From.Count
                && entry.From.DistinctBy(id => templates[id].Marks).Count() > 1
            )
            {
                var worth = string.Join(", ", entry.From.Select(id => $"{id} {templates[id].Marks}"));
                throw entry.Place.Fault(
                    $"the questions in this pool carry different marks ({worth}). Add 'marks: 10', say, to scale them alike."
                );
            }
        }

        return templates;
    }

    public IssuedPaper Draw(Student student)
    {
        var questions = new List<ExamQuestion>();
        var uses = new Dictionary<string, int>();

        // A draw is named after its template and not its place, so that adding or moving a question changes no other.
        DrawSeed Seed(string name)
        {
            var use = uses[name] = uses.GetValueOrDefault(name) + 1;
            return new DrawSeed(secret, exam.Id, student.Id, use == 1 ? name : $"{name}#{use}");
        }

        foreach (var entry in exam.Entries)
        {
            var pool = entry.From.ToList();
            var seed = Seed($"pool:{string.Join(',', pool)}");
            while (pool.Count > entry.Pick)
            {
                pool.RemoveAt(seed.Pick($"drop {pool.Count}", pool.Count));
            }

            questions.AddRange(
                pool.Select(id => new ExamQuestion(templates[id], Variant.Draw(templates[id], Seed(id)).Issue(), entry.Marks))
            );
        }

        return IssuedPaper.Of(student, questions);
    }
}
