namespace ProtocolHandbook.Theme;

/// <summary>What every page shares. <see cref="Assets"/> maps a name, such as "train.js", to its hashed path.</summary>
public sealed record SiteContext(Handbook Handbook, ChartMode Charts, IReadOnlyDictionary<string, string> Assets);

/// <summary>One page in one language. An address has no language and no ".html": "kochi/cpr#compress".</summary>
public sealed record PageContext(SiteContext Site, Language Language, string Address)
{
    public string File => $"{Language.Word()}/{Address}.html";

    /// <summary>From this page to the top of the site. Links are relative, so the site works from any folder.</summary>
    public string Root => "../" + Up;

    private string Up => string.Concat(Enumerable.Repeat("../", Address.Count(letter => letter == '/')));

    public string Href(string address)
    {
        var split = address.IndexOfAny(['#', '?']) is >= 0 and var found ? found : address.Length;
        return $"{Up}{address[..split]}.html{address[split..]}";
    }

    public string Asset(string name) => Root + Site.Assets[name];
}
