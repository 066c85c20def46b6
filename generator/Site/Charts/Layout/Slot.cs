namespace ProtocolHandbook.Site.Charts.Layout;

/// <summary>A place in a row that nothing else may cover: a box, a branch label, or a line passing by.</summary>
internal sealed class Slot(int row)
{
    public int Row => row;

    public List<Slot> Above { get; } = [];

    public List<Slot> Below { get; } = [];

    /// <summary>Shared by every edge that passes this row on the way to one box.</summary>
    public bool IsTrunk { get; init; }

    /// <summary>Of two slots that could stand straight under a third, the one with more weight does.</summary>
    public int Weight { get; init; }

    public int Order { get; set; }

    public int Width { get; set; }

    public int Height { get; set; }

    /// <summary>The middle.</summary>
    public int X { get; set; }

    public int Top { get; set; }
}

/// <summary>An edge's way through the channel under a row. Hops with the same <see cref="Hub"/> may share their line.</summary>
internal sealed record Hop(Slot From, Slot To, int Channel, Slot Hub);
