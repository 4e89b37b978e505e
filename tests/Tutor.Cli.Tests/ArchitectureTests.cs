using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace Tutor.Cli.Tests;

public class ArchitectureTests
{
    [Theory]
    [InlineData("Algebra", "")]
    [InlineData("Dynamics", "Algebra")]
    [InlineData("Marking", "Algebra Dynamics")]
    [InlineData("Questions", "Algebra Dynamics Marking")]
    [InlineData("Exams", "Algebra Dynamics Marking Questions")]
    [InlineData("Rendering", "Algebra Dynamics Marking Questions")]
    [InlineData("Web", "Algebra Dynamics Marking Questions Exams Rendering")]
    public void References_PointOnlyUpward(string project, string allowed)
    {
        var used = Assembly
            .Load($"Tutor.{project}")
            .GetReferencedAssemblies()
            .Select(name => name.Name!)
            .Where(name => name.StartsWith("Tutor", StringComparison.OrdinalIgnoreCase));

        Assert.Empty(used.Except(allowed.Split(' ').Select(name => $"Tutor.{name}")));
    }

    [Theory]
    [InlineData("Algebra")]
    [InlineData("Dynamics")]
    [InlineData("Marking")]
    public void Mathematics_UsesNoFileClockOrChance(string project)
    {
        using var image = new PEReader(File.OpenRead(Assembly.Load($"Tutor.{project}").Location));
        var metadata = image.GetMetadataReader();

        var types = metadata
            .TypeReferences.Select(metadata.GetTypeReference)
            .Select(type => $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}");

        Assert.All(types, name =>
            Assert.DoesNotMatch(@"^System\.(IO\.|Net\.|Console|Random|DateTime|Diagnostics\.Stopwatch)", name)
        );
    }
}
