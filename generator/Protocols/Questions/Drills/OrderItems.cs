namespace ProtocolHandbook.Protocols.Questions.Drills;

/// <summary>"Put these in order", for steps whose order the source itself sets.</summary>
internal static class OrderItems
{
    public const string Drill = "order";

    private const int Fewest = 3;
    private const int Most = 4;

    private static readonly Text Prompt = new(
        "行う順に並べてください。間にほかの手順が入ることもあります。",
        "Put these in the order they are done. Other steps may come between them.");

    public static IEnumerable<Item> Of(Flow flow)
    {
        var steps = flow.Steps.Where(step => step is { Query: null, Kind: not MoveKind.End }).ToList();
        var later = steps.ToDictionary(step => step.Id, step => Later(flow, step));
        var longest = new Dictionary<string, Step[]>();
        var runs = steps.Select(step => LongestFrom(step).Take(Most).ToArray())
            .Where(run => run.Length >= Fewest && run.DistinctBy(step => step.Text.Ja).Count() == run.Length)
            .ToList();
        return runs.Where(run => !runs.Any(other => other.Length > run.Length && run.All(other.Contains))).Select(run => ItemFor(flow, run));

        Step[] LongestFrom(Step step)
        {
            if (!longest.TryGetValue(step.Id, out var run))
            {
                var rest = later[step.Id].Where(next => later.ContainsKey(next.Id)).OrderBy(next => next.Id, StringComparer.Ordinal).Select(LongestFrom);
                longest[step.Id] = run = [step, .. rest.MaxBy(tail => tail.Length) ?? []];
            }

            return run;
        }
    }

    /// <summary>The steps that nobody could defend taking before this one. A step inside a loop with it is not among them.</summary>
    private static List<Step> Later(Flow flow, Step step)
    {
        var ahead = flow.Reach([step.Id]);
        var linked = flow.Reach([step.Id], IsPlain);
        var worded = flow.Steps.Where(other => ahead.Contains(other.Id) && other.After.Any(first => first.Id == step.Id)).Select(other => other.Id);
        linked.UnionWith(worded);
        linked.IntersectWith(FlowOrder.TooEarly(flow, step, new HashSet<string>()));
        return [.. flow.Steps.Where(other => linked.Contains(other.Id) && !other.Anytime && !flow.Reach([other.Id]).Contains(step.Id))];
    }

    private static bool IsPlain(Link link) => link is { Loose: false, Reconstructed: false };

    private static Item ItemFor(Flow flow, Step[] run) => new()
    {
        Id = $"{Drill}/{flow.Key}/{run[0].Id}",
        Drill = Drill,
        Protocol = flow.Key,
        Anchor = run[0].Id,
        Fingerprint = Item.FingerprintOf([.. run.Select(Meaning.Of)]),
        Lines = [new Line(Speaker.Situation, flow.Title)],
        Prompt = Prompt,
        Order = true,
        Choices =
        [
            .. run.Select(step => new Choice(step.Id, step.Text) { Link = $"{flow.Key}#{step.Id}", Why = Sentences.Of(step.Why, Sentences.Elsewhere(step.Elsewhere)) }),
        ],
    };
}
