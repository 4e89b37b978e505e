namespace Tutor.Marking.Types.Classifications;

internal sealed class ClassificationType : AnswerType
{
    public override string Name => "classification";

    public override IReadOnlyList<string> Fields => [];

    public override bool IsWords => true;

    public override string Advice => "Answer in words, such as stable node, saddle, unstable or positive definite.";

    public override void Check(AnswerKey key)
    {
        try
        {
            Require(
                key.Answer is Word word && Lexicon.Read(word.Text).Name is not null,
                key,
                "a kind such as stable node, saddle, unstable or positive definite"
            );
        }
        catch (SyntaxException error)
        {
            throw new MathException(
                $"{error.Message} Use a kind such as stable node, saddle, unstable or positive definite, or a name from 'let'."
            );
        }
    }

    internal override Expr Read(string text, AnswerKey key, Choices choices)
    {
        try
        {
            return new Word(Lexicon.Read(text) is { NotDefinite: false, Name: { } name } ? name : text.Trim());
        }
        catch (SyntaxException error)
        {
            var sign = Kinds.Sign.HasFlag(KindsOf(key.Answer));
            throw new SyntaxException(
                $"{error.Message} {(sign ? "Use words such as positive, negative, definite, semidefinite and indefinite." : Advice)}",
                error.Position
            );
        }
    }

    internal override Judgement Judge(Expr given, AnswerKey key)
    {
        var (claim, truth) = (Lexicon.Read(((Word)given).Text), KindsOf(key.Answer));
        if (claim.Hedged || claim.Kinds == Kinds.None)
        {
            return Judgement.Wrong(
                claim.Hedged
                    ? "Give one classification: a choice of several earns nothing."
                    : "These words contradict each other, or name more than one kind.",
                "hedge"
            );
        }

        // A plain "stable" or "unstable" in the key is what the solver says of a point that attracts or repels.
        var (meant, synonym) = truth switch
        {
            Kinds.Stable => (Kinds.Asymptotic, Kinds.Asymptotic),
            Kinds.Unstable => (Kinds.Source | Kinds.Saddle, Kinds.Source),
            _ => (truth, truth),
        };
        var weaker =
            !claim.NotDefinite
            && (truth, claim.Kinds)
                is
                    (Kinds.PositiveDefinite, Kinds.PositiveSemidefinite)
                    or
                    (Kinds.NegativeDefinite, Kinds.NegativeSemidefinite);
        return claim.Kinds == truth || claim.Kinds == synonym ? Judgement.Correct
            : (claim.Kinds.HasFlag(meant) && claim.Name is not null)
            || weaker
            || (claim.Kinds.HasFlag(meant) && System.Numerics.BitOperations.PopCount((uint)claim.Kinds) == 2)
                ? Judgement.Partial(0.5, "True, but it does not say everything. Give the full classification.", "incomplete")
            : claim.Kinds.HasFlag(meant) ? Judgement.Wrong("Say what it is, not only what it is not.", "incomplete")
            : meant.HasFlag(claim.Kinds) ? Judgement.Review("This says more than was asked, so a person will check it.")
            : Judgement.Wrong(
                Kinds.Equilibrium.HasFlag(truth | claim.Kinds)
                && (Kinds.Stable.HasFlag(truth) ? Kinds.Unstable : Kinds.Stable).HasFlag(claim.Kinds)
                    ? "That is not the right classification. Check the stability."
                    : "That is not the right classification."
            );
    }

    private static Kinds KindsOf(Expr answer) => Lexicon.Read(((Word)answer).Text).Kinds;
}
