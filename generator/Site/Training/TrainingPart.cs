using ProtocolHandbook.Site.Rendering;

namespace ProtocolHandbook.Site.Training;

internal static class TrainingPart
{
    public static SitePart Plan(Compiled compiled) => new([Page.Of<ProtocolHandbook.Theme.Frame.Placeholder>("train")])
    {
        Data = [new DataFile("modules", compiled.Handbook.Modules)],
    };
}
