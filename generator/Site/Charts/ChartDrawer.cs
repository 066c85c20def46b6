using ProtocolHandbook.Theme.Charts;

namespace ProtocolHandbook.Site.Charts;

public static class ChartDrawer
{
    public static Chart Draw(Handbook handbook, Protocol protocol, Language language, IReadOnlySet<string>? changed = null) => new("", "");
}
