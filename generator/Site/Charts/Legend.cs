using ProtocolHandbook.Site.Charts.Graphs;
using ProtocolHandbook.Theme.Charts;

namespace ProtocolHandbook.Site.Charts;

/// <summary>Explains the shapes and marks of one chart. An outcome needs no key: its box holds its name.</summary>
internal static class Legend
{
    public static List<LegendKey> Of(ChartGraph graph)
    {
        var boxes = graph.Boxes.SelectMany(box => box.Rows.Prepend(box)).ToList();
        var keys = new List<LegendKey>();
        Shape(BoxKind.Ask, Names.Of(MoveKind.Ask));
        Shape(BoxKind.Say, Names.Of(MoveKind.Say));
        Shape(BoxKind.Do, Names.Of(MoveKind.Do));
        Shape(BoxKind.End, Names.Of(MoveKind.End));
        Shape(BoxKind.HandOver, new Text("別のプロトコルへ", "On to another protocol"));
        Shape(BoxKind.Interrupt, new Text("途中の訴え・変化", "Reported mid-call"));

        if (graph.Edges.Any(edge => edge.Reconstructed))
        {
            var meaning = new Text("復元した矢印（原典の図を確認できていない）", "Reconstructed: the source's arrow is lost");
            keys.Add(Key("chart-edge is-reconstructed", "<path class=\"chart-line\" d=\"M1 8h25\"/>", meaning));
        }

        if (boxes.Exists(box => box.Has(Tone.Query)) || graph.Edges.Any(edge => edge.Label.Any(caption => caption.Tone == Tone.Query)))
        {
            var meaning = new Text("原典が不明確で、MC協議会の確認が必要", "Unclear in the source: for the committee");
            keys.Add(Key("chart-query", "<text x=\"10\" y=\"13\">?</text>", meaning));
        }

        return keys;

        void Shape(BoxKind kind, Text meaning)
        {
            if (boxes.Exists(box => box.Kind == kind))
            {
                keys.Add(Key($"chart-box is-{kind.Word()}", Outlines.Of(kind, 1, 1, 26, 14), meaning));
            }
        }
    }

    private static LegendKey Key(string classes, string shape, Text meaning) =>
        new($"<svg width=\"28\" height=\"16\" aria-hidden=\"true\"><g class=\"{classes}\">{shape}</g></svg>", meaning);
}
