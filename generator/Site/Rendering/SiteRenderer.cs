using System.Text;
using ProtocolHandbook.Theme.Reading;

namespace ProtocolHandbook.Site.Rendering;

/// <summary>Every file of the site by path, and the pages among them as text.</summary>
public sealed record RenderedSite(IReadOnlyDictionary<string, byte[]> Files, IReadOnlyDictionary<string, string> Pages);

public static class SiteRenderer
{
    private static readonly Func<Compiled, SitePart>[] Parts =
    [
        Reading.ReadingPart.Plan,
        Search.SearchPart.Plan,
        Training.TrainingPart.Plan,
        Calls.CallsPart.Plan,
        Instructing.InstructorPart.Plan,
        Review.ReviewPart.Plan,
        Records.RecordsPart.Plan,
    ];

    public static RenderedSite Render(Compiled compiled)
    {
        var parts = Parts.AsParallel().AsOrdered().Select(plan => plan(compiled)).ToList();
        var assets = Assets.Of(compiled, parts.SelectMany(part => part.Data));
        var site = new SiteContext(compiled.Handbook, compiled.Charts, assets.ToDictionary(asset => asset.Name, asset => asset.Path));

        var languages = compiled.Handbook.Settings.Languages;
        var pages = parts.SelectMany(part => part.Pages)
            .SelectMany(page => languages.Select(language => (Page: page, Context: new PageContext(site, language, page.Address))))
            .ToList()
            .AsParallel()
            .ToDictionary(each => each.Context.File, each => RazorRenderer.Render(each.Page.Component, each.Page.Model(each.Context.Language), each.Context));
        pages["index.html"] = RazorRenderer.Render(typeof(FrontDoor), null, new PageContext(site, languages[0], "index"));

        var files = assets.ToDictionary(asset => asset.Path, asset => asset.Bytes);
        foreach (var (path, html) in pages)
        {
            files[path] = Encoding.UTF8.GetBytes(html);
        }

        return new RenderedSite(files, pages);
    }
}
