using ProtocolHandbook.Protocols.Scenarios;
using ProtocolHandbook.Site.Rendering;
using ProtocolHandbook.Theme.Calls;

namespace ProtocolHandbook.Site.Calls;

/// <summary>A page for each scenario, and the data of the call simulator.</summary>
internal static class CallsPart
{
    public static SitePart Plan(Compiled compiled) =>
        new([.. compiled.Handbook.Scenarios.Select(scenario => Page.Of<ScenarioPage, Scenario>(scenario.Key, _ => scenario))])
        {
            Data = [new DataFile("calls", () => CallsData.Of(compiled.Handbook, compiled.Bank))],
        };
}
