using Tutor.Exams.Grading;

namespace Tutor.Exams.Results;

public enum ResultFormat
{
    Text,
    Json,
    Csv,
    Junit,
    Gradescope,
    Github,
}

/// <summary>How grades are written to standard output.</summary>
public sealed record ResultWriter(ResultFormat Format)
{
    /// <summary>Whether each part carries its model answer.</summary>
    public bool ShowAnswers { get; init; }

    /// <summary>Whether Gradescope shows students their marks at once, and not only when grades are published.</summary>
    public bool VisibleAtOnce { get; init; }

    public void Write(Grades grades, Stream output)
    {
        Action write = Format switch
        {
            ResultFormat.Json => () => JsonResults.Write(grades, ShowAnswers, output),
            ResultFormat.Csv => () => Gradebook.Full(grades).WriteCsv(output, marked: false),
            ResultFormat.Junit => () => JunitResults.Write(grades, ShowAnswers, output),
            ResultFormat.Gradescope => () => GradescopeResults.Write(grades, ShowAnswers, VisibleAtOnce, output),
            ResultFormat.Github => () => GithubResults.Write(grades, ShowAnswers, output),
            _ => () => TextResults.Write(grades, ShowAnswers, output),
        };
        write();
    }
}
