using System.Text.RegularExpressions;
using Tutor.Questions.Templates;
using Tutor.Questions.Text;
using Tutor.Questions.Variants;

namespace Tutor.Benchmarks;

/// <summary>The midterm's text as LaTeX source. It has no figures and is solved already, which favours pdflatex.</summary>
internal static class LatexPaper
{
    public static Template[] Questions { get; } =
    [
        .. ((string[])["isoclines-linear", "liapunov-quadratic", "logistic-three-censuses", "sir-threshold"]).Select(
            Bank.Open([]).Get
        ),
    ];

    public static string Write(int student, bool solved) =>
        $@"\documentclass[a4paper]{{article}}\usepackage{{amsmath,amssymb}}\begin{{document}}{string.Concat(Questions.Select(template => Question(template, student, solved)))}\end{{document}}";

    private static string Question(Template template, int student, bool solved)
    {
        var variant = Variant.Draw(template, DrawSeed.Practice(template.Id, student));
        var (question, solution) = (variant.Question(Wording.BuiltIn), variant.Solution(Wording.BuiltIn));
        var parts = question.Parts.Zip(solution.Parts, (part, worked) =>
            $"\\item {part.Prompt}\n\n"
            + (solved ? $"{worked.Working}\n\n{worked.Answer}\n" : "\\framebox[8cm]{\\strut}\\vspace{3cm}\n")
        );
        var text =
            $"\\section{{{question.Title}}}\n{question.Statement}\n\\begin{{enumerate}}{string.Concat(parts)}\\end{{enumerate}}\n";
        return Regex.Replace(text, @"!\[\]\(.*?\)|\*\*", "").Replace("%", @"\%");
    }
}
