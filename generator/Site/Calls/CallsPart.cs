using ProtocolHandbook.Site.Rendering;

namespace ProtocolHandbook.Site.Calls;

internal static class CallsPart
{
    public static SitePart Plan(Compiled compiled) => new([]);
}
