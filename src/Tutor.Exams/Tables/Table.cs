using Tutor.Questions.Files;

namespace Tutor.Exams.Tables;

/// <summary>The rows of a CSV file or of one sheet of a workbook, trimmed and without the empty ones.</summary>
internal sealed record Table(string File, IReadOnlyList<TableRow> Rows)
{
    public const int MaxRows = 100_000;
    public const int MaxColumns = 2_000;
    public const long MaxBytes = 64L << 20;

    /// <summary>How far down the headings may be, under a title and the like.</summary>
    public const int MaxPreamble = 50;

    /// <summary>The name of the sheet, in a workbook.</summary>
    public string? Sheet { get; init; }

    public static IReadOnlyList<Table> Read(string path, LegacyText legacy, int maxRows = MaxRows) =>
        Parse(TextFile.ReadBytes(path, MaxBytes), path, legacy, maxRows);

    /// <summary>Goes by the content, since exports often have the wrong extension.</summary>
    public static IReadOnlyList<Table> Parse(byte[] bytes, string file, LegacyText legacy, int maxRows = MaxRows) =>
        bytes is [0x50, 0x4B, 3, 4, ..]
            ? Workbook.Read(bytes, file, maxRows)
            : [Collect(file, DelimitedText.Rows(TextFile.Decode(bytes, file, legacy), file), maxRows)];

    public static Table Collect(string file, IEnumerable<TableRow> rows, int maxRows)
    {
        var kept = new List<TableRow>();
        var cells = 0L;
        foreach (var row in rows.Where(row => row.Cells.Any(cell => cell.Length > 0)))
        {
            kept.Add(row);
            cells += row.Cells.Length;
            if (kept.Count > maxRows + MaxPreamble)
            {
                throw TooLong(file, maxRows);
            }

            if (row.Cells.Length > MaxColumns || cells > 20_000_000)
            {
                throw TooWide(file, row.Line);
            }
        }

        return new Table(file, kept);
    }

    public static InputException TooLong(string file, int maxRows) =>
        new($"there are more rows than the limit of {maxRows:N0}. Split the file.", file);

    public static InputException TooWide(string file, int line) =>
        new($"this passes the limit of {MaxColumns:N0} columns or 20 million cells. Delete the columns not needed.", file, line);

    /// <summary>In a text file, an unquoted separator shifts every later cell into the wrong column.</summary>
    public void RefuseOverflow(int headings, IEnumerable<TableRow> rows)
    {
        if (
            Sheet is null
            && rows.FirstOrDefault(row => row.Cells.Skip(Rows[headings].Cells.Length).Any(cell => cell.Length > 0)) is { } wide
        )
        {
            throw new InputException(
                "the row has more cells than there are headings. Put quotes round a cell with a comma in it.",
                File,
                wide.Line
            );
        }
    }

    /// <summary>The index of the first row that passes as the headings, or -1.</summary>
    public int FindHeadings(Func<TableRow, bool> test) => Rows.Take(MaxPreamble).ToList().FindIndex(row => test(row));
}

/// <param name="Line">The line of the file or the row of the sheet, from 1.</param>
internal sealed record TableRow(int Line, string[] Cells)
{
    /// <summary>Empty for a column that is absent (-1) or past the end of the row.</summary>
    public string this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : "";

    /// <summary>
    /// The column headed by the first of these names that is there, or -1. Names are as <see cref="Heading.Key"/>
    /// gives.
    /// </summary>
    public int Column(params IEnumerable<string> names) => Columns(names).DefaultIfEmpty(-1).First();

    public IEnumerable<int> Columns(IEnumerable<string> names)
    {
        var keys = Array.ConvertAll(Cells, Heading.Key);
        return names.SelectMany(name => Enumerable.Range(0, keys.Length).Where(column => keys[column] == name));
    }
}
