using Microsoft.Extensions.Caching.Memory;
using Tutor.Questions.Templates;
using Tutor.Questions.Text;
using Tutor.Questions.Variants;

namespace Tutor.Web.Working;

/// <summary>Keeps the variants in use, so that a preview does not solve its question again.</summary>
internal sealed class QuestionCache(Wording wording) : IDisposable
{
    private readonly MemoryCache cache = new(new MemoryCacheOptions { SizeLimit = 4000 });

    public LiveQuestion Practice(Template template, long seed) => Kept((template, seed), () =>
        {
            var variant = Variant.Draw(template, DrawSeed.Practice(template.Id, seed));
            return new(new ExamQuestion(template, variant.Issue()), variant, wording);
        });

    public LiveQuestion Issued(ExamQuestion question) => Kept(question, () => new(question, question.Solve(), wording));

    public void Dispose() => cache.Dispose();

    private LiveQuestion Kept(object key, Func<LiveQuestion> solve) => cache.GetOrCreate(key, entry =>
        {
            (entry.Size, entry.SlidingExpiration) = (1, TimeSpan.FromHours(1));
            return solve();
        })!;
}
