using System.Security;
using System.Text;
using ProtocolHandbook.Site.Charts.Graphs;
using ProtocolHandbook.Site.Charts.Layout;
using ProtocolHandbook.Site.Charts.Lettering;

namespace ProtocolHandbook.Site.Charts;

/// <summary>
/// Writes a drawing as inline SVG with classes only, and with no ids, so that a page may hold several charts.
/// Boxes keep the order, and edges the ids, of <see cref="MermaidWriter"/>, by which the page's script pairs the two drawings.
/// </summary>
internal sealed class SvgWriter(Language language)
{
    private const int Margin = 4;
    private const int LabelRadius = 4;

    /// <summary>The small shape before a row of a group.</summary>
    private const int BulletWidth = 14;
    private const int BulletHeight = 10;

    /// <summary>Beyond these, shrinking to the column, or to one page where no script cuts it into sheets, leaves the text unreadable.</summary>
    private const int WidestToShrink = 620;
    private const int TallestToShrink = 1900;

    private readonly StringBuilder _svg = new();

    public string Write(ChartGraph graph, Drawing drawing)
    {
        var width = drawing.Width + (2 * Margin);
        var height = drawing.Height + (2 * Margin);
        var size = (width > WidestToShrink ? " is-wide" : "") + (height > TallestToShrink ? " is-long" : "");
        var name = new Text("フローチャート: {0}", "Flowchart: {0}").With(graph.Title).In(language);
        Add($"<svg class=\"chart-built{size}\" data-chart=\"{Escape(graph.Key)}\" role=\"group\" aria-label=\"{Escape(name)}\"");
        if (PaperSheets.Of(drawing, Margin) is { Count: > 0 } sheets)
        {
            Add($" data-sheets=\"[{string.Join(',', sheets.Select(Json))}]\"");
        }

        Add($" width=\"{width}\" height=\"{height}\" viewBox=\"-{Margin} -{Margin} {width} {height}\">");

        // Where edges share a line, it is dashed only if all of them are: solid ones are drawn over dashed ones.
        Add("<g aria-hidden=\"true\">");
        foreach (var (index, edge) in drawing.Edges.Index().OrderByDescending(each => each.Item.Edge.Reconstructed))
        {
            WriteEdge(edge, index);
        }

        Add("</g>");
        foreach (var box in drawing.Boxes)
        {
            WriteBox(box.Box, box.Place);
        }

        Add("</svg>");
        return _svg.ToString();
    }

    private static string Escape(string text) => SecurityElement.Escape(text);

    private static string Json(Band sheet) => FormattableString.Invariant($"[{sheet.Top},{sheet.Bottom}]");

    private static string ClassesOf(Box box) =>
        $"is-{box.Kind.Word()}"
        + (box.Urgency is { } urgency ? $" is-{urgency.Word()}" : "")
        + (box.Has(Tone.Changed) ? " is-changed" : "");

    private void Add(string markup) => _svg.Append(markup);

    private void WriteEdge(PlacedEdge placed, int index)
    {
        var (edge, label, points) = placed;
        var line = Outlines.Line(points);
        var answer = edge.Answer is null ? "" : $" data-answer=\"{Escape(edge.Answer)}\"";
        Add($"<g class=\"chart-edge{(edge.Reconstructed ? " is-reconstructed" : "")}\" data-edge=\"e{index}\">");

        // The blank line under a dashed one stops the dashes of edges that share it from filling each other's gaps.
        Add(edge.Reconstructed ? $"<path class=\"chart-gaps\" d=\"{line}\"/>" : "");
        Add($"<path class=\"chart-line\" data-from=\"{Escape((edge.Row ?? edge.From).Id)}\" data-to=\"{Escape(edge.To.Id)}\"{answer} d=\"{line}\"/>");
        Add($"<path class=\"chart-arrow\" d=\"{Outlines.Arrowheads(points)}\"/>");
        if (edge.Label.Count > 0)
        {
            Add(Outlines.Rectangle(label.Left, label.Top, label.Card.Width, label.Card.Height, LabelRadius));
            WriteText(label.Card.Text, label.X, label.Top, label.Card.Height);
        }

        Add("</g>");
    }

    private void WriteBox(Box box, Placed place)
    {
        var card = place.Card;
        if (box.Kind != BoxKind.Group)
        {
            Open(box, "chart-box");
            Add(Outlines.Of(box.Kind, place.Left, place.Top, card.Width, card.Height));
            WriteText(card.Text, place.X, place.Top, card.Height);
            Add("</a>");
            return;
        }

        var headingHeight = card.Height - card.Rows.Sum(row => row.Height);
        Add("<g class=\"chart-group\">");
        Open(box, "chart-box");
        Add(Outlines.Rectangle(place.Left, place.Top, card.Width, headingHeight, 0));
        WriteText(card.Text, place.X, place.Top, headingHeight);
        Add("</a>");
        var top = place.Top + headingHeight;
        for (var index = 0; index < box.Rows.Count; index++)
        {
            WriteRow(box.Rows[index], card.Rows[index], place.Left, top);
            top += card.Rows[index].Height;
        }

        Add(Outlines.Rectangle(place.Left, place.Top, card.Width, card.Height, 0));
        Add("</g>");
    }

    private void WriteRow(Box row, Card card, int left, int top)
    {
        Open(row, "chart-row");
        Add(Outlines.Rectangle(left, top, card.Width, card.Height, 0));
        Add(Outlines.Of(row.Kind, left + Card.Padding - 2, top + (card.Height / 2) - (BulletHeight / 2), BulletWidth, BulletHeight));
        WriteText(card.Text, left + Card.Padding + Card.Bullet, top, card.Height);
        Add("</a>");
    }

    private void Open(Box box, string role) =>
        Add($"<a class=\"{role} {ClassesOf(box)}\" data-step=\"{Escape(box.Id)}\" href=\"{Escape(box.Href)}\">");

    private void WriteText(TextBlock text, int x, int top, int height)
    {
        var y = top + ((height - text.Height) / 2);
        foreach (var line in text.Lines)
        {
            var tone = line.Tone is Tone.Plain or Tone.Answer ? "" : $" class=\"chart-{line.Tone.Word()}\"";
            var lang = line.Language == language ? "" : $" lang=\"{line.Language.Word()}\"";
            Add($"<text x=\"{x}\" y=\"{y + line.FontSize}\"{tone}{lang}>{Escape(line.Words)}</text>");
            y += line.Height;
        }
    }
}
