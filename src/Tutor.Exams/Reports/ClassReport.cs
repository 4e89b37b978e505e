using Scriban.Runtime;
using Tutor.Exams.Grading;
using Tutor.Exams.Papers;
using Tutor.Exams.Rosters;
using Tutor.Exams.Tables;
using Tutor.Questions.Text;

namespace Tutor.Exams.Reports;

/// <summary>What the lecturer is told about the class. The layout is given safe Markdown, and null for what is absent.</summary>
public sealed class ClassReport(Exam exam, Grades grades)
{
    private const int MostListed = 100;
    private const int MostRows = 12;

    private readonly ClassStatistics statistics = new([.. grades.Results]);
    private readonly List<Resemblance> resemblances = CopyCheck.Find(grades);

    public ReportPage Page(Wording wording)
    {
        var values = new ScriptObject
        {
            ["title"] = ReportPage.Plain(exam.Title),
            ["course"] = ReportPage.Plain(exam.Course),
            ["students"] = grades.Class.Count,
            ["graded"] = statistics.Scores.Count,
            ["absent"] = Names(Status.Absent),
            ["ungraded"] = Names(Status.Ungraded),
            ["pending"] = statistics.Parts.Sum(part => part.Pending),
            ["problems"] = Listing(grades.Problems, problem => ReportPage.Plain($"{problem}"), MostRows),
            ["changes"] = grades.Changes?.DistinctBy(change => change.Student).Count(),
            ["max"] = statistics.Max,
            ["mean"] = Figure(statistics.Mean, "0.0"),
            ["median"] = Figure(statistics.Median, "0.##"),
            ["deviation"] = Figure(statistics.Deviation, "0.0"),
            ["lowest"] = statistics.Scores.DefaultIfEmpty().Min(),
            ["highest"] = statistics.Scores.DefaultIfEmpty().Max(),
            ["score_figure"] = MarkdownText.Figure("scores"),
            ["part_figure"] = statistics.Parts.Any(part => double.IsFinite(part.Discrimination))
                ? MarkdownText.Figure("parts")
                : null,
            ["questions"] = new ScriptArray(
                statistics.Parts.GroupBy(part => (PartLabel.Order(part.Label).Question, part.Title)).Select(Question)
            ),
            ["mistakes"] = Listing(Mistakes(), mistake => mistake, MostRows),
            ["resemblances"] = Listing(resemblances.FindAll(IsNotable), Resemblance, MostRows),
            ["coincidences"] = resemblances.Count(found => !IsNotable(found)),
        };
        return ReportPage.From(
            wording,
            "layouts/report.sbn",
            $"{exam.Title}: class report",
            values,
            new() { ["scores"] = ReportFigures.Scores(statistics), ["parts"] = ReportFigures.Parts(statistics) }
        );
    }

    /// <summary>Writes the two tables that are too long or too exact for the page.</summary>
    public void SaveTables(string folder)
    {
        new Sheet(
            ["part", "question", "max", "students", "pending", "blank", "unreadable", "facility", "discrimination"],
            statistics.Parts.Select(part =>
                new object?[]
                {
                    part.Label,
                    part.Title,
                    part.Max,
                    part.Students,
                    part.Pending,
                    part.Blank,
                    part.Unreadable,
                    Rounded(part.Facility),
                    Rounded(part.Discrimination),
                }
            )
        ).SaveCsv(Path.Combine(folder, "parts.csv"));
        new Sheet(
            ["student", "classmate", "parts", "chance", "answers"],
            resemblances.Select(found =>
                new object?[]
                {
                    found.Student.Id,
                    found.Classmate.Id,
                    string.Join(' ', found.Parts.Select(part => part.Label)),
                    found.Chance.ToString("G2"),
                    string.Join(" | ", found.Parts.Select(part => part.Given)),
                }
            )
        ).SaveCsv(Path.Combine(folder, "resemblances.csv"));
    }

    /// <summary>In a large class many honest students have one such answer, and the page should not name them for it.</summary>
    private static bool IsNotable(Resemblance found) => found.Chance <= 0.5 || found.Parts.Count > 1;

    private static double? Rounded(double value) => double.IsFinite(value) ? Math.Round(value, 3) : null;

    private static string? Figure(double value, string format) =>
        double.IsFinite(value) ? value.ToString(format).Replace('-', '−') : null;

    private static ScriptObject Listing<T>(IReadOnlyList<T> all, Func<T, object?> show, int most) =>
        new()
        {
            ["count"] = all.Count,
            ["shown"] = new ScriptArray(all.Take(most).Select(show)),
            ["more"] = Math.Max(0, all.Count - most),
        };

    private static ScriptObject Question(IGrouping<(int Number, string Title), PartStatistics> parts) =>
        new()
        {
            ["number"] = parts.Key.Number,
            ["title"] = ReportPage.Plain(parts.Key.Title),
            ["students"] = parts.First().Students,
            ["parts"] = new ScriptArray(parts.Select(Part)),
        };

    private static ScriptObject Part(PartStatistics part) =>
        new()
        {
            ["label"] = part.Label,
            ["max"] = part.Max,
            ["facility"] = Figure(part.Facility, "0%"),
            ["discrimination"] = Figure(part.Discrimination, "0.00"),
            ["blank"] = part.Blank,
            ["unreadable"] = part.Unreadable,
            ["pending"] = part.Pending,
        };

    private static ScriptObject Resemblance(Resemblance found) =>
        new()
        {
            ["student"] = ReportPage.Plain(found.Student.Id),
            ["classmate"] = ReportPage.Plain(found.Classmate.Id),
            ["parts"] = string.Join(", ", found.Parts.Select(part => part.Label)),
            ["chance"] = found.Chance,
            ["one_in"] = double.Parse((1 / found.Chance).ToString("G1")).ToString("N0"),
        };

    private List<ScriptObject> Mistakes() =>
        [
            .. from part in statistics.Parts
            from mistake in part.Mistakes
            orderby mistake.Students descending
            select new ScriptObject
            {
                ["part"] = part.Label,
                ["title"] = ReportPage.Plain(part.Title),
                ["students"] = mistake.Students,
                ["feedback"] = ReportPage.Plain(mistake.Feedback),
            },
        ];

    private ScriptObject Names(Status status) =>
        Listing<Student>([.. grades.With(status)], student => ReportPage.Plain(student.Id), MostListed);
}
