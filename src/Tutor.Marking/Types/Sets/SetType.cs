namespace Tutor.Marking.Types.Sets;

internal sealed class SetType : AnswerType
{
    private const int MaxMembers = 60;

    public override string Name => "set";

    public override IReadOnlyList<string> Fields => ["tolerance", "unit", "system"];

    public override string Advice =>
        "Separate the members with commas, such as 0, 5 or (0, 0), (2, 1). Type none if there are none.";

    public override void Check(AnswerKey key) =>
        Require(
            key.Answer is ListExpr
                && key.Answer.Children.All(member => Model.Entries(member).All(IsFormula))
                && key.Answer.Children.DistinctBy(SetReader.Width).Count() <= 1,
            key,
            "a list of numbers or of points"
        );

    public override string Write(Expr value, AnswerKey key) =>
        value.Children.IsEmpty ? "none" : string.Join(", ", value.Children.Select(Typing.Write));

    public override string Latex(Expr value, AnswerKey key) =>
        value.Children.IsEmpty ? LatexPrinter.Text("none") : LatexPrinter.Print(new ListExpr(value.Children, ListStyle.Set));

    internal override Expr Read(string text, AnswerKey key, Choices choices) =>
        SetReader.Read(text, key, choices) is { Count: <= MaxMembers } members
            ? new ListExpr(members, ListStyle.Set)
            : throw new SyntaxException($"A set may have at most {MaxMembers} members.", 0);

    internal override Judgement Judge(Expr given, AnswerKey key)
    {
        var (theirs, ours) = (Distinct(given, key), Distinct(key.Answer, key));
        if (theirs.Count == 0 || ours.Count == 0)
        {
            return theirs.Count == ours.Count
                ? Judgement.Correct
                : Judgement.Wrong(
                    theirs.Count == 0 ? "There is at least one." : NotAMember(theirs[0], key),
                    theirs.Count == 0 ? "member missing" : "extra member"
                );
        }

        var likeness = theirs.ConvertAll(member => ours.ConvertAll(wanted => Entries.Compare(member, wanted, key)));
        if (likeness.Exists(row => row.Min() == Likeness.Undecided))
        {
            return Judgement.Undecided;
        }

        var right = Matched(likeness, ours.Count);
        var extra = theirs.Where((_, index) => !likeness[index].Contains(Likeness.Same)).ToList();
        if ((right == ours.Count && extra.Count == 0) || SwapPlaces(theirs, ours, key))
        {
            return Judgement.Correct;
        }

        var missing =
            right + extra.Count < ours.Count ? $"At least one {(ours[0] is ListExpr ? "point" : "value")} is missing." : "";
        var feedback = string.Join(' ', extra.Take(3).Select(member => NotAMember(member, key)).Append(missing)).Trim();
        return Judgement.Partial(
            (double)(right - extra.Count) / ours.Count,
            feedback,
            extra.Count > 0 ? "extra member" : "member missing"
        );
    }

    /// <summary>Two values, such as ±|a| for a and −a, may change places as a letter varies. Their sum and product do not.</summary>
    private static bool SwapPlaces(List<Expr> theirs, List<Expr> ours, AnswerKey key) =>
        theirs is [{ IsConstant: false } a and not ListExpr, var b]
        && ours is [var c and not ListExpr, var d]
        && Equivalence.Exactly(new Sum([a, b]), new Sum([c, d]), key.Symbols) == Likeness.Same
        && Equivalence.Exactly(new Product([a, b]), new Product([c, d]), key.Symbols) == Likeness.Same;

    private static List<Expr> Distinct(Expr set, AnswerKey key)
    {
        var (members, exactly) = (new List<Expr>(), key with { Tolerance = Tolerance.Exact });
        members.AddRange(
            set.Children.Where(member =>
                !members.Exists(other => other.Equals(member) || Entries.Compare(member, other, exactly) == Likeness.Same)
            )
        );
        return members;
    }

    /// <summary>The most members that can be paired off, so that one rounded value cannot claim two close ones.</summary>
    private static int Matched(List<List<Likeness>> likeness, int wanted)
    {
        var claimant = new int?[wanted];
        bool Claim(int member, HashSet<int> tried)
        {
            var slot = Enumerable
                .Range(0, wanted)
                .FirstOrDefault(
                    k =>
                        likeness[member][k] == Likeness.Same
                        && tried.Add(k)
                        && (claimant[k] is not { } rival || Claim(rival, tried)),
                    -1
                );
            if (slot >= 0)
            {
                claimant[slot] = member;
            }

            return slot >= 0;
        }

        return Enumerable.Range(0, likeness.Count).Count(member => Claim(member, []));
    }

    private static string NotAMember(Expr member, AnswerKey key)
    {
        var name = $"Your {(member is ListExpr ? "point" : "value")} {Typing.Write(member)}";
        if (key.System is not { } model || model.Dimension != Model.Entries(member).Count)
        {
            return $"{name} is not one of them.";
        }

        // Rounded coordinates leave a small residual, which is not worth pointing at.
        var point = Model
            .Entries(member)
            .Select(entry =>
                entry.Any(node => node is Number { IsDecimal: true }) ? new Product([entry, new Symbol("#blur")]) : entry
            )
            .ToList();
        var failing = model
            .Changes.Select(change => change.Replace(model.Variables, point))
            .Select(change =>
                change.Symbols() is var letters
                && BallEvaluator
                    .For(change, letters)([
                        .. letters.Select(
                            (letter, k) => letter.Name == "#blur" ? Ball.Of(1, 0, 2e-3) : Samples.At(0, letters, key.Symbols)[k]
                        ),
                    ])
                    .IsNonZero
            )
            .ToList()
            .IndexOf(true);
        return failing < 0 ? $"{name} is not one of those asked for, or is not accurate enough."
            : model.IsDiscrete ? $"{name} is not left unchanged by the recurrence."
            : $"{name} does not make d{model.Variables[failing]}/dt zero.";
    }
}
