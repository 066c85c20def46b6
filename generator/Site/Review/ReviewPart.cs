using ProtocolHandbook.Site.Rendering;

namespace ProtocolHandbook.Site.Review;

internal static class ReviewPart
{
    public static SitePart Plan(Compiled compiled) => new([Page.Of<ProtocolHandbook.Theme.Frame.Placeholder>("review")]);
}
