using ProtocolHandbook.Site.Charts.Graphs;
using ProtocolHandbook.Site.Charts.Lettering;

namespace ProtocolHandbook.Site.Charts.Layout;

/// <summary>A layered layout with right-angled edges: rank, order, place, route.</summary>
internal sealed class ChartLayout(ChartGraph graph, Language language)
{
    /// <summary>The width to stay within, if narrower text or more bends can achieve it.</summary>
    private const int WantedWidth = 510;

    // Costs, in pixels of height.
    private const int PerPixelTooWide = 6;
    private const int CrookedMainPath = 10;
    private const int Bend = 15;

    /// <summary>A bend shorter than this does not look deliberate, and counts triple. A longer one costs 1 more for each such length.</summary>
    private const int Kink = 12;

    private static readonly TextLimits[] Limits = [new(184, 118), new(142, 92), new(114, 80)];

    private readonly Grid _grid = new(graph);
    private readonly Dictionary<Slot, Card> _cards = [];

    public Drawing Arrange()
    {
        Ordering.Untangle(_grid.Rows);
        var best = BestAttempt();
        SetText(best.Limits);
        var width = best.Placement.Apply();

        var hops = _grid.Routes.Values.SelectMany(route => route).ToLookup(hop => hop.Channel);
        var channels = _grid.Rows.Select((_, row) => new Channel(row, hops[row])).ToList();
        var height = Stack(channels);
        var edges = graph.Edges.Select(edge => new PlacedEdge(edge, PlaceOf(_grid.Labels[edge]), Route(edge, channels))).ToList();
        return new Drawing(
            edges.Aggregate(width, (widest, edge) => Math.Max(widest, edge.Points.Max(point => point.X))),
            height,
            [.. graph.Boxes.Select(box => new PlacedBox(box, PlaceOf(_grid.Boxes[box])))],
            edges);
    }

    private Attempt BestAttempt()
    {
        Placement[] placements =
            [new(_grid.Rows, Straightening.MainPath), new(_grid.Rows, Straightening.Balanced), new(_grid.Rows, Straightening.Tight)];
        Attempt? best = null;
        foreach (var limits in Limits)
        {
            SetText(limits);
            foreach (var placement in placements)
            {
                var width = placement.Apply();
                var cost = (PerPixelTooWide * Math.Max(0, width - WantedWidth)) + _grid.Rows.Sum(CostOf);
                cost += placement == placements[0] ? 0 : CrookedMainPath * graph.Boxes.Count;
                best = best is null || cost < best.Cost ? new Attempt(limits, placement, width, cost) : best;
            }

            if (best!.Width <= WantedWidth && best.Placement != placements[^1])
            {
                break;
            }
        }

        return best!;
    }

    /// <summary>A row's height, and its bends.</summary>
    private static int CostOf(List<Slot> row)
    {
        var cost = 0;
        var height = 0;
        foreach (var slot in row)
        {
            height = Math.Max(height, slot.Height);
            foreach (var below in slot.Below)
            {
                var shift = Math.Abs(slot.X - below.X);
                cost += shift == 0 ? 0 : (shift < Kink ? 3 * Bend : Bend) + (shift / Kink);
            }
        }

        return cost + height;
    }

    private void SetText(TextLimits limits)
    {
        foreach (var box in graph.Boxes)
        {
            Fill(_grid.Boxes[box], Card.Of(box, language, limits.Box));
        }

        foreach (var edge in graph.Edges)
        {
            Fill(_grid.Labels[edge], Card.Of(edge, language, limits.Label));
        }
    }

    private void Fill(Slot slot, Card card)
    {
        _cards[slot] = card;
        slot.Width = card.Width;
        slot.Height = card.Height;
    }

    /// <summary>Sets rows and channels under one another, and returns their height.</summary>
    private int Stack(List<Channel> channels)
    {
        const int BetweenParts = 24;
        var top = 0;
        for (var row = 0; row < channels.Count; row++)
        {
            var slots = _grid.Rows[row];
            var height = slots.Count == 0 ? 0 : slots.Max(slot => slot.Height);
            top += row > 1 && height > 0 && channels[row - 1].Height == 0 ? BetweenParts : 0;
            slots.ForEach(slot => slot.Top = Grid.HoldsBoxes(row) ? top : top + ((height - slot.Height) / 2));
            channels[row].Top = top + height;
            top += height + channels[row].Height;
        }

        return top;
    }

    private Placed PlaceOf(Slot slot) => new(_cards[slot], slot.X, slot.Top);

    private List<Point> Route(Edge edge, List<Channel> channels)
    {
        var from = _grid.Boxes[edge.From];
        var to = _grid.Boxes[edge.To];
        return [new(from.X, from.Top + from.Height), .. _grid.Routes[edge].SelectMany(hop => channels[hop.Channel].Corners(hop)), new(to.X, to.Top)];
    }

    /// <summary>The widest line of text, in pixels.</summary>
    private sealed record TextLimits(int Box, int Label);

    private sealed record Attempt(TextLimits Limits, Placement Placement, int Width, int Cost);
}
