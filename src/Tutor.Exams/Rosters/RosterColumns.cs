using Tutor.Exams.Tables;

namespace Tutor.Exams.Rosters;

/// <summary>Which column of a roster holds what. A column that is not there is -1.</summary>
internal sealed class RosterColumns
{
    private static readonly string[] Numbers =
    [
        "studentid",
        "studentnumber",
        "studentno",
        "studentnr",
        "studentidnumber",
        "idnumber",
        "sisuserid",
        "sid",
        "candidatenumber",
        "candidateno",
        "candidateid",
        "matriculationnumber",
        "matricno",
        "matricnumber",
        "registrationnumber",
        "regno",
        "rollno",
        "rollnumber",
        "orgdefinedid",
        "matrikelnummer",
        "matrikelnr",
        "studentnummer",
        "numéroétudiant",
        "matricola",
        "matrícula",
        "学号",
        "学籍番号",
        "학번",
    ];

    private static readonly string[] Usernames = ["username", "sisloginid", "loginid", "login", "netid", "userid"];
    private static readonly string[] Emails = ["email", "emailaddress", "studentemail", "mail"];
    private static readonly string[] FullNames =
    [
        "name",
        "fullname",
        "studentname",
        "displayname",
        "nombre",
        "naam",
        "姓名",
        "氏名",
        "이름",
    ];
    private static readonly string[] FirstNames =
    [
        "firstname",
        "givenname",
        "givennames",
        "forename",
        "forenames",
        "first",
        "vorname",
        "prénom",
    ];
    private static readonly string[] LastNames = ["lastname", "surname", "familyname", "last", "nachname", "nom", "apellidos"];

    private readonly (string Name, int Column)[] details;
    private readonly int[] names;

    public RosterColumns(TableRow headings, int id)
    {
        Id = id;
        var (first, last) = (headings.Column(FirstNames), headings.Column(LastNames));
        var full = headings.Columns([.. FullNames, "student"]).Where(column => column != id).DefaultIfEmpty(-1).First();

        // Beside a first name alone, "Name" is the surname.
        names = first >= 0 ? [first, last >= 0 ? last : full] : [full >= 0 ? full : last];
        IsCanvas = headings.Column("student") == 0 && headings.Column("id") == 1 && headings.Column("section") > 1;
        details =
        [
            (Detail.Email, headings.Column(Emails)),
            (Detail.Username, headings.Column(Usernames)),
            (Detail.IdNumber, headings.Column("idnumber", "sisuserid")),
            (Detail.Section, headings.Column("section")),
            (Detail.CanvasId, IsCanvas ? 1 : -1),
        ];
    }

    /// <summary>Headings that can identify a student, best first.</summary>
    public static IReadOnlyList<string> IdHeadings { get; } = [.. Numbers, "id", .. Usernames, .. Emails, "student", "candidate"];

    public int Id { get; }

    public bool IsCanvas { get; }

    /// <summary>The best column that is in use: Moodle and Canvas export their id columns even when all are empty.</summary>
    public static int FindIds(TableRow headings, IReadOnlyList<TableRow> rows, IEnumerable<string> wanted) =>
        headings.Columns(wanted).FirstOrDefault(column => rows.Any(row => row[column].Length > 0), headings.Column(wanted));

    public static bool IsAboutStudents(string heading) =>
        IdHeadings.Concat(FullNames).Concat(FirstNames).Concat(LastNames).Contains(Heading.Key(heading));

    public string Name(TableRow row) => string.Join(' ', names.Select(column => row[column]).Where(name => name.Length > 0));

    public Dictionary<string, string> Details(TableRow row) =>
        details.Where(detail => row[detail.Column].Length > 0).ToDictionary(detail => detail.Name, detail => row[detail.Column]);
}
