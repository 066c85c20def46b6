namespace ProtocolHandbook.Theme.Charts;

/// <summary>A protocol's chart in one language: inline SVG, the same graph as Mermaid source, and a key to the shapes that it uses.</summary>
public sealed record Chart(string Svg, string Mermaid, IReadOnlyList<LegendKey> Legend);

public sealed record LegendKey(string Svg, Text Meaning);
