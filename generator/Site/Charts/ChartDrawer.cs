using ProtocolHandbook.Site.Charts.Graphs;
using ProtocolHandbook.Site.Charts.Layout;
using ProtocolHandbook.Theme.Charts;

namespace ProtocolHandbook.Site.Charts;

/// <summary>From a protocol to its chart. It keeps nothing, so it is safe to call from several threads.</summary>
public static class ChartDrawer
{
    /// <summary><paramref name="changed"/> holds the anchors of steps and answers to mark as differing from another edition.</summary>
    public static Chart Draw(Handbook handbook, Protocol protocol, Language language, IReadOnlySet<string>? changed = null) =>
        Draw(GraphOf(handbook, protocol, changed), language);

    /// <summary>The cheap half, and the only one that reads the handbook.</summary>
    internal static ChartGraph GraphOf(Handbook handbook, Protocol protocol, IReadOnlySet<string>? changed)
    {
        var builder = new GraphBuilder(handbook, protocol, changed);
        return protocol switch
        {
            Flow flow => new FlowGraph(flow, builder).Build(),
            Form form => new FormGraph(form, builder).Build(),
            _ => throw new ArgumentException($"{protocol.Key} is neither a flow nor a form.", nameof(protocol)),
        };
    }

    /// <summary>The costly half. Equal graphs give equal bytes.</summary>
    internal static Chart Draw(ChartGraph graph, Language language)
    {
        var drawing = new ChartLayout(graph, language).Arrange();
        return new Chart(new SvgWriter(language).Write(graph, drawing), MermaidWriter.Write(drawing), Legend.Of(graph));
    }
}
