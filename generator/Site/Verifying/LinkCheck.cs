using System.Net;
using System.Text.RegularExpressions;
using ProtocolHandbook.Site.Rendering;

namespace ProtocolHandbook.Site.Verifying;

/// <summary>Every link and anchor inside the site must lead somewhere.</summary>
internal static partial class LinkCheck
{
    private static readonly Uri Root = new("http://site.invalid/root/");

    public static void Check(RenderedSite site, CompiledGuides guides, Report report)
    {
        var anchors = site.Pages.AsParallel().ToDictionary(page => page.Key, page => Values(IdAttribute(), page.Value));
        site.Pages.AsParallel().ForAll(page =>
        {
            foreach (var href in Values(LinkAttribute(), page.Value))
            {
                CheckOne(page.Key, href, path => site.Files.ContainsKey(path) ? anchors.GetValueOrDefault(path) ?? [] : null, Place, report);

                Location Place() => guides.ByBody
                    .Where(guide => page.Key.EndsWith($"/guides/{Path.GetFileNameWithoutExtension(guide.Key.At.File)}.html", StringComparison.OrdinalIgnoreCase))
                    .OrderByDescending(guide => page.Key.StartsWith(guide.Key.Language.Word(), StringComparison.Ordinal))
                    .SelectMany(guide => guide.Value.Links)
                    .FirstOrDefault(link => link.Href == href)?.At ?? new Location(page.Key);
            }
        });
    }

    /// <summary>Where errors stop the site from being rendered, links to protocols and guides are still checked, so that one run tells all.</summary>
    public static void CheckGuidesAlone(Handbook handbook, CompiledGuides guides, Report report)
    {
        foreach (var (body, html) in guides.ByBody)
        {
            var page = $"{body.Language.Word()}/guides/{Path.GetFileNameWithoutExtension(body.At.File).ToLowerInvariant()}.html";
            foreach (var link in html.Links)
            {
                var (path, anchor) = Target(page, link.Href);
                if (path is not null && Path.ChangeExtension(path, null).Split('/') is [_, var folder, var id and not "index"] && Knows(folder, id))
                {
                    var known = AnchorsOf(folder, id, body.Language);
                    CheckOne(page, link.Href, _ => anchor.StartsWith('_') || anchor.Contains('.') ? known?.Append(anchor).ToHashSet() : known, () => link.At, report);
                }
            }
        }

        bool Knows(string folder, string id) => !handbook.Broken.Contains($"{folder}/{id}")
            && handbook.Scenarios.All(scenario => scenario.Key != $"{folder}/{id}")
            && (folder == "guides" || !Protocols.Reading.PageNames.TakenByPages.Contains(folder));

        HashSet<string>? AnchorsOf(string folder, string id, Language language) => folder == "guides"
            ? handbook.Guides.Where(guide => guide.Id == id).Select(guide => Values(IdAttribute(), guides.Of(guide, language).Html)).FirstOrDefault()
            : handbook.Find($"{folder}/{id}")?.Elements.Select(element => element.Id).ToHashSet();
    }

    private static void CheckOne(string page, string href, Func<string, HashSet<string>?> anchorsOf, Func<Location> place, Report report)
    {
        var (path, anchor) = Target(page, href);
        if (path is null)
        {
            return;
        }

        // A fragment with "=" is not an anchor: it tells the page's script what to show.
        if (anchorsOf(path) is not { } anchors)
        {
            report.Add(SiteFaults.BrokenLink, place(), href);
        }
        else if (anchor != "" && !anchor.Contains('=') && !anchors.Contains(anchor))
        {
            report.Add(SiteFaults.BrokenAnchor, place(), href, Nearest.To(anchor, anchors.Order(StringComparer.Ordinal)));
        }
    }

    /// <summary>The path is null for an address outside the site.</summary>
    private static (string? Path, string Anchor) Target(string page, string href)
    {
        if (href.StartsWith('#'))
        {
            return (page, Uri.UnescapeDataString(href[1..]));
        }

        if (!Uri.TryCreate(new Uri(Root, page), href, out var target) || target.Host != Root.Host)
        {
            return (null, "");
        }

        var path = target.AbsolutePath.StartsWith(Root.AbsolutePath, StringComparison.Ordinal) ? target.AbsolutePath[Root.AbsolutePath.Length..] : "/";
        return (path, Uri.UnescapeDataString(target.Fragment.TrimStart('#')));
    }

    private static HashSet<string> Values(Regex attribute, string html) =>
        [.. attribute.Matches(html).Select(match => WebUtility.HtmlDecode(match.Groups[1].Value))];

    // Quotation marks in text are always escaped, so these match attributes alone.
    [GeneratedRegex(" id=\"([^\"]*)\"")]
    private static partial Regex IdAttribute();

    [GeneratedRegex(" (?:href|src)=\"([^\"]*)\"")]
    private static partial Regex LinkAttribute();
}
