namespace Tutor.Rendering.Maths;

/// <summary>Turns LaTeX into Unicode text, for a terminal or a screen reader. It accepts anything and never throws.</summary>
internal sealed class PlainMaths
{
    private const int DeepestNesting = 60;

    private readonly string latex;
    private readonly bool display;
    private int at;
    private int depth;
    private int scripts;

    private PlainMaths(string latex, bool display) => (this.latex, this.display) = (latex, display);

    /// <param name="display">Whether matrices and aligned rows may take several lines.</param>
    public static string From(string latex, bool display = false)
    {
        var reader = new PlainMaths(latex, display);
        var atoms = reader.Sequence();
        while (reader.Next() is { Length: > 0 } stray)
        {
            atoms.Add(new Atom(stray == "}" ? "" : " ", AtomKind.Space));
            atoms.AddRange(reader.Sequence());
        }

        return PlainAtoms.Join(atoms);
    }

    private string Peek()
    {
        while (at < latex.Length && char.IsWhiteSpace(latex[at]))
        {
            at++;
        }

        return at < latex.Length ? LatexTokens.At(latex, at).ToString() : "";
    }

    private string Next()
    {
        var token = Peek();
        at += token.Length;
        return token;
    }

    private bool Take(string token) => Peek() == token && Next() == token;

    private List<Atom> Sequence(string closer = "}")
    {
        var atoms = new List<Atom>();
        while (Peek() is not ("" or "}" or "&" or @"\\" or @"\end") && Peek() != closer)
        {
            Read(atoms);
        }

        return atoms;
    }

    private string Argument()
    {
        var atoms = new List<Atom>();
        Read(atoms);
        return PlainAtoms.Join(atoms, tight: scripts > 0);
    }

    private string? Optional()
    {
        var text = Take("[") ? PlainAtoms.Join(Sequence("]")) : null;
        return text is not null && Take("]") ? text : null;
    }

    /// <summary>An argument that is words, not maths.</summary>
    private string Words()
    {
        if (!Take("{"))
        {
            return Next();
        }

        var words = new System.Text.StringBuilder();
        for (var open = 1; at < latex.Length && open > 0;)
        {
            var token = LatexTokens.At(latex, at).ToString();
            at += token.Length;
            open +=
                token == "{" ? 1
                : token == "}" ? -1
                : 0;
            words.Append(
                token is "{" or "}" or "$" ? ""
                : token[0] is '\\' or '~' ? LatexSymbols.For(token).Text
                : token
            );
        }

        return words.Replace('\n', ' ').ToString();
    }

    private void Read(List<Atom> atoms)
    {
        var token = Next();
        if (++depth > DeepestNesting)
        {
            atoms.Add(new Atom(token));
        }
        else
        {
            Interpret(token, atoms);
        }

        depth--;
    }

