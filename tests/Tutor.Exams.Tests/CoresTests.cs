namespace Tutor.Exams.Tests;

public sealed class CoresTests
{
    [Fact]
    public void Map_KeepsTheOrder() =>
        Assert.Equal(Enumerable.Range(1, 20_000), Cores.Map(Enumerable.Range(0, 20_000), number => number + 1));

    [Fact]
    public void Map_ThrowsTheEarliestError()
    {
        static int Work(int number) => number < 500 ? number : throw new FormatException($"{number}");
        Assert.Equal("500", Assert.Throws<FormatException>(() => Cores.Map(Enumerable.Range(0, 1000), Work)).Message);
    }
}
