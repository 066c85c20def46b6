using System.Text;
using ProtocolHandbook.Protocols.Revisions;
using ProtocolHandbook.Site.Charts;
using ProtocolHandbook.Site.Rendering;
using ProtocolHandbook.Theme.Charts;
using ProtocolHandbook.Theme.Revisions;

namespace ProtocolHandbook.Site.Revisions;

/// <summary>The table of changes as one file that can be mailed: Word, or HTML with its styles and charts inside.</summary>
public static class PaperFile
{
    private static readonly string[] Sheets = ["site.css", "review.css"];

    public static bool CanWrite(string path) => Path.GetExtension(path).ToLowerInvariant() is ".html" or ".htm" or ".docx";

    public static byte[] Render(Revision revision, Language language, string path)
    {
        var paper = RevisionPaper.Of(revision, language);
        if (path.EndsWith(".docx", StringComparison.OrdinalIgnoreCase))
        {
            return WordPaper.Write(paper);
        }

        var styles = string.Concat(Sheets.Select(name => Encoding.UTF8.GetString(ThemeAssets.Read(name))));
        var charts = revision.Protocols.ToDictionary(each => each.Key, each => new ChartPair(Draw(revision.New.Handbook, each), Draw(revision.Old.Handbook, each)));
        var site = new SiteContext(revision.New.Handbook, ChartMode.Svg, new Dictionary<string, string>());
        var context = new PageContext(site, language, "changes");
        return RazorRenderer.Render(typeof(PaperPage), new PaperView(paper, charts, styles), context);

        Chart? Draw(Handbook edition, ProtocolRevision changed) =>
            edition.Find(changed.Key) is { } protocol ? ChartDrawer.Draw(edition, protocol, language, changed.Changes.Marked) : null;
    }
}
