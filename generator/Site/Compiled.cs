using ProtocolHandbook.Protocols.Data;
using ProtocolHandbook.Protocols.Questions;
using ProtocolHandbook.Site.Markdown;
using ProtocolHandbook.Theme.Charts;

namespace ProtocolHandbook.Site;

/// <summary>A checked handbook, and all that more than one part of the site derives from it.</summary>
public sealed record Compiled(
    Handbook Handbook,
    IReadOnlyList<ProtocolData> Protocols,
    IReadOnlyList<Item> Bank,
    CompiledGuides Guides,
    ChartMode Charts,
    string Engine)
{
    public static Compiled Of(Handbook handbook, CompiledGuides guides, BuildOptions options) => new(
        handbook,
        ProtocolCompiler.Compile(handbook),
        ProtocolHandbook.Protocols.Questions.Bank.Of(handbook),
        guides,
        options.Charts ?? handbook.Settings.Charts,
        options.Engine ?? System.Text.Encoding.UTF8.GetString(ThemeAssets.Read(ThemeAssets.Engine)));
}

/// <summary>Each guide's Markdown as HTML.</summary>
public sealed record CompiledGuides(IReadOnlyDictionary<GuideBody, GuideHtml> ByBody)
{
    public static CompiledGuides Of(Handbook handbook, Report report) =>
        new(handbook.Guides.SelectMany(guide => guide.Bodies).ToDictionary(body => body, body => GuideMarkdown.Render(body, report)));

    public GuideHtml Of(Guide guide, Language language) => ByBody[guide.Body(language)];
}
