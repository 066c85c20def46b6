using ProtocolHandbook.Site.Charts.Graphs;
using ProtocolHandbook.Site.Charts.Layout;
using ProtocolHandbook.Theme.Charts;

namespace ProtocolHandbook.Site.Charts;

public static class ChartDrawer
{
    /// <summary>
    /// Draws a flow or a form. <paramref name="changed"/> holds the anchors of steps and answers to mark as differing
    /// from another edition. Safe to call from several threads.
    /// </summary>
    public static Chart Draw(Handbook handbook, Protocol protocol, Language language, IReadOnlySet<string>? changed = null)
    {
        var builder = new GraphBuilder(handbook, protocol, changed);
        var graph = protocol switch
        {
            Flow flow => new FlowGraph(flow, builder).Build(),
            Form form => new FormGraph(form, builder).Build(),
            _ => throw new ArgumentException($"{protocol.Key} is neither a flow nor a form.", nameof(protocol)),
        };

        var drawing = new ChartLayout(graph, language).Arrange();
        var svg = new SvgWriter(language).Write(protocol.Key, graph.Title, drawing);
        return new Chart(svg, MermaidWriter.Write(drawing)) { Legend = Legend.Of(graph) };
    }
}
