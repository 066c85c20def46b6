using ProtocolHandbook.Site.Charts.Graphs;
using ProtocolHandbook.Site.Charts.Lettering;

namespace ProtocolHandbook.Site.Charts.Layout;

internal sealed record Point(int X, int Y);

/// <summary>A card with the middle of its top side.</summary>
internal sealed record Placed(Card Card, int X, int Top)
{
    public int Left => X - (Card.Width / 2);
}

internal sealed record PlacedBox(Box Box, Placed Place);

internal sealed record PlacedEdge(Edge Edge, Placed Label, IReadOnlyList<Point> Points);

/// <summary>A graph laid out, in whole pixels from its top left.</summary>
internal sealed record Drawing(int Width, int Height, IReadOnlyList<PlacedBox> Boxes, IReadOnlyList<PlacedEdge> Edges);
