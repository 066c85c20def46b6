namespace ProtocolHandbook.Theme.Charts;

/// <summary>A protocol's chart in one language: inline SVG, and the same graph as Mermaid source.</summary>
public sealed record Chart(string Svg, string Mermaid)
{
    /// <summary>Only the shapes and marks that this chart uses.</summary>
    public IReadOnlyList<LegendKey> Legend { get; init; } = [];
}

public sealed record LegendKey(string Svg, Text Meaning);
