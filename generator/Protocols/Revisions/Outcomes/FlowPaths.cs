namespace ProtocolHandbook.Protocols.Revisions;

/// <summary>A step on a path, with the answers that take it this way. Answers that lead to the same place share a path.</summary>
public sealed record PathStep(Part Step, IReadOnlyList<Part> Answers)
{
    public bool IsReconstructed => Answers.Append(Step).Any(part => part.Find(RowKey.Reconstructed) is not null);
}

public enum PathEnd
{
    /// <summary>An end or a hand-over.</summary>
    Outcome,

    /// <summary>Back to a step already passed: a loop is listed once round.</summary>
    Loop,

    /// <summary>On to a step whose own stretches are listed.</summary>
    Continues,
}

public sealed record FlowPath(IReadOnlyList<PathStep> Steps, PathEnd End, Part Last);

/// <summary>Every path through a flow. Where there are too many to read, the stretches between its questions stand for them.</summary>
public sealed record FlowPaths(IReadOnlyList<FlowPath> Paths, bool AreStretches)
{
    private const int MostPaths = 100;
    private const int MostSteps = 1500;

    public static FlowPaths Of(Outline outline)
    {
        var graph = new FlowGraph(outline);
        var interrupts = outline.OfKind(PartKind.Interrupt).ToList();

        // An interrupt starts paths of its own where it leads to steps that nothing else does.
        var detours = interrupts.Where(interrupt => graph.Next(interrupt) is { } next && !graph.Reaches(graph.Start!, next.Anchor));
        var whole = detours.Prepend(graph.Start!).SelectMany(start => From(start, [], graph, _ => false)).Take(MostPaths + 1).ToList();
        if (whole.Count <= MostPaths && whole.Sum(path => path.Steps.Count) <= MostSteps)
        {
            return new FlowPaths(whole, AreStretches: false);
        }

        var steps = outline.OfKind(PartKind.Step).ToList();
        var joins = steps.SelectMany(graph.Exits).Select(graph.Next).OfType<Part>().CountBy(step => step).Where(count => count.Value > 1).Select(count => count.Key);
        var stops = joins.Where(step => step.Find(RowKey.End) is null).Concat(steps.Where(graph.Asks)).Concat(interrupts.Select(graph.Next).Append(graph.Start)).ToHashSet();
        return new FlowPaths([.. steps.Where(stops.Contains).SelectMany(start => From(start, [], graph, stops.Contains))], AreStretches: true);
    }

    private static IEnumerable<FlowPath> From(Part step, IReadOnlyList<PathStep> before, FlowGraph graph, Func<Part, bool> stopsAt)
    {
        foreach (var way in graph.Exits(step).GroupBy(exit => (exit.Token(RowKey.Next), exit.Token(RowKey.Goto))))
        {
            IReadOnlyList<PathStep> steps = [.. before, new PathStep(step, [.. way.Where(exit => exit != step)])];
            var onward = graph.Next(way.First()) switch
            {
                null => [new FlowPath(steps, PathEnd.Outcome, way.First())],
                var next when steps.Any(passed => passed.Step == next) => [new FlowPath(steps, PathEnd.Loop, next)],
                var next when stopsAt(next) => [new FlowPath(steps, PathEnd.Continues, next)],
                var next => From(next, steps, graph, stopsAt),
            };
            foreach (var path in onward)
            {
                yield return path;
            }
        }
    }
}
