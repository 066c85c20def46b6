using Markdig;
using Markdig.Renderers;
using Markdig.Syntax;
using ProtocolHandbook.Theme.Reading;

namespace ProtocolHandbook.Site.Markdown;

public static class GuideMarkdown
{
    // Named extensions only: Markdig's advanced set would alter "5~10分、20~30回" and "{name}".
    private static readonly MarkdownPipeline Dialect = new MarkdownPipelineBuilder()
        .DisableHtml()
        .UsePipeTables()
        .UseAlertBlocks(allowNestedAlerts: true)
        .UseCjkFriendlyEmphasis()
        .UsePreciseSourceLocation()
        .Build();

    public static GuideHtml Render(GuideBody body, Report report)
    {
        var source = new GuideSource(body, report);
        try
        {
            return Render(Markdig.Markdown.Parse(body.Markdown, Dialect), source);
        }
        catch (ArgumentException error) when (error.Message.Contains("nested", StringComparison.Ordinal))
        {
            // Markdig has no exception of its own for its depth limit.
            report.Add(MarkdownFaults.TooDeep, body.At);
            return new GuideHtml("", [], [], UsesMermaid: false);
        }
    }

    private static GuideHtml Render(MarkdownDocument document, GuideSource source)
    {
        JapaneseLines.Join(document);
        var links = GuideLinks.Resolve(document, source);
        HeadingAnchors.Assign(document, source);

        using var html = new StringWriter { NewLine = "\n" };
        var renderer = new HtmlRenderer(html);
        var figures = new FigureRenderer(source);
        var callouts = new CalloutRenderer(source);
        renderer.ObjectRenderers.InsertRange(0, [figures, callouts, new TableRenderer(source.Body.Language)]);
        renderer.Render(document);
        return new GuideHtml(html.ToString(), PlainText.Sections(document), links, figures.UsesMermaid) { Queries = callouts.Queries };
    }
}

/// <summary>Reports faults at their place in the guide's file, which begins with front matter.</summary>
internal sealed record GuideSource(GuideBody Body, Report Report)
{
    public Location PlaceOf(int line, int column = 0) => Body.At with { Line = Body.At.Line + line, Column = column + 1 };

    public Location PlaceOf(MarkdownObject part) => PlaceOf(part.Line, part.Column);

    public void Add(Fault fault, MarkdownObject part, params object[] arguments) => Report.Add(fault, PlaceOf(part), arguments);
}
