namespace ProtocolHandbook.Site.Training;

/// <summary>What to call each page, each call and each step that has questions, so that the trainer need not load whole protocols.</summary>
internal static class Titles
{
    private static readonly Text Openings = new("第一声から選ぶ", "Choosing it from the first words");
    private static readonly Text Rule = new("緊急度の決め方", "The urgency rule");

    /// <summary>By address: "kochi/cpr", "kochi/cpr#compress", "guides/pa-dispatch", or a scenario's key.</summary>
    public static IReadOnlyDictionary<string, Text> Of(Compiled compiled)
    {
        var handbook = compiled.Handbook;
        var steps = compiled.Bank.Select(item => (item.Protocol, item.Anchor)).Distinct();
        (string Address, Text Title)[] titles =
        [
            .. handbook.Protocols.Select(protocol => (protocol.Key, protocol.Title)),
            .. handbook.Guides.Select(guide => ($"guides/{guide.Id}", guide.Title)),
            .. handbook.Scenarios.Select(scenario => (scenario.Key, scenario.Title)),
            .. steps.Select(step => ($"{step.Protocol}#{step.Anchor}", Of(handbook.Find(step.Protocol)!, step.Anchor))),
        ];
        return titles.ToDictionary();
    }

    private static Text Of(Protocol protocol, string anchor) => protocol.Elements.FirstOrDefault(element => element.Id == anchor) switch
    {
        Move move => move.Short,
        Note note => note.Text,
        Fact fact => fact.Label,
        Answer interrupt => interrupt.Label,
        _ => anchor == Anchors.Openings ? Openings : Rule,
    };
}
