using QRCoder;
using QRCoder.Exceptions;
using Tutor.Questions.Files;
using Tutor.Rendering.Documents;
using Tutor.Rendering.Drawing;
using Tutor.Rendering.Fonts;
using Tutor.Rendering.Lines;

namespace Tutor.Rendering.Pages;

/// <summary>What stands at the head of a paper.</summary>
internal static class FrontMatter
{
    public static Box Title(Directive title, Furniture furniture, double width)
    {
        var centred = new TextStyle(11.5, Alignment: Alignment.Centre);
        return Boxes.Stack([
            .. furniture.Lines(title["above"], centred, width),
            Boxes.Gap(2),
            .. furniture.Lines(title["text"], centred with { Size = 18, Emphasis = Emphasis.Bold }, width),
            Boxes.Gap(3),
            .. furniture.Lines(title["below"], centred with { Size = 11 }, width),
        ]);
    }

    /// <summary>Labelled cells in one frame. A cell without a value is left wide, to be filled in by hand.</summary>
    public static Box Form(Directive form, Furniture furniture, double width)
    {
        const double Padding = 8,
            LeastHeight = 36;
        var style = new TextStyle(12);
        var cells = form
            .Fields.Index()
            .Where(field => field.Item.Name == "label")
            .Select(field =>
                (
                    Label: furniture.Label(field.Item.Value, new TextStyle(8.5), width / 4),
                    Value: form.Fields.ElementAtOrDefault(field.Index + 1) is ("value", var value) ? value : ""
                )
            )
            .ToList();
        var wishes = cells.ConvertAll(cell =>
            (2 * Padding)
            + Math.Max(
                cell.Label.Width,
                cell.Value.Length == 0 ? 190 : Math.Max(50, furniture.Label(cell.Value, style, 300).Width)
            )
        );
        var (marks, dividers, x, height) = (new List<Mark>(), new List<double>(), 0.0, LeastHeight);
        foreach (var ((label, value), wish) in cells.Zip(wishes))
        {
            var share = wish * width / wishes.Sum();
            var inside = Math.Max(share - (2 * Padding), style.Size);
            var text = Boxes.Stack([
                Boxes.Gap(5),
                label.NoWiderThan(inside),
                Boxes.Gap(2),
                .. furniture.Lines(value, style, inside),
            ]);
            marks.Add(text.At(x + Padding, 0));
            dividers.Add(x);
            (x, height) = (x + share, Math.Max(height, text.Extent + 4));
        }

        var frame = dividers
            .Skip(1)
            .Aggregate(new Outline().Rectangle(0, 0, width, height), (all, at) => all.Segment(at, 0, at, height));
        return new Box(width, 0, height, [new Shape(frame, null, new Pen(Ink.Text, 0.5)), .. marks]);
    }

    /// <summary>A code at the right, with the directive's text beside it.</summary>
    public static Box Qr(Directive qr, Flow flow)
    {
        const double Gutter = 16;
        var code = Code(qr["url"]);
        var text = flow with { Column = new Column(200), Left = 0, Width = flow.Width - code.Width - Gutter };
        (text with { Style = flow.Style with { Alignment = Alignment.Left } }).Add(qr.Body);
        var caption = text.Column.Stacked() with { Width = text.Width };
        return Boxes.Stack(Boxes.Beside(Gutter, Boxes.Middled(caption), Boxes.Middled(code)));
    }

    private static Box Code(string url)
    {
        const int QuietZone = 4;
        const double Side = 68;
        try
        {
            using var data = QRCodeGenerator.GenerateQrCode(url, QRCodeGenerator.ECCLevel.M);
            var (count, modules) = (data.ModuleMatrix.Count - (2 * QuietZone), new Outline());
            foreach (var (y, row) in data.ModuleMatrix.Index())
            {
                for (var (x, start) = (1, 0); x < row.Length; x++)
                {
                    start = row[x] && !row[x - 1] ? x : start;
                    if (!row[x] && row[x - 1])
                    {
                        modules.Rectangle(start - QuietZone, y - QuietZone, x - start, 1);
                    }
                }
            }

            return new Box(count, 0, count, [new Shape(modules, Ink.Text)]).Scaled(
                Math.Clamp(1.5 * count, Side, 2 * Side) / count
            );
        }
        catch (DataTooLongException)
        {
            return Box.Empty.With(new Flaw($"the address {Excerpt.Of(url)} is too long for a QR code. Use a shorter one."));
        }
    }
}
