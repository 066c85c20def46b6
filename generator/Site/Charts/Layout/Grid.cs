using ProtocolHandbook.Site.Charts.Graphs;

namespace ProtocolHandbook.Site.Charts.Layout;

/// <summary>
/// Rows of boxes, each followed by a row of branch labels. An edge runs straight through rows in slots of its own and
/// sideways only in the channels between them, so it cannot cross a box or another edge's label. Edges share a line
/// only when they leave the same box or head for the same box, so following a line never misleads.
/// </summary>
internal sealed class Grid
{
    private readonly Dictionary<Box, Dictionary<int, Slot>> _trunksDown = [];
    private readonly Dictionary<Box, Dictionary<int, Slot>> _trunksUp = [];

    public Grid(ChartGraph graph)
    {
        var ranking = new Ranking(graph);
        foreach (var box in graph.Boxes)
        {
            Boxes[box] = Add(new Slot((2 * ranking.LevelOf(box)) + 1) { Weight = ranking.DepthBelow(box) });
            _trunksDown[box] = [];
            _trunksUp[box] = [];
        }

        foreach (var edge in graph.Edges)
        {
            var from = Boxes[edge.From];
            var to = Boxes[edge.To];
            var label = Labels[edge] = Add(new Slot(from.Row + 1) { Weight = to.Row == from.Row + 2 ? to.Weight : 0 });
            Routes[edge] = [Join(from, label), .. to.Row > from.Row ? Down(label, edge.To) : Up(label, edge.To)];
        }
    }

    public List<List<Slot>> Rows { get; } = [];

    public Dictionary<Box, Slot> Boxes { get; } = [];

    public Dictionary<Edge, Slot> Labels { get; } = [];

    public Dictionary<Edge, List<Hop>> Routes { get; } = [];

    public static bool HoldsBoxes(int row) => row % 2 == 1;

    private static Hop Join(Slot upper, Slot lower)
    {
        if (!upper.Below.Contains(lower))
        {
            upper.Below.Add(lower);
            lower.Above.Add(upper);
        }

        return new Hop(upper, lower, upper.Row, HoldsBoxes(upper.Row) ? upper : lower);
    }

    private List<Hop> Down(Slot label, Box target)
    {
        var hops = new List<Hop>();
        var at = label;
        while (at.Row + 1 < Boxes[target].Row)
        {
            hops.Add(Join(at, Trunk(_trunksDown[target], at.Row + 1)));
            at = hops[^1].To;
        }

        return [.. hops, Join(at, Boxes[target])];
    }

    /// <summary>A loop turns under its label, climbs, and turns again over its target. A slot beyond each turn keeps it short.</summary>
    private List<Hop> Up(Slot label, Box target)
    {
        var trunk = _trunksUp[target];
        var box = Boxes[target];
        var at = Trunk(trunk, label.Row);
        var under = Trunk(trunk, label.Row + 1);
        Join(at, under);
        List<Hop> hops = [Join(label, under) with { To = at }];
        while (at.Row > box.Row)
        {
            var upper = Trunk(trunk, at.Row - 1);
            hops.Add(Join(upper, at) with { From = at, To = upper });
            at = upper;
        }

        var over = Trunk(trunk, box.Row - 1);
        Join(over, at);
        return [.. hops, Join(over, box) with { From = at }];
    }

    private Slot Trunk(Dictionary<int, Slot> trunk, int row) =>
        trunk.TryGetValue(row, out var slot) ? slot : trunk[row] = Add(new Slot(row) { IsTrunk = true });

    private Slot Add(Slot slot)
    {
        while (Rows.Count <= slot.Row)
        {
            Rows.Add([]);
        }

        Rows[slot.Row].Add(slot);
        return slot;
    }
}
