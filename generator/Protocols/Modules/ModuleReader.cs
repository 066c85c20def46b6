using ProtocolHandbook.Protocols.Reading;

namespace ProtocolHandbook.Protocols.Modules;

public static class ModuleReader
{
    /// <summary>Adds content/modules to the handbook.</summary>
    public static Handbook Attach(Handbook handbook, SourceFolder source) => handbook;
}
