using System.IO.Compression;
using System.Xml.Linq;

namespace Tutor.Exams.Tests.Tables;

/// <summary>Builds an xlsx file. A cell is text, an error such as <c>#NAME?</c>, or a number with its format code.</summary>
internal static class SampleWorkbook
{
    public static byte[] With(params object[][] rows)
    {
        var codes = new List<string>();
        var sheet = new XElement("sheetData", rows.Select(row => new XElement("row", row.Select(cell => Cell(cell, codes)))));
        var formats = codes.Select((code, index) => (Id: new XAttribute("numFmtId", 164 + index), Code: code)).ToList();
        var styles = new XElement(
            "styleSheet",
            new XElement(
                "numFmts",
                formats.Select(format => new XElement("numFmt", format.Id, new XAttribute("formatCode", format.Code)))
            ),
            new XElement("cellXfs", formats.Select(format => new XElement("xf", format.Id)))
        );
        return Zip(
            ("xl/workbook.xml", """<workbook xmlns:r="r"><sheets><sheet name="One" r:id="a"/></sheets></workbook>"""),
            ("xl/_rels/workbook.xml.rels", """<Relationships><Relationship Id="a" Target="one.xml"/></Relationships>"""),
            ("xl/styles.xml", $"{styles}"),
            ("xl/one.xml", $"<worksheet>{sheet}</worksheet>")
        );
    }

    public static byte[] Zip(params (string Name, string Text)[] files)
    {
        var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in files)
            {
                using var writer = new StreamWriter(archive.CreateEntry(name).Open());
                writer.Write(text);
            }
        }

        return bytes.ToArray();
    }

    private static XElement Cell(object cell, List<string> codes)
    {
        if (cell is System.Runtime.CompilerServices.ITuple number)
        {
            codes.Add((string)number[1]!);
            return new XElement("c", new XAttribute("s", codes.Count - 1), new XElement("v", number[0]));
        }

        return cell is string text && text.StartsWith('#')
            ? new XElement("c", new XAttribute("t", "e"), new XElement("v", cell))
            : new XElement("c", new XAttribute("t", "inlineStr"), new XElement("is", new XElement("t", cell)));
    }
}
