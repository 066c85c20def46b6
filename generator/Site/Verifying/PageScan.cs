using System.Net;
using System.Text;

namespace ProtocolHandbook.Site.Verifying;

/// <summary>Finds the anchors and links of a page. Quotation marks in text are always escaped, so only attributes match.</summary>
internal static class PageScan
{
    public static HashSet<string> Anchors(ReadOnlySpan<byte> html) => Values(html, " id=\""u8);

    public static IEnumerable<string> Links(ReadOnlySpan<byte> html) => Values(html, " href=\""u8).Concat(Values(html, " src=\""u8));

    /// <summary>Where a link on a page leads. The path is null for an address outside the site.</summary>
    public static (string? Path, string Anchor) Target(string page, string href)
    {
        var parts = href.Split('#', 2);
        var address = parts[0].Split('?')[0];
        var anchor = Uri.UnescapeDataString(parts.ElementAtOrDefault(1) ?? "");
        if (address.Contains(':') || address.StartsWith("//", StringComparison.Ordinal))
        {
            return (null, anchor);
        }

        var path = page.Split('/').SkipLast(1).ToList();
        foreach (var segment in address.Split('/').Where(segment => segment != "."))
        {
            if (segment == ".." && path.Count > 0)
            {
                path.RemoveAt(path.Count - 1);
            }
            else
            {
                path.Add(segment);
            }
        }

        return (address == "" ? page : string.Join('/', path), anchor);
    }

    private static HashSet<string> Values(ReadOnlySpan<byte> html, ReadOnlySpan<byte> opening)
    {
        var values = new HashSet<string>();
        while (html.IndexOf(opening) is >= 0 and var start)
        {
            html = html[(start + opening.Length)..];
            values.Add(WebUtility.HtmlDecode(Encoding.UTF8.GetString(html[..Math.Max(html.IndexOf((byte)'"'), 0)])));
        }

        return values;
    }
}
