using System.Globalization;
using System.Text.RegularExpressions;
using Tutor.Questions.Files;

namespace Tutor.Exams.Papers;

internal static partial class ExamFile
{
    public const int MaxQuestions = 200;
    public const int MaxMarks = 10_000;

    private static readonly string[] Keys =
    [
        "format",
        "id",
        "title",
        "course",
        "date",
        "minutes",
        "paper",
        "selfCheck",
        "instructions",
        "url",
        "closes",
        "questions",
    ];

    public static Exam Parse(string text, string file)
    {
        var root = YamlFile.Parse(text, file);
        root.Allow(Keys);
        if (root["format"] is { Number: not 1 } format)
        {
            throw format.Fault($"this version of Tutor reads format 1, not {format.Text}. Update Tutor.");
        }

        var id = root.Required("id").Text.Trim();
        if (id.Length is 0 or > 100 || Excerpt.Of(id, 100) != id)
        {
            throw root.Required("id").Fault("give the exam a short id on one line, such as 'midterm'.");
        }

        var questions = root.Required("questions");
        var entries = questions.List.Select(Entry).ToList();
        if (entries.Sum(entry => entry.Pick) is 0 or > MaxQuestions)
        {
            throw questions.Fault($"an exam has from 1 to {MaxQuestions} questions. 'tutor list' shows their ids.");
        }

        return new Exam(id, root["title"]?.Text.Trim() ?? id, text)
        {
            Entries = entries,
            Course = root["course"]?.Text.Trim(),
            Date = root["date"]?.Text.Trim(),
            Minutes = root["minutes"] is { } minutes ? Count(minutes, "minutes", 1_000_000) : null,
            LetterPaper = root["paper"] is { } paper && IsLetter(paper),
            SelfCheck = root["selfCheck"]?.Flag ?? false,
            Instructions = root["instructions"]?.Text,
            Url = root["url"] is { } url ? Address(url) : null,
            Closes = root["closes"] is { } closes ? Moment(closes) : null,
        };
    }

    private static ExamEntry Entry(YamlItem item)
    {
        if (item.Pairs is null)
        {
            return new ExamEntry([item.Text.Trim()], 1, null, item);
        }

        item.Allow("use", "pick", "from", "marks");
        if (item["use"] is null == item["from"] is null || (item["use"] is not null && item["pick"] is not null))
        {
            throw item.Fault("write a question as ID, as {use: ID, marks: 10}, or as {pick: 1, from: [ID, ID]}.");
        }

        List<string> from = item["use"] is { } use
            ? [use.Text.Trim()]
            : [.. item.Required("from").List.Select(id => id.Text.Trim())];
        if (from.Count == 0 || from.Distinct(StringComparer.OrdinalIgnoreCase).Count() < from.Count)
        {
            throw item.Fault("'from' must list one or more templates, each of them once.");
        }

        var marks = item["marks"]?.Number;
        return marks is { } worth && (worth is < 0.01 or > MaxMarks || Math.Round(worth, 2) != worth)
            ? throw item.Required("marks").Fault($"'marks' must be above 0 and at most {MaxMarks}, with at most two decimals.")
            : new ExamEntry(from, item["pick"] is { } pick ? Count(pick, "pick", from.Count) : 1, marks, item);
    }

    private static int Count(YamlItem item, string name, int most) =>
        item.Number is var number && double.IsInteger(number) && number >= 1 && number <= most
            ? (int)number
            : throw item.Fault($"'{name}' must be a whole number from 1 to {most}, not {item.Text}.");

    private static bool IsLetter(YamlItem paper) =>
        paper.Text.Trim().ToLowerInvariant() switch
        {
            "a4" => false,
            "letter" => true,
            _ => throw paper.Fault($"unknown paper size '{paper.Text}'. Use a4 or letter."),
        };

    private static string Address(YamlItem url) =>
        Uri.TryCreate(url.Text.Trim(), UriKind.Absolute, out var uri)
        && uri is { Scheme: "http" or "https", Query: "", Fragment: "" }
            ? uri.AbsoluteUri.TrimEnd('/')
            : throw url.Fault("'url' must be a web address with no ? or #, such as https://exams.example.edu.");

    // Without an offset, the closing time would depend on where the server stands.
    private static DateTimeOffset Moment(YamlItem closes) =>
        TimeWithOffset().IsMatch(closes.Text.Trim())
        && DateTimeOffset.TryParse(closes.Text, CultureInfo.InvariantCulture, out var time)
            ? time
            : throw closes.Fault(
                $"'closes' needs a date, a time and an offset from UTC, such as 2027-03-02T17:00+01:00, not '{closes.Text}'."
            );

    [GeneratedRegex(@"^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(:\d\d(\.\d+)?)? ?(Z|[+-]\d\d:?\d\d)$")]
    private static partial Regex TimeWithOffset();
}
