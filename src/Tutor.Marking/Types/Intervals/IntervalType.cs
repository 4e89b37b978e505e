namespace Tutor.Marking.Types.Intervals;

internal sealed class IntervalType : AnswerType
{
    private const int Trials = 16;

    public override string Name => "interval";

    public override IReadOnlyList<string> Fields => ["tolerance", "unit", "variable"];

    public override string Advice => "Type a range, such as 0 < r < 2, r >= 1 or (0, 2].";

    public override void Check(AnswerKey key) =>
        Require(key.Answer is Relation or Logic or Truth, key, "a condition such as 0 < r < 2");

    public override string Write(Expr value, AnswerKey key) =>
        value is Truth truth ? (truth.Value ? "all values" : "none") : value.ToString();

    public override string Latex(Expr value, AnswerKey key) =>
        value is Truth ? LatexPrinter.Text(Write(value, key)) : LatexPrinter.Print(value);

    internal override Expr Read(string text, AnswerKey key, Choices choices) =>
        IntervalReader.Read(text, Dialect.Of(key), VariableOf(key), choices);

    internal override Judgement Judge(Expr given, AnswerKey key)
    {
        var variable = VariableOf(key);
        var others = new Logic(true, [given, key.Answer]).Symbols().FindAll(letter => !letter.Equals(variable));
        foreach (var index in Enumerable.Range(0, others.Count == 0 ? 1 : Trials))
        {
            List<Expr> values =
            [
                .. others.Select(
                    (letter, k) => (Expr)Samples.Exact(key.Symbols.DomainOf(letter), index < 12 ? index : index + 8, k)
                ),
            ];
            List<Interval> Within(Expr condition) =>
                Clip(condition.Replace(others, values), variable, key.Symbols.DomainOf(variable));
            if (Compare(Within(given), Within(key.Answer), key) is { Verdict: not Verdict.Correct } judgement)
            {
                return judgement;
            }
        }

        return Judgement.Correct;
    }

    /// <summary>The letter named by the author, else one that stands alone on a side, the middle of a chain first.</summary>
    private static Symbol VariableOf(AnswerKey key) =>
        key.Variable
        ?? key.Answer.Nodes()
            .OfType<Relation>()
            .SelectMany(relation => relation.Children)
            .OfType<Symbol>()
            .CountBy(letter => letter)
            .OrderByDescending(pair => pair.Value)
            .FirstOrDefault()
            .Key
        ?? key.Answer.Symbols().Concat(key.Symbols.Symbols).FirstOrDefault()
        ?? new Symbol("x");

    private static List<Interval> Clip(Expr condition, Symbol x, Domain domain)
    {
        List<Expr> conditions = [condition];
        conditions.AddRange(
            double.IsFinite(domain.Low)
                ? [domain == Domain.Positive ? new Relation(x, ">", 0) : new Relation(x, ">=", Decimals.From(domain.Low))]
                : []
        );
        conditions.AddRange(double.IsFinite(domain.High) ? [new Relation(x, "<=", Decimals.From(domain.High))] : []);
        var intervals = RealSet.Of(Logic.Of(true, conditions), x).Intervals;
        return domain.IsInteger ? WholeNumbers(intervals) : [.. intervals];
    }

    private static List<Interval> WholeNumbers(IReadOnlyList<Interval> intervals)
    {
        var runs = new List<Interval>();
        foreach (var interval in intervals)
        {
            Rational? low =
                interval.Low is null ? null
                : interval.LowIncluded ? -(-Values.Nearest(interval.Low)).Floor()
                : Values.Nearest(interval.Low).Floor() + 1;
            Rational? high =
                interval.High is null ? null
                : interval.HighIncluded ? Values.Nearest(interval.High).Floor()
                : -(-Values.Nearest(interval.High)).Floor() - 1;
            var run = new Interval(
                low is { } first ? new Number(first) : null,
                low is not null,
                high is { } last ? new Number(last) : null,
                high is not null
            );
            if (runs is [.., { High: Number end }] && end.Value + 1 == low && !(low > high))
            {
                runs[^1] = runs[^1] with { High = run.High, HighIncluded = run.HighIncluded };
            }
            else if (!(low > high))
            {
                runs.Add(run);
            }
        }

        return runs;
    }

    private static Judgement Compare(List<Interval> theirs, List<Interval> ours, AnswerKey key)
    {
        var rule = key.Symbols.DomainOf(VariableOf(key)).IsInteger ? key with { Tolerance = Tolerance.Exact } : key;
        bool SameEnd(Expr? a, Expr? b) =>
            a is null || b is null ? a is null && b is null : Entries.Compare(a, b, rule) == Likeness.Same;
        var pairs = theirs.Zip(ours).ToList();
        var wrongEnds = pairs.Sum(pair =>
            (SameEnd(pair.First.Low, pair.Second.Low) ? 0 : 1) + (SameEnd(pair.First.High, pair.Second.High) ? 0 : 1)
        );
        return theirs.Count != ours.Count || wrongEnds > 1 ? Judgement.Wrong("This is not the right range of values.")
            : wrongEnds == 1 ? Judgement.Wrong("One end of your range is wrong or missing.", "one end wrong")
            : pairs.TrueForAll(pair =>
                pair.First.LowIncluded == pair.Second.LowIncluded && pair.First.HighIncluded == pair.Second.HighIncluded
            )
                ? Judgement.Correct
            : Judgement.Wrong("Check whether each end point belongs to the range.", "end point");
    }
}
