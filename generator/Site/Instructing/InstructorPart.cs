using ProtocolHandbook.Site.Rendering;

namespace ProtocolHandbook.Site.Instructing;

internal static class InstructorPart
{
    public static SitePart Plan(Compiled compiled) => new([Page.Of<ProtocolHandbook.Theme.Frame.Placeholder>("instructor")]);
}
