using Tutor.Exams.Rosters;

namespace Tutor.Exams.Tests.Rosters;

public sealed class SafeFileNameTests
{
    [Theory]
    [InlineData("00417")]
    [InlineData("z.sample@example.edu")]
    [InlineData("AB-12_c")]
    public void Of_KeepsAnOrdinaryId(string id) => Assert.Equal(id, SafeFileName.Of(id));

    [Fact]
    public void Of_KeepsAwkwardIdsApartAndInTheirFolder()
    {
        string[] ids =
        [
            "../x",
            "..\\x",
            "/etc/x",
            "..",
            "CON",
            "nul.a",
            "a.",
            "a/b",
            "a:b",
            "a b",
            "é",
            "e\u0301",
            "-rf",
            new('x', 200),
        ];
        var names = Array.ConvertAll(ids, SafeFileName.Of);
        Assert.All(names, name => Assert.Matches("^[A-Za-z0-9_]{1,40}~[0-9a-f]{12}$", name));
        Assert.Equal(ids.Length, names.Distinct(StringComparer.OrdinalIgnoreCase).Count());
    }

    [Fact]
    public void Of_IsAlwaysOnePlainName() =>
        Assert.All(RandomText.From(["a", "Z", "0", ".", "/", "\\", ":", "*", "~", " ", "-", "é", "\0"], 8, 2000), id =>
            Assert.Matches(@"^[A-Za-z0-9_][A-Za-z0-9_.@~-]*(?<!\.)\z", SafeFileName.Of(id))
        );
}
