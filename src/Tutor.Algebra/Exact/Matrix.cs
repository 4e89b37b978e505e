namespace Tutor.Algebra.Exact;

/// <summary>An immutable matrix with exact entries.</summary>
public sealed class Matrix
{
    private readonly Ratio[][] rows;

    public Matrix(int height, int width, Func<int, int, Ratio> entry) =>
        rows = [
            .. Enumerable
                .Range(0, height)
                .Select(row => Enumerable.Range(0, width).Select(column => entry(row, column)).ToArray()),
        ];

    public int Height => rows.Length;

    public int Width => rows[0].Length;

    public IEnumerable<Ratio> Entries => rows.SelectMany(row => row);

    public Ratio Trace => Ratio.Sum(rows.Select((row, index) => row[index]));

    public Ratio Determinant =>
        Height == 2
            ? (this[0, 0] * this[1, 1]) - (this[0, 1] * this[1, 0])
            : (Height % 2 == 0 ? 1 : -1) * CharacteristicPolynomial()[0];

    public Ratio this[int row, int column] => rows[row][column];

    public static Matrix operator +(Matrix a, Matrix b) =>
        new(a.Height, a.Width, (row, column) => a[row, column] + b[row, column]);

    public static Matrix operator *(Ratio scale, Matrix a) => new(a.Height, a.Width, (row, column) => scale * a[row, column]);

    public static Matrix operator *(Matrix a, Matrix b) =>
        new(a.Height, b.Width, (row, column) => Ratio.Sum(a.rows[row].Select((entry, k) => entry * b[k, column])));

    public static Ratio[] operator *(Matrix a, IReadOnlyList<Ratio> vector) =>
        [.. a.rows.Select(row => Ratio.Sum(row.Zip(vector, (x, y) => x * y)))];

    public static Matrix Identity(int size) => new(size, size, (row, column) => row == column ? 1 : 0);

    /// <summary>Reads a square matrix. A lone number is a matrix of size one.</summary>
    public static Matrix Square(Expr expr) =>
        expr switch
        {
            ListExpr { IsMatrix: true } list when list.Count == list[0].Children.Length => new(
                list.Count,
                list.Count,
                (row, column) => Ratio.From(list[row].Children[column])
            ),
            ListExpr => throw new MathException(
                $"Expected a square matrix such as [[1, 2], [3, 4]], not {TextPrinter.Excerpt(expr)}."
            ),
            _ => new(1, 1, (_, _) => Ratio.From(expr)),
        };

    /// <summary>This matrix less a multiple of the identity.</summary>
    public Matrix Shifted(Ratio amount) => this + (-amount * Identity(Height));

    /// <summary>The coefficients of det(λI − A), lowest first, by the Faddeev–LeVerrier recurrence.</summary>
    public Ratio[] CharacteristicPolynomial()
    {
        if (Height == 2)
        {
            return [Determinant, -Trace, 1];
        }

        var coefficients = new Ratio[Height + 1];
        coefficients[Height] = 1;
        var product = this;
        for (var k = 1; k <= Height; k++)
        {
            coefficients[Height - k] = -product.Trace / k;
            product = k < Height ? this * product.Shifted(-coefficients[Height - k]) : product;
        }

        return coefficients;
    }

    public Matrix Inverse()
    {
        var (reduced, pivots) = new Matrix(Height, 2 * Height, (r, c) => c < Height ? this[r, c]
            : c - Height == r ? 1
            : 0).Reduce();
        return pivots[^1] == Height - 1
            ? new(Height, Height, (row, column) => reduced[row][Height + column])
            : throw new UndefinedException("The matrix has no inverse, because its determinant is zero.");
    }

    /// <summary>A basis of the vectors that this matrix sends to zero.</summary>
    public List<Ratio[]> NullSpace()
    {
        var (reduced, pivots) = Reduce();
        return
        [
            .. Enumerable
                .Range(0, Width)
                .Except(pivots)
                .Select(free =>
                    Enumerable
                        .Range(0, Width)
                        .Select(column =>
                            column == free ? 1
                            : pivots.IndexOf(column) is >= 0 and var row ? -reduced[row][free]
                            : Ratio.Zero
                        )
                        .ToArray()
                ),
        ];
    }

    public ListExpr ToExpr() => new(rows.Select(row => new ListExpr(row.Select(Simplifier.Shortest))));

    /// <summary>The reduced row echelon form, and the column of each row's leading one.</summary>
    private (Ratio[][] Rows, List<int> Pivots) Reduce()
    {
        var (work, pivots) = (rows.ToArray(), new List<int>());
        for (var column = 0; column < Width && pivots.Count < Height; column++)
        {
            var target = pivots.Count;
            var source = Array.FindIndex(work, target, row => Elimination.Trim([row[column]]).Length > 0);
            if (source < 0)
            {
                continue;
            }

            var pivot = work[source].Select(entry => entry / work[source][column]).ToArray();
            work[source] = work[target];
            work =
            [
                .. work.Select(
                    (row, index) =>
                        index == target ? pivot
                        : row[column].IsZero ? row
                        : [.. row.Zip(pivot, (entry, lead) => entry - (row[column] * lead))]
                ),
            ];
            pivots.Add(column);
        }

        return (work, pivots);
    }
}
