namespace ProtocolHandbook.Protocols.Revisions;

/// <summary>One fact under each protocol of a topic. An entry is null where that protocol does not list it.</summary>
public sealed record ComparedFact(Text Label, IReadOnlyList<Fact?> Entries)
{
    private IEnumerable<Fact> Stated => Entries.OfType<Fact>();

    public string Id => Stated.First().Id;

    public bool IsShared => Stated.Count() > 1;

    // The same words agree even where only one file gives a gist.
    public bool Differs => Stated.Any(one => Stated.Any(other => !one.Agrees(other) && !Spelling.Same(one.Value.Ja, other.Value.Ja)));
}

/// <summary>The protocols of different authorities that share a file name.</summary>
public sealed record Comparison(string Topic, IReadOnlyList<Protocol> Protocols, IReadOnlyList<ComparedFact> Facts)
{
    public Text Title => (Protocols.OfType<Flow>().FirstOrDefault() ?? Protocols[0]).Title;

    public static IReadOnlyList<Comparison> In(Handbook handbook) =>
        [.. handbook.Protocols.GroupBy(protocol => protocol.Id).Where(topic => topic.Count() > 1).Select(topic => Of(topic.Key, [.. topic]))];

    private static Comparison Of(string topic, IReadOnlyList<Protocol> protocols)
    {
        var facts = protocols.SelectMany(protocol => protocol.Facts).DistinctBy(fact => fact.Id)
            .Select(fact => new ComparedFact(fact.Label, [.. protocols.Select(protocol => protocol.Facts.FirstOrDefault(own => own.Id == fact.Id))]));
        return new Comparison(topic, protocols, [.. facts.OrderByDescending(fact => fact.Differs).ThenByDescending(fact => fact.IsShared)]);
    }
}
