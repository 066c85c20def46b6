using System.Text.Json;
using ProtocolHandbook.Protocols.Data;
using ProtocolHandbook.Protocols.Scenarios;
using ProtocolHandbook.Site.Verifying;

namespace ProtocolHandbook.Site.Calls;

/// <summary>Each scenario's model call is played through the engine, and must meet every point without a slip.</summary>
internal static class CallsProof
{
    public static void Run(Compiled compiled, EngineHost engine, Report report)
    {
        var all = CallsData.Of(compiled.Handbook, []);
        if (all.Scenarios.Count == 0)
        {
            return;
        }

        // Only the moves that model calls make, since Jint is slow. As a string, since the caller's words are part of the proof.
        var used = all.Scenarios.SelectMany(scenario => scenario.Script.Stages).SelectMany(stage => stage.Model).ToHashSet();
        var moves = all.Moves.Where(move => used.Contains(move.Id) || move.Role is not null || move.Kind == MoveKind.Do);
        var data = new CallsData([.. moves.Select(move => move with { Wordings = [] })], all.Scenarios);
        foreach (var played in engine.Call<Played[]>("playScenarios", JsonSerializer.Serialize(data, BrowserJson.Options)))
        {
            var at = compiled.Handbook.Scenarios.First(scenario => scenario.Key == played.Key).At;
            foreach (var point in played.Missed)
            {
                report.Add(ScenarioFaults.PointNotMet, at, point);
            }

            foreach (var slip in played.Slips)
            {
                report.Add(ScenarioFaults.ModelGoesWrong, at, slip);
            }
        }
    }

    private sealed record Played(string Key, string[] Missed, Text[] Slips);
}
