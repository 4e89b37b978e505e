using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using Tutor.Questions.Files;

namespace Tutor.Exams.Tables;

/// <summary>
/// Reads the visible sheets of an xlsx file. MiniExcel drops number formats, and here they carry meaning:
/// the zeros in front of an id, a percentage, an answer that became a date.
/// </summary>
internal sealed class Workbook
{
    private const long MaxUnpacked = 256L << 20;

    private readonly ZipArchive archive;
    private readonly string file;
    private readonly List<string> strings;
    private readonly List<CellFormat> formats;

    private Workbook(ZipArchive archive, string file)
    {
        (this.archive, this.file) = (archive, file);
        strings = [.. Elements("xl/sharedStrings.xml", "si").Select(TextOf)];
        var codes = Elements("xl/styles.xml", "numFmts").Elements().ToLookup(format => (int?)format.Attribute("numFmtId"));
        formats =
        [
            .. Elements("xl/styles.xml", "cellXfs")
                .Elements()
                .Select(style => (int?)style.Attribute("numFmtId") ?? 0)
                .Select(id => CellFormat.Of(id, (string?)codes[id].FirstOrDefault()?.Attribute("formatCode"))),
        ];
    }

    public static IReadOnlyList<Table> Read(byte[] bytes, string file, int maxRows)
    {
        try
        {
            using var archive = new ZipArchive(new MemoryStream(bytes));
            if (archive.GetEntry("xl/workbook.xml") is null)
            {
                throw new InputException("this is not an Excel workbook. Save it as .xlsx or CSV.", file);
            }

            return archive.Entries.Sum(entry => (double)entry.Length) > MaxUnpacked
                ? throw new InputException(
                    $"the workbook unpacks to more than the limit of {MaxUnpacked >> 20} MB. Save it as CSV.",
                    file
                )
                : new Workbook(archive, file).Sheets(maxRows);
        }
        catch (Exception error)
            when (error
                    is InvalidDataException
                        or IOException
                        or XmlException
                        or FormatException
                        or OverflowException
                        or ArgumentException
                        or NotSupportedException
            )
        {
            throw new InputException("the workbook is damaged. Open it in a spreadsheet program and save it again.", file);
        }
    }

    private List<Table> Sheets(int maxRows)
    {
        var targets = Elements("xl/_rels/workbook.xml.rels", "Relationship")
            .ToDictionary(link => (string?)link.Attribute("Id") ?? "", link => (string?)link.Attribute("Target") ?? "");
        return
        [
            .. from sheet in Elements("xl/workbook.xml", "sheet")
            where (string?)sheet.Attribute("state") is null or "visible"
            let target = targets.GetValueOrDefault(
                sheet.Attributes().FirstOrDefault(a => a.Name.LocalName == "id")?.Value ?? "",
                ""
            )
            let rows = Rows(target.StartsWith('/') ? target[1..] : "xl/" + target)
            select Table.Collect(file, rows, maxRows) with
            {
                Sheet = (string?)sheet.Attribute("name"),
            },
        ];
    }

    private IEnumerable<TableRow> Rows(string part)
    {
        var line = 0;
        foreach (var row in Elements(part, "row"))
        {
            line = (int?)row.Attribute("r") ?? line + 1;
            var cells = new List<string>();
            var column = -1;
            foreach (var cell in row.Elements())
            {
                var letters = ((string?)cell.Attribute("r") ?? "").TakeWhile(char.IsAsciiLetterUpper).Take(4).ToList();
                column =
                    letters.Count == 0 ? column + 1 : letters.Aggregate(0, (sum, letter) => (sum * 26) + letter - 'A' + 1) - 1;
                if (Value(cell).Trim() is { Length: > 0 } text)
                {
                    cells.AddRange(
                        Enumerable.Repeat("", column < Table.MaxColumns ? column - cells.Count : throw Table.TooWide(file, line))
                    );
                    cells.Add(text);
                }
            }

            yield return new TableRow(line, [.. cells]);
        }
    }

    private string Value(XElement cell)
    {
        var value = cell.Element(cell.Name.Namespace + "v")?.Value ?? "";
        return (string?)cell.Attribute("t") switch
        {
            "inlineStr" => TextOf(cell),
            _ when value.Length == 0 => cell.Element(cell.Name.Namespace + "f")?.Value ?? "",
            "s" => strings[int.Parse(value)],
            "b" => value == "1" ? "true" : "false",
            "d" => value.Split('T')[0],
            "e" or "str" => value,
            _ => formats.ElementAtOrDefault((int?)cell.Attribute("s") ?? 0).Show(double.Parse(value)),
        };
    }

    /// <summary>The runs of a string, without their phonetic guides.</summary>
    private static string TextOf(XElement element) =>
        string.Concat(
            element
                .Descendants()
                .Where(run => run.Name.LocalName == "t" && run.Parent!.Name.LocalName != "rPh")
                .Select(run => run.Value.Replace("_x000D_", ""))
        );

    private IEnumerable<XElement> Elements(string part, string name)
    {
        if (archive.GetEntry(part) is not { } entry)
        {
            yield break;
        }

        using var reader = XmlReader.Create(entry.Open(), new XmlReaderSettings { CloseInput = true });
        while (!reader.EOF)
        {
            if (reader.NodeType == XmlNodeType.Element && reader.LocalName == name)
            {
                yield return (XElement)XNode.ReadFrom(reader);
            }
            else
            {
                reader.Read();
            }
        }
    }
}
