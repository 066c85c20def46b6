using ProtocolHandbook.Site.Verifying;

namespace ProtocolHandbook.Site.Calls;

internal static class CallsProof
{
    public static void Run(Compiled compiled, EngineHost engine, Report report)
    {
    }
}
