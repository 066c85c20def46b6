namespace ProtocolHandbook.Theme.Charts;

/// <summary>
/// Where "charts: mermaid" loads Mermaid from. A test holds both values to the npm package, and the address to the
/// policy in netlify.toml.
/// </summary>
public static class MermaidSource
{
    public const string Url = "https://cdn.jsdelivr.net/npm/mermaid@12.4.0/dist/mermaid.min.js";

    public const string Integrity = "sha384-n1jHfucCtiftsu9hl/KCcarRUTI3jLj33rYUj5vXdu3PkUfNVZh6p9TcXnwiHLv/";
}
