using ProtocolHandbook.Site.Rendering;

namespace ProtocolHandbook.Site.Records;

internal static class RecordsPart
{
    public static SitePart Plan(Compiled compiled) => new([]);
}
