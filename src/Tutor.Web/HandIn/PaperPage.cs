namespace Tutor.Web.HandIn;

/// <summary>A student's paper, holding what they last handed in.</summary>
internal sealed record PaperPage(Seat Seat, Worksheet Worksheet, Receipt? Latest, bool HasSheet)
{
    /// <summary>A hand-in that was just turned down. Its answers go back in the boxes, so that nothing typed is lost.</summary>
    public (Refusal Why, Dictionary<string, string> Typed)? Refused { get; init; }

    public Page Make()
    {
        var questions = Html.Each(Enumerable.Range(0, Worksheet.PartCounts.Count), Question);
        return new(Seat.Exam.Title, root =>
            Html.Of(
                $"""
            <div class="lead">
            {ExamPages.Heading(Seat.Exam)}
            <dl class="facts">{ExamPages.Identity(Seat)}{Closing()}
            {Html.If(HasSheet, $"<div><dt>To print</dt><dd><a href=\"{root}{Seat.Path}/sheet.pdf\">PDF</a></dd></div>")}</dl>
            <div class="prose">{Html.Markdown(Seat.Exam.Instructions ?? "")}</div>
            {Notices(root)}
            </div>
            <form id="work" method="post" action="{root}{Seat.Path}" data-address="{root}{Seat.Path}"
             data-draft="{Seat.DraftName}"
             data-now="{Seat.Now.ToUnixTimeMilliseconds()}" data-closes="{Seat.Exam.Closes?.ToUnixTimeMilliseconds()}"
             data-handed-in="{Latest?.Time.ToUnixTimeMilliseconds()}"{Html.If(Seat.IsClosed, $" data-closed")}
            {Html.If(Refused is not null, $" data-refused")}>
            <input type="hidden" name="paper" value="{Seat.Paper.Fingerprint}">
            {questions}
            {Html.If(!Seat.IsClosed, $"""
                <div class="bar">
                <p id="trouble" class="notice bad" role="alert"></p>
                <div class="standing"><strong id="state" role="status"></strong>
                <span class="advice"><span id="answered"></span> <span id="countdown" role="timer"></span></span></div>
                <button class="primary" id="hand-in">Hand in</button>
                </div>
                """)}
            </form>
            """
            )
        )
        {
            TakesAnswers = true,
        };
    }

    private Html Closing() =>
        Seat.Exam.Closes is { } closes
            ? Html.Of($"<div><dt>{(Seat.IsClosed ? "Closed" : "Closes")}</dt><dd>{ExamPages.Time(closes, Seat.Exam)}</dd></div>")
            : Html.None;

    private Html Notices(string root)
    {
        var why = Refused is { Why: var refusal } ? $"{refusal.Title}. {refusal.Message}" : null;
        var standing =
            Latest is not null
                ? Html.Of(
                    $"""
                    You handed in on {ExamPages.Time(Latest.Time, Seat.Exam)}.
                    <a href="{root}{Seat.Path}/receipt">See your receipt</a>.
                    {(Seat.IsClosed ? "Hand-in has now closed." : "If you hand in again, the latest counts.")}
                    """
                )
            : Seat.IsClosed ? Html.Of($"Hand-in has closed, and nothing was handed in from this page.")
            : Html.Of($"Nothing counts until you press <b>Hand in</b>. You may hand in again; the latest counts.");
        return Html.Of(
            $"""
            {Html.If(why is not null, $"<p class=\"notice bad\" role=\"alert\" data-refusal=\"{why}\">{why}</p>")}
            <p class="notice{(Latest is null ? "" : " good")}">{standing}</p>
            """
        );
    }

    private Html Question(int place)
    {
        var question = Worksheet.Solve(place);
        var view = new QuestionView(question, place, Seat.Help)
        {
            Answers = Refused?.Typed ?? Latest?.Answers ?? new Dictionary<string, string>(),
            Closed = Seat.IsClosed,
        };
        return view.Whole(
            Html.Of(
                $"""
                <p class="eyebrow">Question {place + 1} · {QuestionView.Marks(question.Text.Parts.Sum(part => part.Marks))}</p>
                <h2>{Html.Line(question.Text.Title)}</h2>
                """
            )
        );
    }
}
