namespace Tutor.Marking.Types.Matrices;

internal sealed class MatrixType : AnswerType
{
    public override string Name => "matrix";

    public override IReadOnlyList<string> Fields => ["tolerance", "upTo"];

    public override string Advice => "Type it row by row, such as [[1, -2], [3, 4]] or [1 -2; 3 4].";

    public override void Check(AnswerKey key) =>
        Require(
            key.Answer is ListExpr { IsMatrix: true } && Flat(key.Answer).TrueForAll(IsFormula) && key.UpTo != UpTo.Constant,
            key,
            "a matrix such as [[1, 2], [3, 4]], at most up to a factor"
        );

    internal override Expr Read(string text, AnswerKey key, Choices choices)
    {
        var (value, height, width) = (
            Lists.Read(text, Dialect.Of(key) with { TakesAnyLabel = true }, choices),
            key.Answer.Children.Length,
            key.Answer.Children[0].Children.Length
        );
        if ((height == 1 || width == 1) && Lists.AsVector(value) is { } line)
        {
            value = height == 1 ? new ListExpr([line]) : new ListExpr([line]).Transposed();
        }

        return
            value is ListExpr { IsMatrix: true } matrix
            && Flat(matrix).TrueForAll(AnswerReader.IsPlain)
            && Flat(matrix).Count == height * width
            ? matrix
            : throw new SyntaxException($"This needs {height} rows of {width} entries each. {Advice}", 0);
    }

    internal override Judgement Judge(Expr given, AnswerKey key)
    {
        var sameShape = given.Children.Length == key.Answer.Children.Length;
        return key.UpTo == UpTo.Factor && sameShape
            ? Multiples.Judge(Flat(given), Flat(key.Answer), key)
            : Entries.Compare(given, key.Answer, key) switch
            {
                Likeness.Same => Judgement.Correct,
                Likeness.Undecided => Judgement.Undecided,
                _ when Entries.Compare(((ListExpr)given).Transposed(), key.Answer, key) == Likeness.Same => Judgement.Wrong(
                    "Your matrix is transposed: its rows should be its columns.",
                    "matrix transposed"
                ),
                _ => sameShape
                    ? Diagnosis.OfEntries(Flat(given), Flat(key.Answer), key)
                    : Judgement.Wrong("Your matrix has the wrong shape."),
            };
    }

    private static List<Expr> Flat(Expr matrix) => [.. matrix.Children.SelectMany(row => row.Children)];
}
