using ProtocolHandbook.Site.Charts.Graphs;

namespace ProtocolHandbook.Site.Charts.Layout;

/// <summary>Gives each box a level, so that every edge but a loop's way back runs downwards.</summary>
internal sealed class Ranking
{
    /// <summary>The room on a level, where a branch label takes 2 and a box at least 3.</summary>
    private const int Room = 11;

    private readonly Dictionary<Box, Node> _nodes = [];
    private readonly List<Node> _finished = [];
    private readonly int[] _taken;

    public Ranking(ChartGraph graph)
    {
        _taken = new int[graph.Boxes.Count + 1];
        foreach (var box in graph.Boxes)
        {
            _nodes[box] = new Node();
        }

        foreach (var edge in graph.Edges)
        {
            _nodes[edge.From].Targets.Add(_nodes[edge.To]);
        }

        Visit(_nodes[graph.Boxes[0]]);
        _finished.ForEach(node => node.FromStart = true);
        foreach (var box in graph.Boxes.OrderByDescending(box => box.Kind == BoxKind.Interrupt))
        {
            Visit(_nodes[box]);
        }

        var joined = Connected(_nodes[graph.Boxes[0]]);
        Settle(_finished.FindAll(joined.Contains), 0, takesRoom: node => node.FromStart);
        _finished.FindAll(node => !node.FromStart && joined.Contains(node)).ForEach(Sink);
        Settle(_finished.FindAll(node => !joined.Contains(node)), joined.Max(node => node.Level) + 1, takesRoom: _ => true);
    }

    public int LevelOf(Box box) => _nodes[box].Level;

    /// <summary>How many boxes the longest way onward holds. The longest is drawn straight.</summary>
    public int DepthBelow(Box box) => _nodes[box].Depth;

    private static HashSet<Node> Connected(Node start)
    {
        var found = new HashSet<Node>();
        var waiting = new Stack<Node>([start]);
        while (waiting.TryPop(out var node))
        {
            if (found.Add(node))
            {
                node.Below.ForEach(waiting.Push);
                node.Above.ForEach(waiting.Push);
            }
        }

        return found;
    }

    private void Visit(Node node)
    {
        if (node.Seen)
        {
            return;
        }

        node.Seen = true;
        foreach (var target in node.Targets)
        {
            Visit(target);

            // A target that is still being visited closes a loop.
            if (target.Depth > 0)
            {
                node.Below.Add(target);
                target.Above.Add(node);
            }
        }

        node.Depth = 1 + (node.Below.Count == 0 ? 0 : node.Below.Max(below => below.Depth));
        _finished.Add(node);
    }

    /// <summary>Puts each box as high as it can go. Where a level is full, those with least after them give way.</summary>
    private void Settle(List<Node> nodes, int top, Predicate<Node> takesRoom)
    {
        foreach (var node in nodes.OrderByDescending(node => node.Depth))
        {
            node.Level = node.Above.Count == 0 ? top : node.Above.Max(above => above.Level) + 1;
            while (takesRoom(node) && IsFull(node.Level, node))
            {
                node.Level++;
            }

            _taken[node.Level] += takesRoom(node) ? node.Need : 0;
        }
    }

    /// <summary>Lowers an interrupt, or a step that only an interrupt reaches, to just above where it rejoins.</summary>
    private void Sink(Node node)
    {
        var level = node.Below.Count == 0 ? node.Level : node.Below.Min(below => below.Level) - 1;
        node.Level = level > node.Level && IsFull(level, node) && !IsFull(level - 1, node) ? level - 1 : level;
        _taken[node.Level] += node.Need;
    }

    private bool IsFull(int level, Node node) => _taken[level] > 0 && _taken[level] + node.Need > Room;

    private sealed class Node
    {
        public int Need => Math.Max(3, 2 * Targets.Count);

        public List<Node> Targets { get; } = [];

        public List<Node> Above { get; } = [];

        public List<Node> Below { get; } = [];

        public bool Seen { get; set; }

        public bool FromStart { get; set; }

        public int Depth { get; set; }

        public int Level { get; set; }
    }
}
