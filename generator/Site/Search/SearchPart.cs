using ProtocolHandbook.Site.Rendering;

namespace ProtocolHandbook.Site.Search;

internal static class SearchPart
{
    public static SitePart Plan(Compiled compiled) => new([Page.Of<ProtocolHandbook.Theme.Frame.Placeholder>("search"), Page.Of<ProtocolHandbook.Theme.Frame.Placeholder>("glossary"), Page.Of<ProtocolHandbook.Theme.Frame.Placeholder>("words")]);
}
