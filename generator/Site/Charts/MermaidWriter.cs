using System.Text;
using ProtocolHandbook.Site.Charts.Graphs;
using ProtocolHandbook.Site.Charts.Layout;
using ProtocolHandbook.Site.Charts.Lettering;

namespace ProtocolHandbook.Site.Charts;

/// <summary>Writes the same boxes and edges as Mermaid source. Ids are made up, since a step may be called "end".</summary>
internal static class MermaidWriter
{
    /// <summary>Signs that Mermaid would read as its own syntax, Markdown, HTML, an icon or a formula.</summary>
    private const string Special = "\"#&<>`*_\\$[]|~%:;{}";

    public static string Write(Drawing drawing)
    {
        var ids = new Dictionary<Box, string>();
        var lines = new List<string> { "flowchart TD" };
        foreach (var (box, place) in drawing.Boxes)
        {
            ids[box] = $"n{ids.Count}";
            var (open, close) = Brackets(box.Kind);
            var rows = place.Card.Rows.Select(row => "• " + Label(row.Text));
            lines.Add($"  {ids[box]}{open}\"{string.Join("<br>", rows.Prepend(Label(place.Card.Text)))}\"{close}{(box.Kind == BoxKind.Group ? ":::list" : "")}");
        }

        foreach (var (index, (edge, label, _)) in drawing.Edges.Index())
        {
            var words = edge.Label.Count == 0 ? "" : $"|\"{Label(label.Card.Text)}\"|";
            lines.Add($"  {ids[edge.From]} e{index}@{(edge.Reconstructed ? "-.->" : "-->")}{words} {ids[edge.To]}");
        }

        return string.Join('\n', lines) + "\n";
    }

    private static (string Open, string Close) Brackets(BoxKind kind) => kind switch
    {
        BoxKind.Ask => ("{{", "}}"),
        BoxKind.Say => ("(", ")"),
        BoxKind.End => ("([", "])"),
        BoxKind.HandOver => ("[[", "]]"),
        BoxKind.Interrupt => ("[/", "/]"),
        _ => ("[", "]"),
    };

    private static string Label(TextBlock text) => string.Join("<br>", text.Lines.Select(line => Escape(line.Words)));

    private static string Escape(string words)
    {
        var escaped = new StringBuilder();
        foreach (var letter in words)
        {
            escaped.Append(Special.Contains(letter) ? $"#{(int)letter};" : letter.ToString());
        }

        return escaped.ToString();
    }
}
