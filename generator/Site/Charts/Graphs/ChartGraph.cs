namespace ProtocolHandbook.Site.Charts.Graphs;

/// <summary>What a chart says, before it is laid out. Both ways of drawing start here. The first box is the start.</summary>
internal sealed record ChartGraph(string Key, Text Title, IReadOnlyList<Box> Boxes, IReadOnlyList<Edge> Edges);

internal enum BoxKind
{
    Ask,
    Say,
    Do,
    End,
    Outcome,
    HandOver,
    Interrupt,
    Group,
}

internal enum Tone
{
    Plain,
    Strong,
    Answer,
    Aside,
    Query,
    Changed,
}

/// <summary>A paragraph of a box or of a branch label.</summary>
internal sealed record Caption(Text Words, Tone Tone = Tone.Plain);

internal sealed class Box(string id, BoxKind kind, string href, IReadOnlyList<Caption> captions)
{
    public string Id => id;

    public BoxKind Kind => kind;

    public string Href => href;

    public IReadOnlyList<Caption> Captions => captions;

    public Urgency? Urgency { get; init; }

    /// <summary>The members of a group, listed under its heading with no arrows between them.</summary>
    public IReadOnlyList<Box> Rows { get; init; } = [];

    public bool Has(Tone tone) => Captions.Any(caption => caption.Tone == tone);
}

internal sealed class Edge(Box from, Box to)
{
    public Box From => from;

    public Box To => to;

    /// <summary>Set where the edge belongs to one row of the group that it leaves.</summary>
    public Box? Row { get; init; }

    public string? Answer { get; init; }

    public IReadOnlyList<Caption> Label { get; init; } = [];

    public bool Reconstructed { get; init; }
}
