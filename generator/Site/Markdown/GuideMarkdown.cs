using Markdig;
using ProtocolHandbook.Theme.Charts;

namespace ProtocolHandbook.Site.Markdown;

public static class GuideMarkdown
{
    private static readonly MarkdownPipeline Plain = new MarkdownPipelineBuilder().DisableHtml().UsePipeTables().Build();

    public static GuideHtml Render(GuideBody body, Report report) =>
        new(Markdig.Markdown.ToHtml(body.Markdown, Plain).Replace(" href=", " data-href=", StringComparison.Ordinal), [new GuideSectionText("", "", body.Markdown)], [], UsesMermaid: false);
}
