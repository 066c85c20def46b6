using ProtocolHandbook.Protocols.Scenarios;
using ProtocolHandbook.Site.Rendering;
using ProtocolHandbook.Theme.Instructing;

namespace ProtocolHandbook.Site.Instructing;

/// <summary>The instructor's page, and a role-play kit for each scenario.</summary>
internal static class InstructorPart
{
    public static SitePart Plan(Compiled compiled) => new(
    [
        Page.Of<InstructorPage>("instructor"),
        .. compiled.Handbook.Scenarios.Select(scenario => Page.Of<KitPage, Scenario>($"kits/{scenario.Key}", _ => scenario)),
    ]);
}
