using System.Text;
using Tutor.Exams.Rosters;
using Tutor.Exams.Tests.Tables;
using Tutor.Questions.Files;

namespace Tutor.Exams.Tests.Rosters;

public sealed class RosterTests : IDisposable
{
    private static readonly (string, string)[] Both = [("00417", "Zoë Sample"), ("00418", "Sample Two")];

    private readonly ScratchFolder folder = new();
    private readonly List<string> warnings = [];

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("id,name\n00417,Zoë Sample\n00418,Sample Two")]
    [InlineData("\uFEFFStudent ID;Full name\r\n00417;Zoë Sample\r\n;\r\n\r\n00418;Sample Two\r\n")]
    [InlineData("Name\tStudent_Number\nZoë Sample\t00417\nSample Two\t00418\n")]
    [InlineData("sep=|\nid|name\n00417|Zoë Sample\n00418|Sample Two")]
    [InlineData("Class list, spring, 2027\nEmail;office\n\nID;Surname;Forename\n00417;Sample;Zoë\n00418;Two;Sample")]
    [InlineData("id, name\n \"00417\", \"Zoë Sample\"\n 00418 , Sample Two,")]
    [InlineData("student,name\n=\"00417\",Zoë Sample\nstudent,name\n'00418,Sample Two")]
    [InlineData("ＩＤ,name\n００４１７,Zoë Sample\n00418\u200B,Sample Two")]
    [InlineData("Matrikelnummer;Name;Vorname\n00417;Sample;Zoë\n00418;Two;Sample")]
    public void Read_GivesTheSameClassHoweverItWasSaved(string text)
    {
        Assert.Equal(Both, Read(text).Select(student => (student.Id, student.Name)));
        Assert.Empty(warnings);
    }

    [Theory]
    [InlineData("id,name\n00417,Zoë Sample\n00418,Sample Two\nTotal,2", "'Total' is not a student")]
    [InlineData("id,name\n00417,Zoë Sample\n00418,Sample Two\n00417,Zoë Sample", ":4: '00417' is also on line 2")]
    [InlineData("00417,Zoë Sample\n00418,Sample Two", "no row of headings")]
    public void Read_SaysWhatItAssumed(string text, string warning)
    {
        Assert.Equal(Both, Read(text).Select(student => (student.Id, student.Name)));
        Assert.Contains(warning, Assert.Single(warnings));
    }

    [Theory]
    [InlineData("id,name\nab1,One\nAB1,Two", ":3: the id 'AB1' is a duplicate of 'ab1' on line 2")]
    [InlineData("id,name\n1,One\n\n,Two", ":4: 'Two' has no id")]
    [InlineData("id,name\n1.23457E+11,One", ":2: a spreadsheet has turned this id")]
    [InlineData("id,name\n1,\"One\n2,Two\n3,Three", ":2: a cell opens a double quote")]
    [InlineData("who,group\nOne,A", "no column of student ids is among: who, group")]
    [InlineData("name,id\nSample, One,1\nTwo,2", ":2: the row has more cells than there are headings")]
    [InlineData("id,name\n", "no students")]
    [InlineData("", "empty")]
    public void Read_NamesWhatItRefuses(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Read(text)).Message);

    [Fact]
    public void Read_KeepsCommasInNamesUnderSemicolons() =>
        Assert.Equal("Sample, Zoë, Jr", Read("id;name\n1;Sample, Zoë, Jr\n2;Two, Sample, Sr")[0].Name);

    [Fact]
    public void Read_TakesCanvasStudentsAndNotItsOtherRows()
    {
        var student = Assert.Single(
            Read(
                """
                Student,ID,SIS User ID,SIS Login ID,Section,Quiz (12)
                ,,,,,Manual Posting
                    Points Possible,,,,,10
                "Sample, Zoë",9001,00417,zs1,Lab A,7
                "Student, Test",9002,,abc,Lab A,
                """
            )
        );
        Assert.Equal(
            ("00417", "Sample, Zoë", "9001", "Lab A"),
            (student.Id, student.Name, student["canvasId"], student["section"])
        );
    }

    [Fact]
    public void Read_PassesOverAnEmptyMoodleIdColumn() =>
        Assert.Equal("z@example.edu", Read("First name,Last name,ID number,Email address\nZoë,Sample,,z@example.edu")[0].Id);

    [Fact]
    public void Read_UsesTheNamedColumnAndCodePage()
    {
        File.WriteAllBytes(folder.PathOf("r.csv"), [.. "id,Kod,name\n1,k7,"u8, 0xA3, .. "ukasz"u8]);
        var student = Roster.Read(folder.PathOf("r.csv"), new(Assert.Fail, "windows-1250"), Assert.Fail, "kod")[0];
        Assert.Equal(("k7", "Łukasz"), (student.Id, student.Name));
    }

    [Fact]
    public void Read_KeepsZerosThatAWorkbookOnlyShows()
    {
        File.WriteAllBytes(
            folder.PathOf("r.xlsx"),
            SampleWorkbook.With(["Class list"], ["ID", "Name"], [(417, "00000"), "Zoë Sample"], ["00418", "Sample Two"])
        );
        var students = Roster.Read(folder.PathOf("r.xlsx"), new(Assert.Fail), Assert.Fail);
        Assert.Equal(Both, students.Select(student => (student.Id, student.Name)));
    }

    [Fact]
    public void Read_HoldsTheRowLimit()
    {
        var text = new StringBuilder("id\n").AppendJoin('\n', Enumerable.Range(1, 100_000));
        Assert.Equal(100_000, Read(text.ToString()).Count);
        Assert.Contains("limit of 100,000", Assert.Throws<InputException>(() => Read(text + "\n0")).Message);
    }

    private IReadOnlyList<Student> Read(string text) =>
        Roster.Read(folder.Write("roster.csv", text), new(Assert.Fail), warnings.Add);
}
