using ProtocolHandbook.Protocols.Reuse;
using ProtocolHandbook.Site.Charts.Graphs;
using ProtocolHandbook.Theme.Charts;

namespace ProtocolHandbook.Site.Charts;

/// <summary>
/// Lays each chart out once, however many pages show it. A chart is known by all that it says, so a store is never
/// stale and may outlive the handbook that filled it.
/// </summary>
public sealed class ChartStore
{
    private readonly Memo<(string Graph, Language Language), Chart> _charts = new();

    /// <inheritdoc cref="ChartDrawer.Draw(Handbook, Protocol, Language, IReadOnlySet{string})"/>
    public Chart Of(Handbook handbook, Protocol protocol, Language language, IReadOnlySet<string>? changed = null)
    {
        var graph = ChartDrawer.GraphOf(handbook, protocol, changed);
        return _charts.Of((GraphFingerprint.Of(graph), language), () => ChartDrawer.Draw(graph, language));
    }

    internal void ForgetUnused() => _charts.ForgetUnused();
}
