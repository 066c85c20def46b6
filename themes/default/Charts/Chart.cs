namespace ProtocolHandbook.Theme.Charts;

/// <summary>A protocol's chart in one language: inline SVG, and the same graph as Mermaid source.</summary>
public sealed record Chart(string Svg, string Mermaid);
