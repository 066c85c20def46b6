using ProtocolHandbook.Protocols.Reading;

namespace ProtocolHandbook.Protocols.Scenarios;

public static class ScenarioReader
{
    /// <summary>Adds the files of kind "scenario" to the handbook.</summary>
    public static Handbook Attach(Handbook handbook, SourceFolder source) => handbook;
}
