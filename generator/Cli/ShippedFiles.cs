using System.Reflection;

namespace ProtocolHandbook.Cli;

/// <summary>The handbook that Cli.csproj embeds, which init starts from.</summary>
internal static class ShippedFiles
{
    private const string Prefix = "shipped/";

    private static readonly Assembly Own = typeof(ShippedFiles).Assembly;

    public static IReadOnlyList<string> Authorities =>
        [.. Names.Select(name => PathOf(name).Split('/')).Where(parts => parts is ["protocols", _, _]).Select(parts => parts[1]).Distinct()];

    private static IEnumerable<string> Names =>
        Own.GetManifestResourceNames().Where(name => name.StartsWith(Prefix, StringComparison.Ordinal)).Order(StringComparer.Ordinal);

    public static Dictionary<string, string> Read() => Names.ToDictionary(PathOf, name =>
    {
        using var reader = new StreamReader(Own.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    });

    // A build on Windows puts backslashes in the names.
    private static string PathOf(string name) => name[Prefix.Length..].Replace('\\', '/');
}
