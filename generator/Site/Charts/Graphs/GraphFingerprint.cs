namespace ProtocolHandbook.Site.Charts.Graphs;

/// <summary>A hash of every field of a graph. A field added to <see cref="Box"/> or <see cref="Edge"/> belongs here too.</summary>
internal static class GraphFingerprint
{
    private const int Digits = 32;

    public static string Of(ChartGraph graph) =>
        Hash.Of([graph.Key, .. Fields(graph.Title), .. graph.Boxes.SelectMany(Fields), .. graph.Edges.SelectMany(Fields)], Digits);

    private static IEnumerable<string> Fields(Box box) =>
        [$"box {box.Kind} {box.Urgency} {box.Rows.Count}", box.Id, box.Href, .. box.Captions.SelectMany(Fields), .. box.Rows.SelectMany(Fields)];

    private static IEnumerable<string> Fields(Edge edge) =>
        [$"edge {edge.Reconstructed}", edge.From.Id, edge.To.Id, edge.Row?.Id ?? "", edge.Answer ?? "", .. edge.Label.SelectMany(Fields)];

    private static IEnumerable<string> Fields(Caption caption) => [$"caption {caption.Tone}", .. Fields(caption.Words)];

    private static IEnumerable<string> Fields(Text text) => [text.Ja, text.En ?? ""];
}
