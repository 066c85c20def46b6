namespace ProtocolHandbook.Theme;

/// <summary>The bundled scripts and styles embedded in this assembly.</summary>
public static class ThemeAssets
{
    public const string Engine = "engine.js";
    public const string Mermaid = "mermaid.js";
    public const string Licences = "licences.txt";

    private const string Prefix = "assets/";

    public static IEnumerable<string> Names => typeof(ThemeAssets).Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal))
        .Select(name => name[Prefix.Length..])
        .Order(StringComparer.Ordinal);

    public static byte[] Read(string name)
    {
        using var stream = typeof(ThemeAssets).Assembly.GetManifestResourceStream(Prefix + name)!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
