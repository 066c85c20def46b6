using System.Text;

namespace ProtocolHandbook.Site.Rendering;

/// <summary>A script, style sheet, picture or data file. Its path holds its hash, so a new edition is never served from a cache.</summary>
public sealed record Asset(string Name, byte[] Bytes)
{
    public string Path { get; } = $"assets/{System.IO.Path.ChangeExtension(Name, null)}.{Hash.Of(Bytes, digits: 10)}{System.IO.Path.GetExtension(Name)}";
}

public static class Assets
{
    private static readonly Lazy<Asset> Mermaid = new(() => FromTheme(ThemeAssets.Mermaid));

    private static readonly Lazy<Asset[]> Theme =
        new(() => [.. ThemeAssets.Names.Except([ThemeAssets.Mermaid, ThemeAssets.Engine]).Select(FromTheme)]);

    public static IReadOnlyList<Asset> Of(Compiled compiled, IEnumerable<DataFile> data)
    {
        List<Asset> assets =
        [
            .. Theme.Value,
            new Asset(ThemeAssets.Engine, Encoding.UTF8.GetBytes(compiled.Engine)),
            .. data.AsParallel().AsOrdered().Select(file => new Asset($"data-{file.Name}.js", DataScript.Write(file))),
        ];

        if (compiled.Guides.ByBody.Values.Any(guide => guide.UsesMermaid))
        {
            assets.Add(Mermaid.Value);
        }

        if (compiled.Handbook.Settings.Logo is { } logo)
        {
            assets.Add(new Asset($"logo{logo.Extension}", logo.Bytes));
        }

        if (compiled.Handbook.Settings.Colour is { } colour)
        {
            assets.Add(new Asset("brand.css", Encoding.UTF8.GetBytes($":root{{--brand:{colour}}}\n")));
        }

        return assets;
    }

    private static Asset FromTheme(string name) => new(name, ThemeAssets.Read(name));
}
