namespace Tutor.Marking.Types.Manual;

/// <summary>A sketch or an argument. It is usually on paper, so it is for review even when nothing is typed.</summary>
internal sealed class ManualType : AnswerType
{
    public override string Name => "manual";

    public override IReadOnlyList<string> Fields => ["rubric", "axes"];

    public override bool IsWords => true;

    public override string Advice => "A person marks this part. Write in words, or answer on paper.";

    public override void Check(AnswerKey key) => Require(key.Answer is Word, key, "words, or left out");

    public override string Latex(Expr value, AnswerKey key) => LatexPrinter.Text(Write(value, key));

    internal override Expr Read(string text, AnswerKey key, Choices choices) => new Word(text.Trim());

    internal override Judgement Judge(Expr given, AnswerKey key) => Judgement.Review("A person marks this part.");
}