    private void Interpret(string token, List<Atom> atoms)
    {
        switch (token)
        {
            case "{":
                var group = Sequence();
                Take("}");
                atoms.AddRange(group is [{ Kind: AtomKind.Punctuation } mark] ? [new Atom(mark.Text)] : group);
                break;
            case "^" or "_":
                AttachScript(token, atoms);
                break;
            case @"\frac" or @"\dfrac" or @"\tfrac" or @"\cfrac":
                atoms.Add(new Atom(PlainAtoms.Fraction(Argument(), Argument()), AtomKind.Fraction));
                break;
            case @"\binom":
                atoms.Add(new Atom($"C({Argument()}, {Argument()})"));
                break;
            case @"\sqrt":
                var index = Optional() is { } order ? LatexSymbols.Raised(order) ?? $"({order})" : "";
                var radicand = Argument();
                var root = radicand.Length == 1 || radicand.All(char.IsAsciiDigit) ? radicand : $"({radicand})";
                atoms.AddRange(
                    index.Length > 0 && atoms is [.., { Kind: AtomKind.Ordinary }] ? [new Atom(" ", AtomKind.Space)] : []
                );
                atoms.Add(new Atom($"{index}√{root}", root.EndsWith(')') ? AtomKind.Ordinary : AtomKind.OpenEnded));
                break;
            case @"\text" or @"\textrm" or @"\textit" or @"\textbf" or @"\texttt" or @"\mbox":
                var words = Words();
                var space = new Atom(" ", AtomKind.Space);
                atoms.AddRange(words.StartsWith(' ') ? [space, new Atom(words.Trim())] : [new Atom(words.Trim())]);
                atoms.AddRange(words.EndsWith(' ') ? [space] : []);
                break;
            case @"\operatorname":
                atoms.Add(new Atom(Words(), AtomKind.Function));
                break;
            case @"\mathbb":
                atoms.Add(new Atom(LatexSymbols.Blackboard(Argument())));
                break;
            case @"\not":
                atoms.Add(new Atom(Argument() is var negated && negated == "=" ? "≠" : negated + '\u0338', AtomKind.Relation));
                break;
            case @"\xrightarrow":
                atoms.Add(new Atom($"─({Argument()})→", AtomKind.Relation));
                break;
            case @"\begin":
                atoms.Add(new Atom(Environment()));
                break;
            case @"\left" or @"\right":
                atoms.AddRange(
                    Next() is not "." and var fence
                        ? [new Atom(LatexSymbols.For(fence).Text, token == @"\left" ? AtomKind.Open : AtomKind.Close)]
                        : []
                );
                break;
            case @"\phantom" or @"\vphantom" or @"\hphantom" or @"\hspace" or @"\color" or @"\textcolor":
                Words();
                break;
            case @"\mathrm"
            or @"\mathbf"
            or @"\mathit"
            or @"\mathsf"
            or @"\mathtt"
            or @"\mathcal"
            or @"\mathscr"
            or @"\mathfrak"
            or @"\boldsymbol"
            or @"\bm"
            or @"\boxed"
            or @"\underline"
            or @"\underbrace"
            or @"\overbrace"
            or @"\displaystyle"
            or @"\textstyle"
            or @"\limits"
            or @"\nolimits"
            or @"\middle"
            or @"\hline"
            or @"\!"
            or @"\big"
            or @"\Big"
            or @"\bigg"
            or @"\Bigg"
            or @"\bigl"
            or @"\bigr"
            or @"\Bigl"
            or @"\Bigr"
            or @"\biggl"
            or @"\biggr"
            or @"\rm"
            or @"\bf"
            or @"\allowbreak"
            or @"\mathopen"
            or @"\mathclose"
            or @"\mathbin"
            or @"\mathrel"
            or @"\mathord"
            or "":
                break;
            default:
                atoms.Add(LatexSymbols.Accent(token) is { } accent ? new Atom(Argument() + accent) : LatexSymbols.For(token));
                break;
        }
    }

    private void AttachScript(string sign, List<Atom> atoms)
    {
        scripts++;
        var script = Argument();
        scripts--;
        if (atoms.Count == 0)
        {
            atoms.Add(new Atom(""));
        }

        var small = sign == "^" ? LatexSymbols.Raised(script) : LatexSymbols.Lowered(script);
        var bare = script.Length == 1 || (sign == "_" && script.All(char.IsLetterOrDigit));
        var (text, kind) = atoms[^1];
        var ambiguous = kind == AtomKind.Fraction || (kind == AtomKind.OpenEnded && text.Contains('^'));
        atoms[^1] = new Atom(
            (ambiguous ? $"({text})" : text) + (small ?? (bare ? sign + script : $"{sign}({script})")),
            kind == AtomKind.Function ? kind
                : small is null && bare ? AtomKind.OpenEnded
                : AtomKind.Ordinary
        );
    }

    private string Environment()
    {
        var name = Words();
        if (name is "array" or "alignedat")
        {
            Words();
        }

        var aligned = !name.Contains("matrix", StringComparison.Ordinal) && name is not ("array" or "cases");
        List<List<string>> rows =
        [
            [],
        ];
        for (var separator = ""; ;)
        {
            var atoms = Sequence();
            if (aligned && separator == "&" && atoms is [{ Kind: AtomKind.Operator }, ..])
            {
                atoms.Insert(0, new Atom(""));
            }

            rows[^1].Add(PlainAtoms.Join(atoms));
            if ((separator = Next()) == @"\\")
            {
                _ = at < latex.Length && latex[at] == '[' ? Optional() : null;
                rows.Add([]);
            }
            else if (separator != "&")
            {
                break;
            }
        }

        Words();
        rows.RemoveAll(row => row.TrueForAll(cell => cell.Length == 0));
        var fences = name switch
        {
            "vmatrix" => "||",
            "cases" => "{",
            "matrix" or "array" => "",
            _ => aligned ? "" : "[]",
        };
        return display && depth == 1 && rows.Count > 1
            ? PlainGrids.Stacked(rows, fences, aligned)
            : PlainGrids.InLine(rows, fences, aligned);
    }
}
