using CsCheck;

namespace Tutor.Testing;

internal static class Seeded
{
    /// <summary>Checks a property on the same values in every run, which CsCheck's own seed does only for the first.</summary>
    public static void Check<T>(Gen<T> generator, int count, Action<T> property)
    {
        var source = new PCG(1, 20261221);
        for (var run = 0; run < count; run++)
        {
            property(generator.Generate(source, null, out _));
        }
    }
}
