namespace ProtocolHandbook.Protocols.Revisions;

/// <summary>A flow's links, as its outline holds them.</summary>
internal sealed class FlowGraph(Outline outline)
{
    private readonly Dictionary<string, HashSet<string>> _reach = [];

    public Part? Start => outline.OfKind(PartKind.Step).FirstOrDefault();

    public bool Asks(Part part) => outline.AnswersOf(part).Any();

    public Part? Next(Part part) => outline.Find(part.Token(RowKey.Next));

    /// <summary>The parts whose links leave a step: its answers, or else the step itself.</summary>
    public IEnumerable<Part> Exits(Part step) => outline.AnswersOf(step).DefaultIfEmpty(step);

    /// <summary>Follows plain links up to a question, an end or a hand-over.</summary>
    public Part RunOn(Part part)
    {
        var passed = new HashSet<string>();
        while (passed.Add(part.Anchor) && Next(part) is { } next)
        {
            part = next;
        }

        return part;
    }

    public bool Reaches(Part from, string anchor)
    {
        if (!_reach.TryGetValue(from.Anchor, out var reached))
        {
            _reach[from.Anchor] = reached = [];
            var waiting = new Stack<Part>([from]);
            while (waiting.TryPop(out var step))
            {
                if (reached.Add(step.Anchor))
                {
                    Exits(step).Select(Next).OfType<Part>().ToList().ForEach(waiting.Push);
                }
            }
        }

        return reached.Contains(anchor);
    }
}
