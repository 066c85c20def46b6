using Jint;
using ProtocolHandbook.Site.Calls;

namespace ProtocolHandbook.Site.Verifying;

/// <summary>Plays what learners will meet through the engine that ships, and fails where it and the model disagree.</summary>
internal static class Proof
{
    public static void Run(Compiled compiled, Report report, CancellationToken stop)
    {
        try
        {
            using var engine = new EngineHost(compiled, stop);
            BankProof.Run(compiled, engine, report);
            UrgencyProof.Run(compiled, engine, report);
            CallsProof.Run(compiled, engine, report);
        }
        catch (Exception error) when (error is JintException or ArgumentException or TimeoutException or System.Text.Json.JsonException)
        {
            report.Add(SiteFaults.EngineDisagrees, new Location(ThemeAssets.Engine), error.Message);
        }
    }
}
