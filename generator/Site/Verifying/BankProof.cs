using ProtocolHandbook.Protocols.Questions;

namespace ProtocolHandbook.Site.Verifying;

/// <summary>The engine must mark each choice as the model does, and find the same reason by replaying the item's call.</summary>
internal static class BankProof
{
    public static void Run(Compiled compiled, EngineHost engine, Report report)
    {
        var items = compiled.Bank.Select(item => new { item.Call, Choices = item.Choices.Select(choice => new { choice.Id, choice.Right }) });
        var played = engine.Call<string[]>("playItems", items);
        foreach (var (index, item) in compiled.Bank.Index())
        {
            var expected = string.Join(' ', item.Choices.Select(Outcome));
            var found = played.ElementAtOrDefault(index);
            if (found != expected)
            {
                report.Add(SiteFaults.EngineDisagrees, compiled.Handbook.Find(item.Protocol)!.At, $"{item.Id}: [{found}] ≠ [{expected}]");
            }
        }
    }

    private static string Outcome(Choice choice) => (choice.Right ? "right" : "wrong") + (choice.Verdict is { } verdict ? $":{verdict.Word()}" : "");
}
