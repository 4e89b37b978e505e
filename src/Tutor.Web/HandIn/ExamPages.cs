namespace Tutor.Web.HandIn;

/// <summary>The pages before and after the paper, and the pieces they share with it.</summary>
internal static class ExamPages
{
    public static Page Door(Exam exam) => new(exam.Title, _ => Html.Of(
                $"""
                <div class="message">{Heading(exam)}
                <p>To open your paper, scan the code on your sheet or use the link that your lecturer sent you.</p>
                </div>
                """
            ));

    public static Page Receipt(Seat seat, Worksheet worksheet, Receipt receipt)
    {
        var rows = seat.Paper.Labels().ConvertAll(label => Row(worksheet, label, receipt.Answers.GetValueOrDefault(label, "")));
        var gaps = rows.FindAll(row => row.EarnsNothing).ConvertAll(row => row.Label);
        var warning =
            $"{(gaps.Count == 1 ? "This part is" : "These parts are")} blank or cannot be read: {string.Join(", ", gaps)}.";
        return new("Receipt", root =>
            Html.Of(
                $"""
            <div class="lead">
            <p class="eyebrow">{seat.Exam.Title}</p>
            <h1 class="done">Your answers are handed in</h1>
            <dl class="facts">{Identity(seat)}
            <div><dt>Received</dt><dd>{Time(receipt.Time, seat.Exam)}</dd></div>
            <div><dt>Receipt</dt><dd><code id="code">{receipt.Code}</code></dd></div></dl>
            {Html.If(gaps.Count > 0, $"<p class=\"notice warn\">{warning}</p>")}
            <p><a class="button" href="{root}{seat.Path}">{(seat.IsClosed ? "See your paper" : "Change your answers")}</a></p>
            </div>
            <table class="handed-in" aria-label="What you handed in">
            {Html.Each(rows, row => Html.Of($"""
                <tr><th scope="row"><a href="{root}{seat.Path}#part-{row.Label}">{row.Label}</a></th><td>{row.Shown}</td></tr>
                """))}
            </table>
            """
            )
        );
    }

    public static Html Heading(Exam exam) =>
        Html.Of($"{Html.If(exam.Course is not null, $"<p class=\"eyebrow\">{exam.Course}</p>")}<h1>{exam.Title}</h1>");

    public static Html Identity(Seat seat) =>
        Html.Of(
            $"""
            {Html.If(
                seat.Paper.Student.Name.Length > 0,
                $"<div><dt>Name</dt><dd><bdi>{seat.Paper.Student.Name}</bdi></dd></div>"
            )}
            <div><dt>Student id</dt><dd><bdi>{seat.Paper.Student.Id}</bdi></dd></div>
            <div><dt>Paper</dt><dd>{seat.Paper.Fingerprint}</dd></div>
            """
        );

    /// <summary>In the exam's own time zone. The script changes it to the reader's.</summary>
    public static Html Time(DateTimeOffset time, Exam exam)
    {
        var shown = time.ToOffset(exam.Closes?.Offset ?? TimeSpan.Zero).ToString("d MMM yyyy, HH:mm:ss 'UTC'zzz");
        return Html.Of($"""<time datetime="{time.ToString("yyyy-MM-ddTHH:mm:sszzz")}">{shown}</time>""");
    }

    private static (string Label, Html Shown, bool EarnsNothing) Row(Worksheet worksheet, string label, string typed)
    {
        var (place, index) = worksheet.Find(label);
        var question = worksheet.Solve(place);
        var part = question.Text.Parts[index];
        var manual = part.Type == "manual";
        if (string.IsNullOrWhiteSpace(typed))
        {
            var note = manual ? "Nothing typed; a person marks this part" : "Blank";
            return (label, Html.Of($"<span class=\"advice\">{note}</span>"), !manual);
        }

        var reading = question.Read(index, typed);
        var shown =
            manual ? Html.Of($"<span class=\"typed\">{typed}</span>")
            : part.Options.ElementAtOrDefault(typed is ['(', var letter, ')'] ? letter - 'A' : -1) is { } option
                ? Html.Of($"<span class=\"prose\">{typed} {Html.Line(option)}</span>")
            : Html.Of($"<code class=\"typed\">{typed}</code>{ReplyView.Preview(reading)}");
        return (label, shown, !manual && reading.Latex is null);
    }
}
